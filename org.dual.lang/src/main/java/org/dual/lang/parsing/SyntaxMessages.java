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
        String expected = wanted == Token.INVALID_TOKEN_TYPE ? wantedBy(rule) : token(wanted, rule);
        int end = ((CommonToken) previous).getStopIndex() + 1;
        SyntaxProblem problem = endedEarly
                ? SyntaxProblem.at(end, end, Code.SYNTAX, "expected " + expected + " before " + quote(found))
                : SyntaxProblem.at(found, Code.SYNTAX, "expected " + expected + ", found " + quote(found));
        Optional<Token> bar = loneBar(rule, input);
        if (bar.isPresent()) {
            return problem.withHelp("a cut without a type is written ||").replacing(bar.get(), "||");
        }
        return advice(expected, found, endedEarly, rule).map(problem::withHelp).orElse(problem);
    }

    private static Optional<String> advice(String expected, Token found, boolean endedEarly, OpenRule rule) {
        String word = Tokens.keyword(found.getType());
        boolean wantsName = expected.endsWith("name") || expected.equals("a pattern");
        if (wantsName && !endedEarly && word.matches("[A-Za-z]+")) {
            return Optional.of("`" + word + "` is a reserved word; choose another name");
        }
        if (wantsName && (found.getType() == Tokens.UPPER || found.getType() == Tokens.LOWER)) {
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
