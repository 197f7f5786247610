package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.sugar.Constraint;
import org.dual.lang.sugar.Expr;
import org.dual.lang.sugar.Site;
import org.dual.lang.typing.solver.Closer;
import org.dual.lang.typing.solver.Wrong;

/** Checks producers and consumers against the type that their place wants. */
final class TermChecker implements Expr.Cases<Supplier<Term>> {
    private final Inference inference;
    private final Type type;

    TermChecker(Inference inference, Type type) {
        this.inference = inference;
        this.type = type;
    }

    @Override
    public Supplier<Term> variable(Expr.Use use) {
        Local local = inference.local(use.binder()).orElse(null);
        if (local == null) {
            return inference.giveUp(type);
        }
        inference.expect(use.site(), use.side(), type, local.type);
        if (use.site().role() == Site.Role.OPPOSITE) {
            // The call tells its type, which without types may say more than its place does.
            local.type = type;
            inference.note(use.site().node(), use.side().flip(), type);
        }
        return () -> local.name(inference.closer);
    }

    @Override
    public Supplier<Term> constant(Expr.Constant constant) {
        Term literal = constant.literal();
        inference.expect(constant.site(), Side.PRODUCER, type, literal.type());
        return () -> literal;
    }

    /*  c, with k : A a consumer         c, with x : A a producer
     * --------------------------      ----------------------------
     *   mu k. c : A produces            mu~ x. c : A consumes      */
    @Override
    public Supplier<Term> abstraction(Expr.Mu mu) {
        Local binder = inference.bind(mu.binder(), type);
        Supplier<Command> body = inference.check(mu.body());
        return () -> new Term.Mu(binder.name(inference.closer), body.get());
    }

    /* K[Y](A, out B) is an xtor of F X     v : A[C/X, D/Y]     e : B[C/X, D/Y]
     * -------------------------------------------------------------------------
     *                           K[D](v, e) : F C                                */
    @Override
    public Supplier<Term> structure(Expr.Structure structure) {
        Site site = structure.site();
        XtorInstance shape = inference.xtors.of(structure.xtor(), site, type).orElse(null);
        List<Type> hidden = shape == null
                ? null
                : inference.xtors.hiddenArguments(structure.xtor(), site, shape).orElse(null);
        if (hidden == null) {
            return inference.giveUp(structure.arguments(), type);
        }
        inference.expect(site, shape.side(), type, shape.type());
        List<Supplier<Term>> arguments = new ArrayList<>();
        for (Xtor.Field field : shape.fields(hidden)) {
            arguments.add(inference.check(structure.arguments().get(arguments.size()), field.type()));
        }
        Closer closer = inference.closer;
        Type own = inference.pragmas.untyped() ? shape.type() : type;
        return () -> new Term.Structure(
                shape.xtor(closer),
                closer.type(own),
                Lists.map(hidden, closer::type),
                Lists.map(arguments, Supplier::get));
    }

    @Override
    public Supplier<Term> match(Expr.Match match) {
        return new MatchChecker(inference, match).check(type);
    }

    @Override
    public Supplier<Term> annotated(Expr.Annotated annotated) {
        Type own = inference.constraints.typeOf(annotated.constraint());
        boolean insideFirst = annotated.constraint() instanceof Constraint.Callable function && function.selfEvident();
        Supplier<Term> inside = insideFirst ? inference.check(annotated.term(), own) : null;
        inference.expect(annotated.site(), annotated.side(), type, own);
        return insideFirst ? inside : inference.check(annotated.term(), own);
    }

    @Override
    public Supplier<Term> hole(Expr.Wanted hole) {
        inference.report.taint();
        inference.atEnd(() -> inference.report.add(TermErrors.hole(hole.site().node(), inference.declarations.facts)));
        return inference.giveUp(Wrong.TYPE);
    }

    @Override
    public Supplier<Term> broken(Expr.Broken broken) {
        return inference.giveUp(broken.parts(), type);
    }
}
