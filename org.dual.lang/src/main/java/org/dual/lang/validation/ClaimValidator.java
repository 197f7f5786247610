package org.dual.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Program;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;

/** Proves the claims of a program. */
public final class ClaimValidator {
    /** The witnesses are those of the isomorphisms that were proved. */
    public record Result(List<Diagnostic> diagnostics, List<Definition> witnesses) {}

    private ClaimValidator() {}

    /**
     * @param program with flat patterns, not focused, and lacking the witnesses and any definition that has errors
     * @param claims the well-typed claims, each with the place of its name
     */
    public static Result check(Program program, Map<Claim, Origin> claims) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        claims.forEach((claim, origin) -> diagnostics.add(
                new Diagnostic(Code.LAW_NOT_PROVED, origin.span().orElseThrow(), "claims are not supported yet")));
        return new Result(diagnostics, List.of());
    }
}
