package org.dual.lang.calculus;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;

/** A producer or a consumer. Scope is lexical, and one {@link Name} may be bound in several places. */
public sealed interface Term permits Name, Term.Literal, Term.Compound {
    Side side();

    Type type();

    default Discipline discipline() {
        return type().discipline();
    }

    /** A value of a {@link Primitive} type, or during a run an array or a reference. Equal values have equal types. */
    record Literal(Object value, Type type) implements Term {
        public Literal(Object value) {
            this(value, Primitive.ofValue(value).applied());
        }

        @Override
        public Side side() {
            return Side.PRODUCER;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Literal literal && value.equals(literal.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }

    /** A term with parts. It remembers its free names once asked, so that substitution can pass it by. */
    sealed interface Compound extends Term {
        FreeNames.Cache cache();
    }

    /** A constructor or destructor with its hidden types and its arguments. */
    record Structure(Xtor xtor, Type type, List<Type> hidden, List<Term> arguments, FreeNames.Cache cache)
            implements Compound {
        public Structure(Xtor xtor, Type type, List<Type> hidden, List<? extends Term> arguments) {
            this(xtor, type, List.copyOf(hidden), List.<Term>copyOf(arguments), new FreeNames.Cache());
        }

        @Override
        public Side side() {
            return xtor.side();
        }
    }

    /** {@code case} (a consumer) or {@code cocase} (a producer), with one flat branch for each xtor, in any order. */
    record Match(Side side, Type type, List<Branch> branches, FreeNames.Cache cache) implements Compound {
        public Match(Side side, Type type, List<Branch> branches) {
            this(side, type, List.copyOf(branches), new FreeNames.Cache());
        }

        public Optional<Branch> branchFor(Xtor xtor) {
            return branches.stream().filter(branch -> branch.xtor() == xtor).findFirst();
        }
    }

    /** {@code mu} if it binds a covariable, {@code mu~} if it binds a variable. */
    record Mu(Name binder, Command body, FreeNames.Cache cache) implements Compound {
        public Mu(Name binder, Command body) {
            this(binder, body, new FreeNames.Cache());
        }

        @Override
        public Side side() {
            return binder.side().flip();
        }

        @Override
        public Type type() {
            return binder.type();
        }
    }
}
