package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.sugar.Expr;
import org.dual.lang.sugar.Pat;
import org.dual.lang.transform.Patterns;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Unknown;

/** Checks a {@code case} or a {@code cocase}, and flattens its patterns, which also finds what they miss. */
final class MatchChecker {
    private final Inference inference;
    private final Expr.Match match;

    MatchChecker(Inference inference, Expr.Match match) {
        this.inference = inference;
        this.match = match;
    }

    /* For each xtor K[Y](A, out B) of F X:   c, with Y hidden, x : A[C/X] and k : B[C/X]
     * ----------------------------------------------------------------------------------
     *               { K[Y](x, k) => c, … } : F C, on the side opposite to K              */
    Supplier<Term> check(Type type) {
        PatternChecker.Column column = new PatternChecker.Column();
        PatternChecker patterns = new PatternChecker(inference, match.side().flip(), type, column);
        List<Supplier<Pattern.Clause>> clauses = new ArrayList<>();
        for (Pat.Clause clause : match.clauses()) {
            clauses.add(inference.inBranch(() -> {
                Supplier<Pattern> pattern = patterns.check(clause.pattern());
                Optional<Supplier<Term>> guard =
                        clause.guard().map(test -> inference.check(test, Primitive.BOOL.applied()));
                Supplier<Command> body = inference.check(clause.body());
                return () -> new Pattern.Clause(pattern.get(), guard.map(Supplier::get), body.get());
            }));
        }
        if (clauses.isEmpty()) {
            inference.byDefault(() -> emptyMatch(type));
        }
        Type own = inference.pragmas.untyped() ? column.type().orElse(type) : type;
        return () -> flatten(inference.closer.type(own), Lists.map(clauses, Supplier::get));
    }

    /** Nothing in an empty match tells its type, which is {@code 0} or {@code Top} unless something else does. */
    private void emptyMatch(Type type) {
        Side side = match.side();
        Type exposed = inference.solutions.expose(type);
        Head head = ((Type.Apply) exposed).head();
        boolean fits = head instanceof Connective connective && connective.side() != side;
        if (inference.pragmas.untyped() || head instanceof Erased) {
            if (OpenDiscipline.of(type) instanceof OpenDiscipline open) {
                inference.solutions.unifyKinds(open, side.flip().polarity());
            }
        } else if (!fits) {
            Type empty = inference.declarations.emptyTypes(side.flip()).stream()
                    .filter(candidate -> head instanceof Unknown && inference.unifier.couldUnify(type, candidate))
                    .findFirst()
                    .orElse(Core.empty(side.flip()).applied());
            inference.expect(match.site(), side, type, empty);
        }
    }

    private Term flatten(Type type, List<Pattern.Clause> clauses) {
        Side side = match.side();
        if (clauses.isEmpty()
                && (inference.pragmas.untyped()
                        || Types.headOf(type, Erased.class).isPresent())) {
            return new Term.Match(side, Erased.of(type.kind()), List.of());
        }
        Patterns.Result result = Patterns.flatten(
                side, type, clauses, inference.owner, match.site().origin());
        inference.lifted.addAll(result.lifted());
        for (int index : result.unreachable()) {
            inference.report.add(MissingBranches.unreachable(
                    match.clauses().get(index).pattern().site().node()));
        }
        if (result.uncovered().isEmpty()) {
            return result.term();
        }
        inference.report.add(MissingBranches.of(match.site().node(), result.uncovered(), inference.declarations.facts));
        return new Term.Match(side, type, List.of());
    }
}
