package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.sugar.Literals;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.CaseCommand;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.IfCommand;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.LiteralPattern;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.PrimitiveName;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.TuplePattern;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.UnaryOperation;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;

/** Finds the syntax of a file that λμμ̃ does not have. */
final class SubLanguage {
    private static final String SUMMARY =
            "pragma lambdamu allows names, mu, mu~, cocase { x . a => c }, v . e, inl, inr,"
                    + " case, let\nand non-recursive definitions, with no annotation anywhere";

    private static final String DIRECT = "direct style";

    private SubLanguage() {}

    static List<Diagnostic> check(SourceFile file) {
        List<Diagnostic> found = new ArrayList<>();
        for (TreeIterator<EObject> nodes = file.eAllContents(); nodes.hasNext(); ) {
            EObject node = nodes.next();
            Optional<String> foreign = foreign(node);
            if (foreign.isPresent()) {
                Diagnostic error = new Diagnostic(Code.NOT_LAMBDAMU, Spans.of(node), "λμμ̃ has no " + foreign.get());
                found.add(found.isEmpty() ? error.withHelp(SUMMARY) : error);
                nodes.prune();
            } else if (callsVariable(node)) {
                found.add(
                        new Diagnostic(
                                Code.NOT_CALLABLE,
                                Spans.name(node),
                                "`" + Spans.name(node).text()
                                        + "` is no definition, so it cannot be called; a function is cut against a stack `v . e`"));
            }
        }
        return found;
    }

    private static boolean callsVariable(EObject node) {
        return node instanceof Reference call
                && call.getTarget() instanceof Variable
                && (call.isApplied() || call.eContainer() instanceof CallCommand);
    }

    /** What a node is an instance of, if that is outside the language. */
    private static Optional<String> foreign(EObject node) {
        if (node instanceof TypeExpression || node instanceof Sign || node instanceof TypeVariable) {
            return Optional.of("annotations");
        }
        if (node instanceof Expression expression) {
            return expression(expression);
        }
        if (node instanceof PatternSyntax pattern) {
            return pattern(pattern);
        }
        if (node instanceof Declaration) {
            return unless(node instanceof DefDeclaration, "declarations but definitions");
        }
        if (node instanceof PrimitiveName) {
            return Optional.of("primitives");
        }
        return node instanceof IfCommand ? Optional.of("`if`") : unless(!isDirect(node), DIRECT);
    }

    private static boolean isDirect(EObject node) {
        return node instanceof CaseCommand
                || (node instanceof LetCommand let && let.getPattern() != null)
                || (node instanceof MatchClause clause && (clause.getGuard() != null || clause.getResult() != null));
    }

    private static Optional<String> expression(Expression node) {
        if (node instanceof Construction construction) {
            return xtor(construction.getCoreXtor()).or(() -> unless(construction.isApplied(), DIRECT));
        }
        if (node instanceof Reference reference && reference.getTarget() instanceof DefDeclaration definition) {
            boolean alone = !reference.isApplied() && !(reference.eContainer() instanceof CallCommand);
            return unless(!alone || definition.getParameters().size() < 2, "definitions as values");
        }
        if (node instanceof Tuple tuple) {
            return unless(!tuple.isSquare() && tuple.getArguments().size() == 1, "tuples");
        }
        if (Literals.is(node)) {
            return Optional.of("literals; a parameter can stand for one");
        }
        if (node instanceof Operation || node instanceof UnaryOperation) {
            return Optional.of("operators");
        }
        return unless(
                node instanceof Reference
                        || node instanceof Abstraction
                        || node instanceof MatchExpression
                        || node instanceof CallStack
                        || node instanceof Hole,
                DIRECT);
    }

    private static Optional<String> pattern(PatternSyntax node) {
        if (node instanceof TuplePattern tuple) {
            return unless(!tuple.isSquare() && tuple.getParts().size() == 1, "tuples");
        }
        if (node instanceof LiteralPattern) {
            return Optional.of("literals");
        }
        EObject parent = node.eContainer();
        while (parent instanceof TuplePattern) {
            parent = parent.eContainer();
        }
        boolean whole = parent instanceof MatchClause;
        if (node instanceof VariablePattern) {
            return unless(!whole, "pattern that is only a name; mu and mu~ name a whole term");
        }
        Optional<String> xtor =
                node instanceof ConstructionPattern construction ? xtor(construction.getCoreXtor()) : Optional.empty();
        return xtor.or(() -> unless(whole, "nested patterns"));
    }

    private static Optional<String> xtor(String text) {
        return unless("inl".equals(text) || "inr".equals(text), "constructors or destructors but inl, inr and `v . e`");
    }

    private static Optional<String> unless(boolean allowed, String what) {
        return allowed ? Optional.empty() : Optional.of(what);
    }
}
