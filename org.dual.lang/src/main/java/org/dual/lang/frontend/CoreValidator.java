package org.dual.lang.frontend;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Values;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.parsing.Damage;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.IfCommand;
import org.dual.lang.syntax.InfixType;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.StackPattern;
import org.dual.lang.syntax.TuplePattern;
import org.dual.lang.syntax.TypeOperator;
import org.dual.lang.syntax.VariablePattern;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;

/** Checks that a file under {@code pragma core} is System D. */
final class CoreValidator {
    private static final String LOWER_IT = "; `dual core` does this for a whole file";

    private final Facts facts;
    private final List<Diagnostic> errors = new ArrayList<>();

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
                validator.visit(declaration, false);
            }
        }
        return validator.errors;
    }

    /** Once a declaration has been refused its {@code ->}, its call stacks need no error of their own. */
    private boolean visit(EObject node, boolean arrowRefused) {
        boolean refused = arrowRefused;
        if (node instanceof DataDeclaration data && !isNamedShift(data)) {
            refuse(
                    Spans.name(data),
                    "core declares no type but abbreviations and named shifts",
                    "a named shift is `data` with one constructor of one `+` input, or `codata` with one destructor of one `-` output");
            return refused;
        }
        if (!refused && usesFunctions(node)) {
            refuse(
                    Spans.of(node),
                    "functions are not core",
                    "write `not A par B` for `A -> B`, and `[throw(v), e]` for `v . e`");
            refused = true;
        }
        if (node instanceof MatchClause clause && !isFlat(clause.getPattern())) {
            refuse(
                    Spans.of(clause.getPattern()),
                    "a core pattern is one xtor with a name for each part",
                    "match one level at a time" + LOWER_IT);
        }
        if (isArgument(node)
                && facts.term(node)
                        .filter(term -> !Values.isSubstitutable(term))
                        .isPresent()) {
            Term term = facts.term(node).orElseThrow();
            refuse(
                    Spans.of(node),
                    "this is not a " + term.side().pick("value", "covalue") + " of discipline `" + term.discipline()
                            + "`, as an argument in core must be",
                    "name it first with `" + term.side().pick("let", "let out") + "`" + LOWER_IT);
        }
        for (EObject child : node.eContents()) {
            refused = visit(child, refused);
        }
        return refused;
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

    private static boolean usesFunctions(EObject node) {
        return node instanceof CallStack
                || node instanceof StackPattern
                || (node instanceof InfixType infix && infix.getOperator() == TypeOperator.FUNCTION);
    }

    private static boolean isFlat(PatternSyntax pattern) {
        PatternSyntax bare = Parentheses.strip(pattern);
        return !(bare instanceof VariablePattern)
                && !(bare instanceof TuplePattern tuple && tuple.getParts().size() > 2)
                && bare.eContents().stream()
                        .allMatch(part -> !(part instanceof PatternSyntax inner)
                                || Parentheses.strip(inner) instanceof VariablePattern);
    }

    /** What follows {@code ;} is an argument too. */
    private static boolean isArgument(EObject node) {
        EObject parent = node.eContainer();
        return node instanceof CallCommand
                || (node instanceof Expression
                        && (parent instanceof IfCommand
                                || (parent instanceof Expression && !Parentheses.only(parent))));
    }

    private void refuse(Span span, String message, String help) {
        errors.add(new Diagnostic(Code.NOT_CORE, span, message).withHelp(help));
    }
}
