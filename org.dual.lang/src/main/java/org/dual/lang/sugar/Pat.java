package org.dual.lang.sugar;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Term;

/** A nested pattern without sugar. */
public sealed interface Pat {
    Site site();

    <R> R accept(Cases<R> cases);

    /** One method for each form, so that a pass cannot forget one. */
    interface Cases<R> {
        R bind(Bind bind);

        R constant(Constant constant);

        R shape(Shape shape);

        R annotated(Annotated annotated);

        R broken(Broken broken);
    }

    record Clause(Pat pattern, Optional<Expr> guard, Cmd body) {}

    record Bind(Site site, Binder binder) implements Pat {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.bind(this);
        }
    }

    record Constant(Site site, Term.Literal literal) implements Pat {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.constant(this);
        }
    }

    /** It has a part for each field. */
    record Shape(Site site, XtorUse xtor, List<Pat> parts) implements Pat {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.shape(this);
        }
    }

    record Annotated(Site site, Pat pattern, Constraint constraint) implements Pat {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.annotated(this);
        }
    }

    /** A pattern whose error has been reported. Its names stay unbound, and their uses say nothing. */
    record Broken(Site site) implements Pat {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.broken(this);
        }
    }
}
