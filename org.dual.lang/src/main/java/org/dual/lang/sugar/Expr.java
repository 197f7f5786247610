package org.dual.lang.sugar;

import java.util.List;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;

/** A producer or a consumer without sugar. It stands on the side that its place wants. */
public sealed interface Expr {
    Site site();

    Side side();

    <R> R accept(Cases<R> cases);

    /** One method for each form, so that a pass cannot forget one. */
    interface Cases<R> {
        R variable(Use use);

        R constant(Constant constant);

        R abstraction(Mu mu);

        R structure(Structure structure);

        R match(Match match);

        R annotated(Annotated annotated);

        R hole(Wanted hole);

        R broken(Broken broken);
    }

    record Use(Site site, Binder binder) implements Expr {
        @Override
        public Side side() {
            return binder.side();
        }

        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.variable(this);
        }
    }

    record Constant(Site site, Term.Literal literal) implements Expr {
        @Override
        public Side side() {
            return Side.PRODUCER;
        }

        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.constant(this);
        }
    }

    record Mu(Site site, Binder binder, Cmd body) implements Expr {
        @Override
        public Side side() {
            return binder.side().flip();
        }

        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.abstraction(this);
        }
    }

    /** It has an argument for each field. */
    record Structure(Site site, XtorUse xtor, List<Expr> arguments) implements Expr {
        @Override
        public Side side() {
            return xtor.model().side();
        }

        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.structure(this);
        }
    }

    record Match(Site site, Side side, List<Pat.Clause> clauses) implements Expr {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.match(this);
        }
    }

    record Annotated(Site site, Expr term, Constraint constraint) implements Expr {
        @Override
        public Side side() {
            return term.side();
        }

        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.annotated(this);
        }
    }

    /** The hole {@code ?}. */
    record Wanted(Site site, Side side) implements Expr {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.hole(this);
        }
    }

    /** A term whose error has been reported, with those of its parts that can still be checked. */
    record Broken(Site site, Side side, List<Expr> parts) implements Expr {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.broken(this);
        }
    }
}
