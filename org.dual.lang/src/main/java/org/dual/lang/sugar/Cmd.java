package org.dual.lang.sugar;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Signature;
import org.dual.lang.syntax.TypeExpression;
import org.eclipse.emf.ecore.EObject;

/** A command without sugar. */
public sealed interface Cmd {
    <R> R accept(Cases<R> cases);

    /** One method for each form, so that a pass cannot forget one. */
    interface Cases<R> {
        R cut(Cut cut);

        R call(Call call);

        R conditional(If test);

        R broken(Broken broken);
    }

    /**
     * The cut of two terms of opposite sides.
     *
     * @param first the one that says more about the type, so that an error lands on the other
     * @param decides the syntax to blame if nothing tells the discipline; empty where that cannot matter
     */
    record Cut(Site site, Expr first, Expr second, Constraint constraint, Optional<EObject> decides) implements Cmd {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.cut(this);
        }
    }

    /** It has an argument for each parameter, and all type arguments or none. */
    record Call(Site site, Signature callee, List<TypeExpression> typeArguments, List<Expr> arguments) implements Cmd {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.call(this);
        }
    }

    record If(Site site, Expr condition, Cmd whenTrue, Cmd whenFalse) implements Cmd {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.conditional(this);
        }
    }

    /** A command whose error has been reported, with those of its parts that can still be checked. */
    record Broken(List<Expr> parts) implements Cmd {
        @Override
        public <R> R accept(Cases<R> cases) {
            return cases.broken(this);
        }
    }
}
