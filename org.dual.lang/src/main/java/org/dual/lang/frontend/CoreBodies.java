package org.dual.lang.frontend;

import java.util.List;
import org.dual.lang.calculus.Values;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.parsing.Spans;
import org.dual.lang.sugar.Cmd;
import org.dual.lang.sugar.Expr;
import org.dual.lang.sugar.Pat;
import org.dual.lang.sugar.XtorUse;
import org.dual.lang.typing.Facts;

/** Checks that the bodies of one declaration are System D once their sugar is expanded. */
final class CoreBodies implements Cmd.Cases<Void>, Expr.Cases<Void> {
    private static final String LOWER_IT = "; `dual core` does this for a whole file";

    private final Facts facts;
    private final CoreValidator validator;

    CoreBodies(Facts facts, CoreValidator validator) {
        this.facts = facts;
        this.validator = validator;
    }

    @Override
    public Void cut(Cmd.Cut cut) {
        return all(List.of(cut.first(), cut.second()));
    }

    @Override
    public Void call(Cmd.Call call) {
        return arguments(call.arguments());
    }

    @Override
    public Void conditional(Cmd.If test) {
        arguments(List.of(test.condition()));
        test.whenTrue().accept(this);
        return test.whenFalse().accept(this);
    }

    @Override
    public Void broken(Cmd.Broken broken) {
        return null;
    }

    @Override
    public Void broken(Expr.Broken broken) {
        return null;
    }

    @Override
    public Void variable(Expr.Use use) {
        return null;
    }

    @Override
    public Void constant(Expr.Constant constant) {
        return null;
    }

    @Override
    public Void hole(Expr.Wanted hole) {
        return null;
    }

    @Override
    public Void abstraction(Expr.Mu mu) {
        return mu.body().accept(this);
    }

    @Override
    public Void annotated(Expr.Annotated annotated) {
        return annotated.term().accept(this);
    }

    @Override
    public Void structure(Expr.Structure structure) {
        if (isStack(structure.xtor())) {
            validator.refuseFunctions(structure.site().node());
            return all(structure.arguments());
        }
        return arguments(structure.arguments());
    }

    @Override
    public Void match(Expr.Match match) {
        for (Pat.Clause clause : match.clauses()) {
            Pat pattern = clause.pattern();
            if (pattern instanceof Pat.Shape shape && isStack(shape.xtor())) {
                validator.refuseFunctions(pattern.site().node());
            } else if (clause.guard().isPresent()) {
                validator.refuse(
                        Spans.of(clause.guard().get().site().node()),
                        "a core pattern has no guard",
                        "test it with `if` in the branch" + LOWER_IT);
            } else if (!isFlat(pattern)) {
                validator.refuse(
                        Spans.of(pattern.site().node()),
                        "a core pattern is one xtor with a name for each part",
                        "match one level at a time" + LOWER_IT);
            }
            clause.body().accept(this);
        }
        return null;
    }

    private static boolean isStack(XtorUse xtor) {
        return xtor.model().owner() == Core.FUNCTION;
    }

    private static boolean isFlat(Pat pattern) {
        return pattern instanceof Pat.Broken
                || (pattern instanceof Pat.Shape shape
                        && shape.parts().stream()
                                .allMatch(part -> part instanceof Pat.Bind || part instanceof Pat.Broken));
    }

    private Void arguments(List<Expr> arguments) {
        for (Expr argument : arguments) {
            facts.term(argument)
                    .filter(term -> !Values.isSubstitutable(term))
                    .ifPresent(term -> validator.refuse(
                            Spans.of(Parentheses.outermost(argument.site().node())),
                            "this is not a " + term.side().pick("value", "covalue") + " of discipline `"
                                    + term.discipline() + "`, as an argument in core must be",
                            "name it first with `" + term.side().pick("let", "let out") + "`" + LOWER_IT));
        }
        return all(arguments);
    }

    private Void all(List<Expr> terms) {
        terms.forEach(term -> term.accept(this));
        return null;
    }
}
