package org.dual.lang.parsing;

import java.util.List;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Code;
import org.dual.lang.source.Spelling;

/** Says what the parser wanted, in the words of the language. */
final class SyntaxMessages {
    static final String DECLARATION = "a declaration";

    private static final String RESULT_TYPE = "to return a value, give the definition a type: `def f(…): Int = …`";
    private static final List<String> DECLARATIONS = List.of("def", "data", "codata", "type", "law", "iso");
    private static final int LONGEST_QUOTE = 40;

    private final TokenStream input;
    private final OpenRule rule;
    private final boolean functional;

    SyntaxMessages(TokenStream input, OpenRule rule, boolean functional) {
        this.input = input;
        this.rule = rule;
        this.functional = functional;
    }

    static String expression(boolean functional) {
        return functional ? "an expression" : "a producer or a consumer";
    }

    static boolean startsDeclaration(Token token) {
        return DECLARATIONS.contains(Tokens.keyword(token.getType()));
    }

    /** For a token after the end of a declaration. */
    SyntaxProblem betweenDeclarations(boolean afterCommand) {
        Token found = input.LT(1);
        String text = found.getText();
        if (found.getType() == Tokens.STRAY) {
            return stray(found);
        }
        if (text.equals("pragma") && input.LA(2) != Tokens.LOWER) {
            return SyntaxProblem.at(found, Code.SYNTAX, "expected the name of a pragma, found " + quote(input.LT(2)))
                    .withHelp("a pragma is written `pragma core`");
        }
        if (text.equals("import") || text.equals("pragma")) {
            return SyntaxProblem.at(found, Code.SYNTAX, "this `" + text + "` comes too late")
                    .withHelp("a file has its pragmas first, then its imports, then its declarations");
        }
        SyntaxProblem problem = SyntaxProblem.at(found, Code.SYNTAX, "expected a declaration, found " + quote(found));
        Optional<SyntaxProblem> habit = new Habits(input, rule, DECLARATION, functional).advise(problem);
        if (habit.isPresent()) {
            return habit.get();
        }
        if (text.equals(";")) {
            return problem.withHelp("`;` follows only a call that is one argument short, as in `print(s); c`");
        }
        if (afterCommand && text.matches("[-+*/%#(]|[=!<>]=|\\+\\+|&&|\\|\\|")) {
            return problem.withHelp("the command before it is already complete; " + RESULT_TYPE);
        }
        String otherwise = found.getCharPositionInLine() > 0
                ? "the declaration before it is already complete"
                : "a declaration starts with `def`, `data`, `codata`"
                        + (functional ? " or `type`" : ", `type`, `law` or `iso`");
        return Spelling.nearest(text, Lists.concat(DECLARATIONS, List.of("import", "pragma")))
                .filter(near -> found.getType() == Tokens.LOWER || found.getCharPositionInLine() == 0)
                .map(near -> problem.withHelp("did you mean `" + near + "`?").replacing(found, near))
                .orElse(problem.withHelp(otherwise));
    }

    /** If the declaration ended early, the error stands where it ended and not on the next one. */
    SyntaxProblem explain(RecognitionException failure, Token previous, boolean endedEarly) {
        // A few choices look two tokens ahead, and then the first one is in order.
        boolean second = failure instanceof NoViableAltException choice
                && choice.stateNumber > 0
                && input.LA(2) != Token.EOF
                && !startsDeclaration(input.LT(2));
        Token found = input.LT(second ? 2 : 1);
        if (found.getType() == Tokens.STRAY) {
            return stray(found);
        }
        int wanted =
                failure instanceof MismatchedTokenException mismatch ? mismatch.expecting : Token.INVALID_TOKEN_TYPE;
        boolean inList = !endedEarly
                && Tokens.keyword(wanted).matches("[)\\]}]")
                && previous.getText().matches("[(\\[{,]");
        String expected = inList
                ? element(Tokens.keyword(wanted))
                : wanted == Token.INVALID_TOKEN_TYPE ? wantedAfter(previous.getText()) : token(wanted);
        if (functional && expected.equals("a command") && previous.getText().matches("=>|⇒")) {
            return SyntaxProblem.at(previous, Code.SYNTAX, "expected `=`, found " + quote(previous))
                    .withHelp("an object is written `cocase { Size = RESULT }`, and a match `case VALUE { … }`");
        }
        int end = ((CommonToken) previous).getStopIndex() + 1;
        SyntaxProblem problem = endedEarly
                ? SyntaxProblem.at(end, end, Code.SYNTAX, "expected " + expected + " before " + quote(found))
                : SyntaxProblem.at(found, Code.SYNTAX, "expected " + expected + ", found " + quote(found));
        Optional<Token> bar = loneBar();
        if (bar.isPresent()) {
            return problem.withHelp("a cut without a type is written ||").replacing(bar.get(), "||");
        }
        boolean namelike = expected.endsWith("name")
                || expected.equals("a pattern")
                || Tokens.keyword(input.LA(2)).equals(":");
        return new Habits(input, rule, expected, functional)
                .advise(problem)
                .orElseGet(() -> problem.withHelp(advice(expected, found, namelike && !endedEarly)
                        .orElseGet(() -> Notations.of(rule, functional))));
    }

    private SyntaxProblem stray(Token found) {
        SyntaxProblem problem = StrayTokens.explain(found);
        return new Habits(input, rule, "", functional)
                .idiom()
                .filter(help -> found == input.LT(1) && found.getText().length() == 1)
                .map(problem::withHelp)
                .orElse(problem);
    }

    private Optional<String> advice(String expected, Token found, boolean wantsName) {
        String word = Tokens.keyword(found.getType());
        if (rule.name.equals("CutCommand") && word.equals("||") && expected.equals("`>`")) {
            return Optional.of("inside a cut, `a || b` needs parentheses: `<(a || b) || k>`");
        }
        if (expected.equals(expression(functional)) && word.matches("if|let|\\\\|λ")) {
            return Optional.of("as an operand or a side of a cut, this needs parentheses: `(" + word + " …)`");
        }
        if (expected.equals("a pattern") && found.getType() == Tokens.FLOAT) {
            return Optional.of("a `Float` is not a pattern; compare it in a guard, as in `x if x == 1.5`");
        }
        if (wantsName && word.matches("[A-Za-z]+")) {
            return Optional.of("`" + word + "` is a reserved word; choose another name");
        }
        if (expected.endsWith("name") && (found.getType() == Tokens.UPPER || found.getType() == Tokens.LOWER)) {
            return Optional.of("types, constructors and destructors start with a capital letter; other names do not");
        }
        if (rule.opener != null && expected.matches(".*`[)\\]}>]`")) {
            return Optional.of("the `" + rule.opener.getText() + "` is still open");
        }
        return Optional.ofNullable(
                switch (expected) {
                    case "a command" ->
                        functional
                                ? null
                                : "a command is a cut `<v || e>`, a call, a `let`, an `if` or a `case`;"
                                        + " to give a value to `k`, write `<value || k>`"
                                        + otherWayToReturn();
                    case "a producer or a consumer" ->
                        word.matches("[<⟨]") ? "this starts a command; `mu k. COMMAND` makes a producer of it" : null;
                    case "a type" ->
                        found.getType() == Tokens.LOWER
                                ? "type names start with a capital letter"
                                        + (functional ? ", and a type variable is declared as in `def f[A](x: A)`" : "")
                                : null;
                    case "a discipline" -> "the disciplines are `+`, `-`, `need` and `coneed`";
                    default -> null;
                });
    }

    /** Where a value stands for a command, the definition or the branch may have been meant to return it. */
    private String otherWayToReturn() {
        OpenRule whole = rule;
        while (whole.name.matches("CommandSyntax|CommandClause|(If|Let|Case|Call)Command")) {
            whole = whole.outer;
        }
        return switch (whole.name) {
            case "DefDeclaration" -> "\n" + RESULT_TYPE;
            case "MatchClause" -> "\nto return a value, write `case v { p => value }` or `cocase { Size = value }`";
            default -> "";
        };
    }

    private String wantedAfter(String previous) {
        return switch (rule.name) {
            case "CommandSyntax" -> "a command";
            case "Expression" ->
                previous.equals("let")
                        ? "a name or a pattern"
                        : rule.firstWord.isEmpty() ? expression(functional) : "`=>`";
            case "LetCommand" -> "a name or a pattern";
            case "Unary", "Atom" -> expression(functional);
            case "PatternAtom" -> "a pattern";
            case "StructurePattern" -> "a discipline or a capitalized name";
            case "KindExpression", "SignValue" -> "a discipline";
            case "DefDeclaration" ->
                !previous.equals("=") ? "`=` or `:`" : rule.hasAnnotation ? expression(functional) : "a command";
            case "IsoDeclaration" -> "`~`";
            case "MatchClause" -> functional ? "`=`" : "`=>`";
            case "CommandClause", "ResultClause" -> "`=>`";
            case "CutCommand" -> rule.lastRule.isEmpty() ? "a type" : rule.lastRule.equals("Stack") ? "`>`" : "`||`";
            default -> "a type";
        };
    }

    private String element(String closer) {
        return switch (rule.name) {
            case "Parameters" -> "a name";
            case "DataDeclaration", "FunctionalData", "FunctionalDef", "TypeParameters" -> "a capitalized name";
            case "XtorDeclaration", "TypeAtom" -> "a type";
            case "StructurePattern" -> "a pattern";
            default ->
                closer.equals("}")
                        ? "a pattern"
                        : closer.equals("]") && rule.name.equals("Reference") ? "a type" : expression(functional);
        };
    }

    private String token(int type) {
        String text = Tokens.keyword(type);
        if (text.isEmpty()) {
            return switch (type) {
                case Tokens.UPPER -> "a capitalized name";
                case Tokens.LOWER -> "a name";
                case Tokens.STRING -> "a string";
                default -> "digits";
            };
        }
        boolean inList = text.matches("[)\\]}]")
                && !rule.lastRule.isEmpty()
                && !rule.name.matches("Type(Atom)?|KindExpression")
                && !rule.lastRule.equals("Sign")
                && !(rule.lastRule.matches("Type(Parameter|Name)") && text.equals(")"));
        return (inList ? "`,` or `" : "`") + text + "`";
    }

    /** The bar of an annotation that has no second bar before the cut ends. */
    private Optional<Token> loneBar() {
        OpenRule cut = rule;
        while (cut != null && !cut.name.equals("CutCommand")) {
            cut = cut.outer;
        }
        if (cut == null || cut.bar == null) {
            return Optional.empty();
        }
        for (int i = input.index(); i < input.size(); i++) {
            String text = Tokens.keyword(input.get(i).getType());
            if (text.equals("|") || text.equals("||")) {
                return Optional.empty();
            }
            if (text.matches("[<>⟨⟩]") || startsDeclaration(input.get(i))) {
                break;
            }
        }
        return Optional.of(cut.bar);
    }

    private static String quote(Token token) {
        if (token.getType() == Token.EOF) {
            return "the end of the file";
        }
        String text = token.getText().replaceAll("\\p{Cc}", " ");
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return "`" + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text) + "`";
    }
}
