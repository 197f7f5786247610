package org.dual.lang.functional.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.source.Origin;

/** {@code ==} on data and tuples. It goes from left to right, and stops at the first difference. */
final class Comparing extends Deriving {
    private static final String EQUAL = "equal";
    private static final String NUMBER = "numberIn";
    /** With more constructors than this, a match in each branch of a match would be too much code. */
    private static final int FEW = 8;

    private static final Type BOOL = Primitive.BOOL.applied();

    private final Map<Connective, Definition> numberings = new LinkedHashMap<>();

    Command compare(boolean equal, Type type, List<Term> operands, Term consumer, Origin origin) {
        Function<Term, Command> comparison =
                answer -> at(EQUAL, type, Known.NOTHING, Lists.append(operands, answer), origin);
        if (equal) {
            return comparison.apply(consumer);
        }
        Function<Name, Command> negation = answer -> new Command.If(
                Shifting.computed(BOOL, comparison::apply), give(false, answer), give(true, answer), origin);
        return consumer instanceof Name name
                ? negation.apply(name)
                : new Command.Cut(Shifting.computed(BOOL, negation), consumer, origin);
    }

    @Override
    List<Definition> definitions() {
        return Lists.concat(super.definitions(), List.copyOf(numberings.values()));
    }

    @Override
    String verb() {
        return EQUAL;
    }

    @Override
    List<Name> parameters(Type type) {
        return List.of(
                new Name("x", Side.PRODUCER, type),
                new Name("y", Side.PRODUCER, type),
                Name.fresh(Side.CONSUMER, BOOL));
    }

    @Override
    Command atPrimitive(Primitive type, List<Term> arguments, Origin origin) {
        return new Command.Call(Builtin.EQ.at(type).orElseThrow().signature(), List.of(), arguments, origin);
    }

    @Override
    Command atOpaque(Type type, List<Term> arguments, Origin origin) {
        throw new IllegalStateException("inference lets no `==` compare " + type);
    }

    @Override
    Command body(String verb, Type type, Known known, List<Name> parameters) {
        Name other = parameters.get(1);
        Name result = parameters.get(2);
        return cases(parameters.get(0), (xtor, left) -> {
            if (left.isEmpty() && xtor.owner().xtors().size() > FEW) {
                return atPrimitive(
                        Primitive.INT,
                        List.of(numberOf(other), new Term.Literal((long) xtor.index()), result),
                        Origin.NONE);
            }
            return cases(
                    other, (found, right) -> found == xtor ? fields(left, right, known, result) : give(false, result));
        });
    }

    private Command fields(List<Name> left, List<Name> right, Known known, Name result) {
        if (left.isEmpty()) {
            return give(true, result);
        }
        Type type = Holding.of(left.get(0).type()).content();
        List<Term> pair = List.of(Shifting.use(left.get(0), Origin.NONE), Shifting.use(right.get(0), Origin.NONE));
        Function<Name, Command> first = answer -> at(EQUAL, type, known, Lists.append(pair, answer), Origin.NONE);
        if (left.size() == 1) {
            return first.apply(result);
        }
        Command rest = fields(left.subList(1, left.size()), right.subList(1, right.size()), known, result);
        return new Command.If(Shifting.computed(BOOL, first), rest, give(false, result), Origin.NONE);
    }

    /** The position of a value's constructor in its declaration. */
    private Term numberOf(Name value) {
        Connective data = Types.headOf(value.type(), Connective.class).orElseThrow();
        Signature numbering =
                numberings.computeIfAbsent(data, Comparing::numbering).signature();
        return Shifting.computed(
                Primitive.INT.applied(),
                consumer -> new Command.Call(
                        numbering, data.argumentsIn(value.type()), List.of(value, consumer), Origin.NONE));
    }

    private static Definition numbering(Connective data) {
        List<TypeVar> variables = Lists.map(data.parameters(), TypeVar::fresh);
        Name value = new Name("x", Side.PRODUCER, data.applied(Types.variables(variables)));
        Name result = Name.fresh(Side.CONSUMER, Primitive.INT.applied());
        return new Definition(
                new Signature(NUMBER + data.text(), variables, List.of(value, result), true),
                cases(value, (xtor, fields) -> give((long) xtor.index(), result)));
    }

    private static Command give(Object value, Name consumer) {
        return new Command.Cut(new Term.Literal(value), consumer, Origin.NONE);
    }
}
