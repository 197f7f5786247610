package org.dual.lang.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.equality.Prover;
import org.dual.lang.equality.Theory;
import org.dual.lang.equality.Verdict;
import org.dual.lang.iso.IsoResult;
import org.dual.lang.iso.IsoSearch;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;

/** Proves the claims of a program. Each has a budget of its own, and interrupting the thread cancels the work. */
public final class ClaimValidator {
    /** The witnesses are those of the isomorphisms that were proved. */
    public record Result(List<Diagnostic> diagnostics, List<Definition> witnesses) {}

    private ClaimValidator() {}

    /**
     * Proves the isomorphisms first, since laws may call their witnesses.
     *
     * @param program with flat patterns, not focused, and lacking the witnesses and any definition that has errors
     * @param claims the well-typed claims, each with the place of its name
     */
    public static Result check(Program program, Map<Claim, Origin> claims) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Definition> witnesses = new ArrayList<>();
        claims.forEach((claim, origin) -> {
            if (claim instanceof Claim.Iso iso) {
                IsoResult result = IsoSearch.find(iso, false);
                if (result instanceof IsoResult.Found found) {
                    found.definitions().forEach(witness -> witnesses.add(placed(witness, origin)));
                } else {
                    diagnostics.add(error(Code.ISO_NOT_PROVED, origin, headline(iso), List.of(explain(result))));
                }
            }
        });
        Prover prover =
                new Prover(new Theory(program.withDefinitions(Lists.concat(program.definitions(), witnesses))), false);
        claims.forEach((claim, origin) -> {
            if (claim instanceof Claim.Law law) {
                report(law, prover.decide(law), origin).ifPresent(diagnostics::add);
            }
        });
        return new Result(diagnostics, witnesses);
    }

    /** Says that an isomorphism was not found. */
    public static String headline(Claim.Iso iso) {
        return TypePrinter.brief(iso.left()) + " ~ " + TypePrinter.brief(iso.right()) + " is not proved";
    }

    /** Why an isomorphism was not found. */
    public static String explain(IsoResult failure) {
        if (failure instanceof IsoResult.Different different) {
            return "no reordering makes the normal forms equal\n  left   " + TypePrinter.brief(different.left())
                    + "\n  right  " + TypePrinter.brief(different.right());
        }
        return "the search gave up: " + ((IsoResult.GaveUp) failure).reason();
    }

    private static Optional<Diagnostic> report(Claim.Law law, Verdict verdict, Origin origin) {
        if (verdict instanceof Verdict.Refuted refuted) {
            String message = "law " + law.name() + " is false: a context tells its sides apart";
            return Optional.of(
                    error(Code.LAW_NOT_PROVED, origin, message, Lists.concat(refuted.comparison(), refuted.context())));
        }
        if (verdict instanceof Verdict.GaveUp gaveUp) {
            String message = "law " + law.name() + " is not proved: the prover gave up, since " + gaveUp.reason();
            List<String> help = Lists.append(gaveUp.comparison(), "no context was found that tells them apart");
            return Optional.of(error(Code.LAW_NOT_PROVED, origin, message, help));
        }
        return Optional.empty();
    }

    private static Diagnostic error(Code code, Origin origin, String message, List<String> help) {
        return new Diagnostic(code, origin.span().orElseThrow(), message, help, List.of());
    }

    /** A witness has no text, so a stepper shows its claim instead. */
    private static Definition placed(Definition witness, Origin origin) {
        Rewriter placer = new Rewriter() {
            @Override
            protected Command cut(Command.Cut cut) {
                return super.cut(new Command.Cut(cut.producer(), cut.consumer(), origin));
            }

            @Override
            protected Command call(Command.Call call) {
                return super.call(new Command.Call(call.callee(), call.typeArguments(), call.arguments(), origin));
            }
        };
        return new Definition(witness.signature(), placer.command(witness.body()));
    }
}
