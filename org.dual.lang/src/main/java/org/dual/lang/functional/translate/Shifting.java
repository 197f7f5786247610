package org.dual.lang.functional.translate;

import java.util.List;
import java.util.function.Function;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.source.Origin;

/** The terms that put a value into a place, and that take it out. */
final class Shifting {
    private Shifting() {}

    /** {@code delay[S](v)}. */
    static Term delay(Discipline strategy, Term value) {
        return through(Family.FROM_POS.at(strategy), value);
    }

    /** {@code wrap(v)}, unless it is by value already. */
    static Term wrap(Term value) {
        return value.discipline() == Discipline.VALUE ? value : through(Family.TO_POS.at(value.discipline()), value);
    }

    /** {@code a . b . unwrap(k)}, for a function of the given type without its {@code ToPos}. */
    static Term stack(List<Term> arguments, Term consumer) {
        Term stack = through(TypeTable.RETURNING, consumer);
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Type type = Core.FUNCTION.applied(arguments.get(i).type(), stack.type());
            stack = new Term.Structure(Core.FUNCTION.xtor(0), type, List.of(), List.of(arguments.get(i), stack));
        }
        return stack;
    }

    /** {@code p . q . unwrap(k)}. */
    static Pattern stack(List<Pattern> parameters, Name result) {
        Pattern stack = Pattern.Shape.of(TypeTable.RETURNING.xtor(0), new Pattern.Bind(result));
        for (int i = parameters.size() - 1; i >= 0; i--) {
            stack = Pattern.Shape.of(Core.FUNCTION.xtor(0), parameters.get(i), stack);
        }
        return stack;
    }

    /** Using a variable: {@code <x || k>} by value, and else {@code <x || case { delay(v) => <v || k> }>}. */
    static Command use(Name variable, Term consumer, Origin origin) {
        Holding holding = Holding.of(variable.type());
        return switch (holding.form()) {
            case PLAIN, BARE -> new Command.Cut(wrap(variable), consumer, origin);
            case WRAPPED ->
                new Command.Cut(variable, opening(variable.type(), "x", inner -> use(inner, consumer, origin)), origin);
            case DELAYED -> {
                Term opening = consumer instanceof Term.Mu rest
                        ? opening(variable.type(), rest.binder(), rest.body())
                        : opening(variable.type(), "v", value -> new Command.Cut(value, consumer, origin));
                yield new Command.Cut(variable, opening, origin);
            }
        };
    }

    /** The same as a producer. */
    static Term use(Name variable, Origin origin) {
        Holding holding = Holding.of(variable.type());
        return holding.form() == Holding.Form.PLAIN || holding.form() == Holding.Form.BARE
                ? wrap(variable)
                : computed(holding.content(), consumer -> use(variable, consumer, origin));
    }

    /** {@code mu k. c}. */
    static Term computed(Type type, Function<Name, Command> body) {
        Name consumer = Name.fresh(Side.CONSUMER, type);
        return new Term.Mu(consumer, body.apply(consumer));
    }

    /** The {@code case} that takes a shift apart. */
    static Term opening(Type shifted, String text, Function<Name, Command> body) {
        Name content = new Name(text, Side.PRODUCER, contentOf(shifted));
        return opening(shifted, content, body.apply(content));
    }

    static Xtor xtorOf(Type shifted) {
        return Types.headOf(shifted, Connective.class).orElseThrow().xtor(0);
    }

    static Type contentOf(Type shifted) {
        return ((Type.Apply) Types.expose(shifted)).arguments().get(0);
    }

    private static Term opening(Type shifted, Name content, Command body) {
        Branch branch = new Branch(xtorOf(shifted), List.of(), List.of(content), body);
        return new Term.Match(Side.CONSUMER, shifted, List.of(branch));
    }

    private static Term through(Connective shift, Term term) {
        return new Term.Structure(shift.xtor(0), shift.applied(term.type()), List.of(), List.of(term));
    }
}
