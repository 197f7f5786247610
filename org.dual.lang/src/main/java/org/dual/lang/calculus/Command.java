package org.dual.lang.calculus;

import java.util.List;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.source.Origin;

/** Something that runs. */
public sealed interface Command {
    Origin origin();

    /** The same command from another place. */
    default Command at(Origin place) {
        if (this instanceof Cut cut) {
            return new Cut(cut.producer(), cut.consumer(), place);
        }
        if (this instanceof Call call) {
            return new Call(call.callee(), call.typeArguments(), call.arguments(), place);
        }
        If test = (If) this;
        return new If(test.condition(), test.whenTrue(), test.whenFalse(), place);
    }

    /** {@code <producer || consumer>}. */
    record Cut(Term producer, Term consumer, Origin origin) implements Command {
        /** The cut of two terms of opposite sides, given in either order. */
        public static Cut of(Term one, Term other, Origin origin) {
            return one.side() == Side.PRODUCER ? new Cut(one, other, origin) : new Cut(other, one, origin);
        }

        /** The cut that names a term in a command: {@code let} or {@code let out}. */
        public static Cut let(Name name, Term term, Command body, Origin origin) {
            return of(term, new Term.Mu(name, body), origin);
        }

        public Term term(Side side) {
            return side.pick(producer, consumer);
        }

        public Type type() {
            return producer.type();
        }

        public Discipline discipline() {
            return producer.discipline();
        }
    }

    /** A jump to a definition or a {@link Builtin}, with all its arguments. */
    record Call(Signature callee, List<Type> typeArguments, List<Term> arguments, Origin origin) implements Command {}

    record If(Term condition, Command whenTrue, Command whenFalse, Origin origin) implements Command {}
}
