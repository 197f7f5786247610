package org.dual.lang.typing;

import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.AliasDeclaration;
import org.dual.lang.syntax.AppliedType;
import org.dual.lang.syntax.BindingType;
import org.dual.lang.syntax.InfixType;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.eclipse.emf.ecore.EObject;

/** The messages for ill-kinded types. */
public final class KindErrors {
    private KindErrors() {}

    static Diagnostic mismatch(TypeExpression syntax, Type type, Kind wanted) {
        Kind found = OpenDiscipline.of(type);
        if (found instanceof Kind.Arrow && !(wanted instanceof Kind.Arrow)) {
            return unsaturated(syntax, type);
        }
        Span span = Spans.of(syntax);
        Diagnostic error = new Diagnostic(
                Code.KIND_MISMATCH,
                span,
                "`" + type + "` has kind `" + found + "`, but kind `" + wanted + "` is needed here");
        if (!(found instanceof Discipline from && wanted instanceof Discipline to)) {
            return error.withHelp("write a type function of that kind, as in `\\X : +. …`");
        }
        String shift = ShiftAdvice.between(from, to);
        boolean loose = (syntax instanceof InfixType || syntax instanceof BindingType) && !isEnclosed(span.text());
        boolean argument = syntax.eContainer() instanceof AppliedType;
        String before = (argument ? "(" : "") + shift + (loose ? " (" : " ");
        String after = (loose ? ")" : "") + (argument ? ")" : "");
        return error.withHelp("a shift changes the discipline: `" + before
                        + (span.text().length() > 60 ? "…" : span.text()) + after + "`")
                .withFix(Fix.surround("Insert " + shift, span, before, after));
    }

    private static boolean isEnclosed(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() - 1; i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return false;
            }
        }
        return true;
    }

    static Diagnostic unsaturated(TypeExpression syntax, Type type) {
        Kind.Arrow kind = (Kind.Arrow) type.kind();
        return new Diagnostic(
                        Code.KIND_MISMATCH,
                        Spans.of(syntax),
                        "`" + type + "` has kind `" + kind + "`, so it lacks an argument")
                .withHelp("write a type of kind `" + kind.from() + "` after it");
    }

    static Diagnostic tooManyArguments(AppliedType applied, Type function) {
        return new Diagnostic(
                        Code.KIND_MISMATCH,
                        Spans.of(applied.getArgument() == null ? applied : applied.getArgument()),
                        "`" + function + "` has kind `" + function.kind() + "`, so it takes no further argument")
                .withHelp("remove this one, or group the arguments with parentheses");
    }

    static Diagnostic hiddenArrow(TypeVariable variable) {
        return new Diagnostic(Code.KIND_MISMATCH, Spans.of(variable), "the kind of a hidden type must be a discipline")
                .withHelp("only the parameters of a declaration or of `\\` may have arrow kinds");
    }

    public static Diagnostic recursiveAlias(AliasDeclaration alias, EObject use) {
        return new Diagnostic(
                        Code.RECURSIVE_ALIAS,
                        Spans.name(use),
                        "the abbreviation `" + alias.getName() + "` is defined by itself")
                .withHelp("a recursive type is declared with `data` or `codata`");
    }
}
