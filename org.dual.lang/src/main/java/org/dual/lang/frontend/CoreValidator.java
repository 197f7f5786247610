package org.dual.lang.frontend;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.parsing.Damage;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.InfixType;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeOperator;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;

/** Checks that a file under {@code pragma core} is System D. */
final class CoreValidator {
    private final Facts facts;
    private final List<Diagnostic> errors = new ArrayList<>();

    /** Once a declaration has been refused its {@code ->}, its call stacks need no error of their own. */
    private boolean functionsRefused;

    private CoreValidator(Facts facts) {
        this.facts = facts;
    }

    static List<Diagnostic> check(SourceFile file, Facts facts) {
        CoreValidator validator = new CoreValidator(facts);
        FileScope.of(file).imports().forEach((statement, imported) -> {
            if (!Headers.pragmasOf(imported).core()) {
                validator.refuse(
                        Spans.of(statement),
                        "a core file can import only core files",
                        "compile both into one with `dual core`");
            }
        });
        for (Declaration declaration : file.getDeclarations()) {
            if (!Damage.of(file).isBroken(declaration)) {
                validator.check(declaration);
            }
        }
        return validator.errors;
    }

    private void check(Declaration declaration) {
        if (declaration instanceof DataDeclaration data && !isNamedShift(data)) {
            refuse(
                    Spans.name(data),
                    "core declares no type but abbreviations and named shifts",
                    "a named shift is `data` with one constructor of one `+` input, or `codata` with one destructor of one `-` output");
            return;
        }
        functionsRefused = false;
        checkTypes(declaration);
        facts.bodies(declaration).forEach(body -> body.accept(new CoreBodies(facts, this)));
    }

    private void checkTypes(EObject node) {
        if (node instanceof InfixType infix && infix.getOperator() == TypeOperator.FUNCTION) {
            refuseFunctions(node);
        }
        for (EObject child : node.eContents()) {
            checkTypes(child);
        }
    }

    void refuseFunctions(EObject node) {
        if (!functionsRefused) {
            refuse(
                    Spans.of(node),
                    "functions are not core",
                    "write `not A par B` for `A -> B`, and `[throw(v), e]` for `v . e`");
        }
        functionsRefused = true;
    }

    private boolean isNamedShift(DataDeclaration data) {
        if (data.getXtors().size() != 1) {
            return false;
        }
        return facts.xtor(data.getXtors().get(0))
                .map(xtor -> xtor.hidden().isEmpty()
                        && xtor.fields().size() == 1
                        && xtor.fields().get(0).side() == xtor.side()
                        && !(xtor.fields().get(0).type().kind() instanceof Discipline own
                                && own != xtor.side().polarity()))
                .orElse(true);
    }

    void refuse(Span span, String message, String help) {
        errors.add(new Diagnostic(Code.NOT_CORE, span, message).withHelp(help));
    }
}
