package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dual.lang.calculus.Connective;
import org.dual.lang.calculus.Core;
import org.dual.lang.calculus.Discipline;
import org.dual.lang.calculus.Family;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Type;
import org.dual.lang.calculus.TypeVar;
import org.dual.lang.calculus.Xtor;

/**
 * How one declared connective is expressed by the core ones.
 *
 * @param type over the connective's parameters; the types of its fields stand in it as they were declared
 * @param templates one for each xtor, in order
 */
public record Encoding(Type type, List<Template> templates) {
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

    private Encoding shiftedTo(Connective connective) {
        Connective shift = Family.shiftFrom(connective.side()).at(connective.discipline());
        return new Encoding(shift.applied(type), Lists.map(templates, part -> Template.Node.of(shift.xtor(0), part)));
    }

    private static Encoding sum(Connective connective, boolean light) {
        Connective sum = Core.sum(connective.side());
        List<Layout> summands = Lists.map(connective.xtors(), xtor -> summand(xtor, light));
        Type type = Core.empty(connective.side()).applied();
        List<Template> templates = new ArrayList<>();
        for (int i = summands.size() - 1; i >= 0; i--) {
            Layout summand = summands.get(i);
            boolean bare = light && i == summands.size() - 1;
            type = bare ? summand.type() : sum.applied(summand.type(), type);
            Template template = bare ? summand.template() : Template.Node.of(sum.xtor(0), summand.template());
            for (int skipped = 0; skipped < i; skipped++) {
                template = Template.Node.of(sum.xtor(1), template);
            }
            templates.add(template);
        }
        Collections.reverse(templates);
        return new Encoding(type, List.copyOf(templates));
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
