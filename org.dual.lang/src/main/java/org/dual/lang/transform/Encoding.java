package org.dual.lang.transform;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/**
 * How one declared connective is expressed by the core ones: a sum with a summand for each xtor, under a shift.
 *
 * @param sum over the connective's parameters; the types of its fields stand in it as they were declared
 * @param summands the template of each xtor within its summand
 * @param endsBare whether the last summand stands in place of the empty type that would end the sum
 */
public record Encoding(Type sum, List<Template> summands, boolean endsBare, Optional<Connective> shift) {
    /** A core type with the template of its one structure. */
    private record Layout(Type type, Template template) {
        Layout inside(Connective unary) {
            return new Layout(unary.applied(type), Template.Node.of(unary.xtor(0), template));
        }
    }

    /**
     * The paper's encoding. Data becomes {@code FromPos[S] ((exists Ys. neg ToNeg B * … * ToPos A * … * 1) + … + 0)},
     * and codata its dual.
     */
    public static Encoding of(Connective connective) {
        return sum(connective, false).shiftedTo(connective);
    }

    /** The paper's encoding without identity shifts and trailing units: {@code A -> B} is {@code not A par B}. */
    public static Encoding light(Connective connective) {
        Encoding sum = sum(connective, true);
        return connective.discipline() == connective.side().polarity() ? sum : sum.shiftedTo(connective);
    }

    /** The light encoding, but always with its outermost shift. */
    static Encoding lightShifted(Connective connective) {
        return sum(connective, true).shiftedTo(connective);
    }

    public Type type() {
        return shift.map(outermost -> outermost.applied(sum)).orElse(sum);
    }

    /** Whether the one xtor becomes its one field, with nothing around it. */
    boolean vanishes() {
        return shift.isEmpty() && summands.size() == 1 && summands.get(0) instanceof Template.Field;
    }

    /** The whole template of an xtor. It is made on demand, since it is as long as the xtor is late. */
    Template template(Xtor xtor) {
        Connective choice = Core.sum(xtor.side());
        Template template = summands.get(xtor.index());
        if (!isBare(xtor.index())) {
            template = Template.Node.of(choice.xtor(0), template);
        }
        for (int skipped = 0; skipped < xtor.index(); skipped++) {
            template = Template.Node.of(choice.xtor(1), template);
        }
        return shift.isPresent() ? Template.Node.of(shift.get().xtor(0), template) : template;
    }

    boolean isBare(int summand) {
        return endsBare && summand == summands.size() - 1;
    }

    Encoding under(Connective newShift) {
        return new Encoding(sum, summands, endsBare, Optional.of(newShift));
    }

    private Encoding shiftedTo(Connective connective) {
        return under(Family.shiftFrom(connective.side()).at(connective.discipline()));
    }

    private static Encoding sum(Connective connective, boolean light) {
        List<Layout> summands = Lists.map(connective.xtors(), xtor -> summand(xtor, light));
        Type type = Core.empty(connective.side()).applied();
        for (int i = summands.size() - 1; i >= 0; i--) {
            Type summand = summands.get(i).type();
            type = light && i == summands.size() - 1
                    ? summand
                    : Core.sum(connective.side()).applied(summand, type);
        }
        return new Encoding(type, Lists.map(summands, Layout::template), light, Optional.empty());
    }

    private static Layout summand(Xtor xtor, boolean light) {
        Connective unit = Core.unit(xtor.side());
        Connective product = Core.product(xtor.side());
        Type type = unit.applied();
        Template template = Template.Node.of(unit.xtor(0));
        List<Integer> order = xtor.paperOrder();
        for (int i = order.size() - 1; i >= 0; i--) {
            Layout factor = factor(xtor, order.get(i), light);
            boolean bare = light && i == order.size() - 1;
            type = bare ? factor.type() : product.applied(factor.type(), type);
            template = bare ? factor.template() : Template.Node.of(product.xtor(0), factor.template(), template);
        }
        for (int i = xtor.hidden().size() - 1; i >= 0; i--) {
            TypeVar hidden = xtor.hidden().get(i);
            Connective quantifier = Family.quantifier(xtor.side()).at((Discipline) hidden.kind());
            type = quantifier.applied(new Type.Lambda(hidden, type));
            template = new Template.Node(quantifier.xtor(0), List.of(i), List.of(template));
        }
        return new Layout(type, template);
    }

    private static Layout factor(Xtor xtor, int position, boolean light) {
        Xtor.Field field = xtor.fields().get(position);
        Discipline discipline = field.type().discipline();
        Layout plain = new Layout(field.type(), new Template.Field(position));
        Layout shifted = light && discipline == field.side().polarity()
                ? plain
                : plain.inside(Family.shiftInto(field.side()).at(discipline));
        return field.side() == xtor.side() ? shifted : shifted.inside(Core.negation(xtor.side()));
    }
}
