package org.dual.lang.parsing;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.parser.antlr.internal.InternalDualParser;
import org.dual.lang.services.DualGrammarAccess;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Code;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.FunctionalPragma;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.Pragma;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;

/**
 * The generated parser with one way to recover: after an error it skips to the next declaration. So each declaration
 * has one syntax error at most, and hides none of another's.
 */
final class RecoveringParser extends InternalDualParser {
    private static final Set<String> HEADER_RULES = Set.of("SourceFile", "FunctionalPragma", "Pragma", "Import");

    private final Damage damage = new Damage();
    private final Nesting nesting = new Nesting();
    private final IdentityHashMap<EObject, RuleEntry> entries = new IdentityHashMap<>();
    private final boolean onlyChecks;
    private OpenRule rule = new OpenRule(null);
    private Token previous;
    private boolean functional;
    private boolean unwinding;
    private RecognitionException mismatch;
    private int section;
    private EObject topLevel;

    RecoveringParser(TokenStream input, DualGrammarAccess grammar, boolean onlyChecks) {
        super(input, grammar);
        this.onlyChecks = onlyChecks;
    }

    @Override
    protected void newCompositeNode(EObject element) {
        RuleEntry entry = entries.computeIfAbsent(element, RuleEntry::of);
        // Every term passes through all levels of precedence, whose nodes Xtext would make only to merge them.
        boolean hasNode =
                !onlyChecks || !entry.isFirstOperand() || getCurrentNode().hasChildren();
        if (hasNode) {
            super.newCompositeNode(element);
        }
        rule = rule.enter(entry, hasNode);
        if (!nesting.enter(rule) && !unwinding) {
            abandonDeclaration(input.LA(1) == Token.EOF ? nesting.refuse(previous) : nesting.refuse(input.LT(1)));
        }
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        if (rule.hasNode) {
            super.afterParserOrEnumRuleCall();
        }
        nesting.leave(rule);
        String left = rule.name;
        rule = rule.outer;
        rule.lastRule = left;
        if (rule.name.equals("SourceFile")) {
            Cancellation.check();
            endTopLevel(left);
        }
    }

    @Override
    protected EObject createModelElement(EClassifier classifier, ICompositeNode node) {
        EObject element = super.createModelElement(classifier, node);
        boolean declaration = element instanceof Declaration && !rule.outer.name.equals("Expression");
        if (declaration || element instanceof Import || element instanceof Pragma) {
            topLevel = element;
        }
        return element;
    }

    @Override
    protected EObject forceCreateModelElement(Action action, EObject value) {
        EObject element = super.forceCreateModelElement(action, value);
        if (element instanceof FunctionalPragma) {
            topLevel = element;
            functional = true;
        } else if (element instanceof SourceFile) {
            element.eAdapters().add(damage);
            skipToTopLevel();
        }
        return element;
    }

    @Override
    protected EObject forceCreateModelElementAndSet(Action action, EObject value) {
        nesting.applyOperator(rule);
        return super.forceCreateModelElementAndSet(action, value);
    }

    @Override
    protected void newLeafNode(Token token, EObject element) {
        super.newLeafNode(token, element);
        rule.read(token);
        previous = token;
        int escape = token.getType() == Tokens.STRING ? TokenValues.badEscape(token.getText()) : -1;
        if (escape >= 0) {
            int start = ((CommonToken) token).getStartIndex() + escape;
            damage.problems.add(SyntaxProblem.at(start, start + 1, Code.BAD_LITERAL, "this backslash starts no escape")
                    .withHelp("the escapes are `\\n`, `\\t`, `\\\"` and `\\\\`"));
        }
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) throws RecognitionException {
        // Unwinding fails once in every open rule, and a new exception costs as much as the stack is deep.
        if (!unwinding || mismatch == null) {
            mismatch = new MismatchedTokenException(type, stream);
        }
        throw mismatch;
    }

    @Override
    public void recover(IntStream stream, RecognitionException failure) {
        if (!unwinding) {
            abandonDeclaration(new SyntaxMessages(input, rule, functional).explain(failure, previous, canResume()));
        }
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(RecognitionException failure, String[] names) {
        SyntaxProblem problem = Lists.last(damage.problems);
        return new SyntaxErrorMessage(problem.message(), problem.code().id());
    }

    private void endTopLevel(String ruleName) {
        if (unwinding) {
            damage.brokenParts.add(topLevel);
            damage.lostHeader |= topLevel instanceof Import;
            unwinding = false;
        }
        if (topLevel instanceof Pragma pragma && "core".equals(pragma.getName())) {
            nesting.allowCore();
        }
        section = List.of("Pragma", "Import", "Declaration").indexOf(ruleName.replace("Functional", ""));
        skipToTopLevel();
    }

    private void skipToTopLevel() {
        if (!startsTopLevel()) {
            // What follows on the same line may belong to the declaration, whose meaning is then in doubt.
            if (topLevel instanceof Declaration && input.LT(1).getCharPositionInLine() > 0) {
                damage.brokenParts.add(topLevel);
            }
            abandonDeclaration(new SyntaxMessages(input, rule, functional)
                    .betweenDeclarations(
                            topLevel instanceof DefDeclaration definition && definition.getBody() != null));
            unwinding = false;
            appendSkippedTokens();
        }
    }

    private void abandonDeclaration(SyntaxProblem problem) {
        damage.problems.add(problem);
        state.errorRecovery = false;
        reportError(new RecognitionException());
        unwinding = true;
        while (!canResume()) {
            Token skipped = input.LT(1);
            if (skipped.getType() == Tokens.LOWER || skipped.getType() == Tokens.UPPER) {
                damage.skippedNames.add(Letters.composed(skipped.getText()));
            }
            damage.lostHeader |=
                    skipped.getText().equals("import") || skipped.getText().startsWith("/*");
            input.consume();
        }
    }

    private boolean startsTopLevel() {
        Token next = input.LT(1);
        String word = Tokens.keyword(next.getType());
        boolean inHeader = HEADER_RULES.contains(rule.name);
        return next.getType() == Token.EOF
                || (SyntaxMessages.startsDeclaration(next) && !(functional && word.matches("law|iso")))
                || (inHeader && word.equals("pragma") && namesPragma() && section == 0 && !rule.name.equals("Import"))
                || (inHeader && word.equals("import") && section <= 1);
    }

    /** Which language the file is in hangs on the token after the first {@code pragma}. */
    private boolean namesPragma() {
        return input.LA(2) == Tokens.LOWER || Tokens.keyword(input.LA(2)).equals("functional");
    }

    /** A keyword in the middle of a line, with no name after it, is more likely a misused word. */
    private boolean canResume() {
        if (input.LA(1) == Token.EOF) {
            return true;
        }
        Token before = input.LT(-1);
        boolean local =
                before != null && before.getText().equals("let") && input.LT(1).getCharPositionInLine() > 0;
        return startsTopLevel()
                && !local
                && (input.LT(1).getCharPositionInLine() == 0
                        || input.LA(2) == Tokens.LOWER
                        || input.LA(2) == Tokens.UPPER
                        || input.LA(2) == Tokens.STRING);
    }
}
