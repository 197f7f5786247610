package org.dual.lang.parsing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Code;
import org.dual.lang.source.Spelling;

/** Says what the parser wanted, in the words of the language. */
final class SyntaxMessages {
    private static final List<String> DECLARATIONS = List.of("def", "data", "codata", "type", "law", "iso");
    private static final int LONGEST_QUOTE = 40;

    private SyntaxMessages() {}

    static boolean startsDeclaration(Token token) {
        return DECLARATIONS.contains(Tokens.keyword(token.getType()));
    }

    /** For a token after the end of a declaration. */
    static SyntaxProblem betweenDeclarations(Token found) {
        String text = found.getText();
        if (found.getType() == Tokens.STRAY) {
            return StrayTokens.explain(found);
        }
        if (text.equals("import") || text.equals("pragma")) {
            return SyntaxProblem.at(found, Code.SYNTAX, "this `" + text + "` comes too late")
                    .withHelp("a file has its pragmas first, then its imports, then its declarations");
        }
        SyntaxProblem problem = SyntaxProblem.at(found, Code.SYNTAX, "expected a declaration, found " + quote(found));
        if (text.equals(";")) {
            return problem.withHelp("`;` follows only a call that is one argument short, as in `print(s); c`");
        }
        if (found.getCharPositionInLine() > 0 && found.getType() != Tokens.LOWER) {
            return problem.withHelp("the declaration before it is already complete");
        }
        return Spelling.nearest(text, Lists.concat(DECLARATIONS, List.of("import", "pragma")))
                .map(near -> problem.withHelp("did you mean `" + near + "`?").replacing(found, near))
                .orElse(problem.withHelp("a declaration starts with `def`, `data`, `codata`, `type`, `law` or `iso`"));
    }

    /** If the declaration ended early, the error stands where it ended and not on the next one. */
    static SyntaxProblem explain(
            RecognitionException failure, OpenRule rule, TokenStream input, Token previous, boolean endedEarly) {
        Token found = input.LT(1);
        if (found.getType() == Tokens.STRAY) {
            return StrayTokens.explain(found);
        }
        int wanted =
                failure instanceof MismatchedTokenException mismatch ? mismatch.expecting : Token.INVALID_TOKEN_TYPE;
        boolean inList = !endedEarly
                && Tokens.keyword(wanted).matches("[)\\]}]")
                && previous.getText().matches("[(\\[{,]");
        String expected = inList
                ? element(rule, Tokens.keyword(wanted))
                : wanted == Token.INVALID_TOKEN_TYPE ? wantedBy(rule) : token(wanted, rule);
        int end = ((CommonToken) previous).getStopIndex() + 1;
        SyntaxProblem problem = endedEarly
                ? SyntaxProblem.at(end, end, Code.SYNTAX, "expected " + expected + " before " + quote(found))
                : SyntaxProblem.at(found, Code.SYNTAX, "expected " + expected + ", found " + quote(found));
        Optional<Token> bar = loneBar(rule, input);
        if (bar.isPresent()) {
            return problem.withHelp("a cut without a type is written ||").replacing(bar.get(), "||");
        }
        boolean namelike = expected.endsWith("name")
                || expected.equals("a pattern")
                || Tokens.keyword(input.LA(2)).equals(":");
        return problem.withHelp(
                advice(expected, found, namelike && !endedEarly, rule).orElseGet(() -> Notations.of(rule)));
    }

    private static Optional<String> advice(String expected, Token found, boolean wantsName, OpenRule rule) {
        String word = Tokens.keyword(found.getType());
        Optional<String> habit = habit(expected, found, rule);
        if (habit.isPresent()) {
            return habit;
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
                        "a command is a cut `<v || e>`, a call, a `let` or an `if`;"
                                + " to give a value to `k`, write `<value || k>`";
                    case "a producer or a consumer" ->
                        Set.of("<", "⟨", "let", "if").contains(word)
                                ? "this starts a command; `mu k. COMMAND` makes a producer of it"
                                : null;
                    case "a type" -> found.getType() == Tokens.LOWER ? "type names start with a capital letter" : null;
                    case "a discipline" -> "the disciplines are `+`, `-`, `need` and `coneed`";
                    default -> null;
                });
    }

    /** What other languages allow, and how Dual says it. */
    private static Optional<String> habit(String expected, Token found, OpenRule rule) {
        String word = Tokens.keyword(found.getType());
        boolean literal =
                found.getType() == Tokens.DIGITS || found.getType() == Tokens.STRING || word.matches("true|false");
        if (expected.equals("a pattern") && literal) {
            return Optional.of("a literal is not a pattern; test it with `if`");
        }
        if (expected.equals("digits")) {
            return Optional.of("`-` negates only a literal; write `0 - n`");
        }
        if (rule.outer.name.equals("LetCommand") && rule.name.equals("Parameter") && word.equals("(")) {
            return Optional.of("`let` binds one name; take a pair apart with `<v || case { (a, b) => … }>`");
        }
        boolean logic = word.equals("&") || (word.equals("not") && expected.equals("a producer or a consumer"));
        return Optional.of("`" + word + "` makes types; `std:basic` has `and`, `or` and `negate` for `Bool`")
                .filter(text -> logic && !expected.equals("a type"));
    }

    private static String wantedBy(OpenRule rule) {
        return switch (rule.name) {
            case "CommandSyntax" -> "a command";
            case "Atom" -> "a producer or a consumer";
            case "PatternAtom" -> rule.opener == null ? "a pattern" : "a discipline or a capitalized name";
            case "KindExpression", "SignValue" -> "a discipline";
            case "DefDeclaration" -> "`=` or `:`";
            case "IsoDeclaration" -> "`~`";
            case "MatchClause" -> "`=>`";
            case "CutCommand" -> rule.lastRule.isEmpty() ? "a type" : rule.lastRule.equals("Stack") ? "`>`" : "`||`";
            default -> "a type";
        };
    }

    private static String element(OpenRule rule, String closer) {
        return switch (rule.name) {
            case "Parameters" -> "a name";
            case "DataDeclaration", "TypeParameters" -> "a capitalized name";
            case "XtorDeclaration" -> "a type";
            case "PatternAtom" -> "a pattern";
            default ->
                closer.equals("}")
                        ? "a pattern"
                        : closer.equals("]") && rule.name.equals("Reference") ? "a type" : "a producer or a consumer";
        };
    }

    private static String token(int type, OpenRule rule) {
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
                && !(rule.lastRule.equals("TypeParameter") && text.equals(")"));
        return (inList ? "`,` or `" : "`") + text + "`";
    }

    /** The bar of an annotation that has no second bar before the cut ends. */
    private static Optional<Token> loneBar(OpenRule innermost, TokenStream input) {
        OpenRule rule = innermost;
        while (rule != null && !rule.name.equals("CutCommand")) {
            rule = rule.outer;
        }
        if (rule == null || rule.bar == null) {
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
        return Optional.of(rule.bar);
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
