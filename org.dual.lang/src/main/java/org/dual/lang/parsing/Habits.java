package org.dual.lang.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;

/** What other languages allow, and how Dual says it. */
final class Habits {
    private static final String CASE = "a match is written `case x { Some(y) => …, None => … }`";
    private static final String LAMBDA = "a function is written `\\x, y => …`";
    private static final String CONS = "a list cell is written `Cons(x, xs)`";
    private static final String BRANCHES = "branches are separated by `,`";
    private static final String SYSTEM_CD = "; they belong to System CD, in a file without `pragma functional`";

    private final TokenStream input;
    private final OpenRule rule;
    private final String expected;
    private final boolean functional;

    Habits(TokenStream input, OpenRule rule, String expected, boolean functional) {
        this.input = input;
        this.rule = rule;
        this.expected = expected;
        this.functional = functional;
    }

    /** The problem with advice, if the text around the next token shows a habit. */
    Optional<SyntaxProblem> advise(SyntaxProblem problem) {
        if (text(1).matches("->|→") && expected.contains("`=>`")) {
            return Optional.of(problem.withHelp("a branch or a function is written with `=>`; `->` makes types")
                    .replacing(input.LT(1), "=>"));
        }
        int hash = text(1).equals("#") ? 1 : -1;
        if (text(hash).equals("#") && (hash == 1 || startsLine(-1))) {
            return Optional.of(problem.withHelp("a comment starts with `//`").replacing(input.LT(hash), "//"));
        }
        return idiom().or(this::byWord)
                .or(this::byWhatIsMissing)
                .or(this::bySymbol)
                .or(this::outsideFunctional)
                .or(this::juxtaposed)
                .map(problem::withHelp);
    }

    /** In System CD the same tokens are more often slips of its own notation. */
    Optional<String> idiom() {
        return functional ? Idioms.at(this::text) : Optional.empty();
    }

    private Optional<String> byWord() {
        String word = text(1);
        if (text(-1).equals("match") || word.matches("with|of") || text(-1).equals("function")) {
            return Optional.of(CASE);
        }
        if (text(-1).matches("fun|fn|lambda")) {
            return Optional.of(LAMBDA);
        }
        if (text(-2).equals("let") && (text(-1).equals("rec") || startsArgument(1) || word.equals("("))) {
            return Optional.of(
                    functional
                            ? "a local function is written `let def f(x) = … in …`, and may call itself"
                            : "a local function is written `let f = \\x => … in …`; only a `def` may call itself");
        }
        if (word.equals("where") || text(-1).equals("where")) {
            return Optional.of("local names come first: `let x = … in …`");
        }
        if (expected.equals(SyntaxMessages.DECLARATION) && startsLine(1) && definesWithoutDef()) {
            return Optional.of("a definition is written `def f(x: Int): Int = …`, with its types in its heading");
        }
        return Optional.of("`not` makes types; a `Bool` is negated by `!`")
                .filter(help -> word.equals("not") && expected.equals(SyntaxMessages.expression(functional)));
    }

    private Optional<String> byWhatIsMissing() {
        String found = text(1);
        if (!functional) {
            return Optional.empty();
        }
        if (expected.equals("`in`") && found.matches(",|and") && text(3).equals("=")) {
            return Optional.of("each name has a `let` of its own: `let a = … in let b = … in …`");
        }
        if (expected.equals("`then`") && found.matches("=|and|or")) {
            return Optional.of("a test is made with `==`, `&&` and `||`");
        }
        if (expected.equals(SyntaxMessages.DECLARATION)
                && !startsLine(1)
                && text(-1).equals(")")
                && input.LA(1) == Tokens.LOWER
                && text(2).equals("(")) {
            return Optional.of("two expressions in a row are separated by `;`");
        }
        if (expected.equals("`else`")) {
            return Optional.of("an `if` has both branches; one that only has an effect ends in `else ()`");
        }
        if (expected.equals("`=>`") && found.equals("|")) {
            return Optional.of("a branch has one pattern, and may have a guard: `n if n == 1 || n == 2 => …`");
        }
        return Optional.of(BRANCHES).filter(help -> expected.equals("`,` or `}`") && startsBranch());
    }

    /** Whether the next token starts a line that has an arrow. */
    private boolean startsBranch() {
        int line = input.LT(1).getLine();
        for (int i = 1; input.LT(-1).getLine() < line && input.LT(i).getLine() == line && !text(i).isEmpty(); i++) {
            if (text(i).matches("=>|⇒")) {
                return true;
            }
        }
        return false;
    }

    private boolean definesWithoutDef() {
        return text(1).equals("let") || (input.LA(1) == Tokens.LOWER && text(2).matches("[:=]"));
    }

    private Optional<String> bySymbol() {
        String symbol = text(1);
        boolean inHeading = rule.isWithin("Parameters", "XtorDeclaration") || rule.name.endsWith("Data");
        if (symbol.equals(":") && (text(-1).equals(":") || text(2).equals(":") || !inHeading) && consFollows()) {
            return Optional.of(CONS);
        }
        if (text(-1).equals(":") && input.LA(1) == Tokens.LOWER && rule.isWithin("Atom") && text(-3).equals("(")) {
            return Optional.of(CONS + "; a type starts with a capital letter");
        }
        if ((text(-1).equals("/") && symbol.equals("=")) || (text(-1).equals("<") && symbol.equals(">"))) {
            return Optional.of("inequality is written `!=`").filter(help -> rule.name.equals("Unary"));
        }
        boolean exponent = text(-1).matches("[0-9]+") && symbol.matches("[eE][0-9]*") && touchesPrevious();
        boolean barePoint = (text(-1).equals(".") && text(-2).matches("[0-9]+") && !rule.name.startsWith("Pattern"))
                || (symbol.equals(".") && input.LA(2) == Tokens.DIGITS);
        if (exponent || barePoint) {
            return Optional.of("a `Float` has digits on both sides of its point: `0.5`, `1.0`, `1.0e5`");
        }
        if (symbol.matches("[<>]=?|[=!]=") && text(-2).matches("[<>]=?|[=!]=") && !rule.isWithin("CutCommand")) {
            return Optional.of("comparisons do not chain; write `a < b && b < c`");
        }
        if (symbol.equals(",") && expected.equals("`)`") && rule.name.matches(".*(Data|Alias)(Declaration)?")) {
            return Optional.of("each type parameter has parentheses of its own: "
                    + (functional ? "`Pair (A) (B)`" : "`Pair (A : +) (B : +)`"));
        }
        if (symbol.equals("&") && !expected.equals("a type")) {
            return Optional.of("`&` makes types; two conditions are joined by `&&`");
        }
        if (symbol.equals("|") && rule.name.equals("Atom") && expected.matches(".*(`}`|a pattern)")) {
            return Optional.of(BRANCHES);
        }
        return Optional.of(LAMBDA).filter(help -> symbol.matches("->|→") && text(-1).equals(")") && followsFun());
    }

    private boolean touchesPrevious() {
        return ((CommonToken) input.LT(-1)).getStopIndex() + 1 == ((CommonToken) input.LT(1)).getStartIndex();
    }

    private boolean consFollows() {
        int tail = text(2).equals(":") ? 3 : 2;
        return input.LA(tail) == Tokens.LOWER || text(tail).matches("[(\\[]|Nil");
    }

    /** {@code fun (x, y) -> …} reads as a call up to the arrow. */
    private boolean followsFun() {
        int back = -1;
        while (!text(back).matches("\\(|")) {
            back--;
        }
        return text(back - 1).matches("fun|fn");
    }

    private Optional<String> outsideFunctional() {
        String word = text(1);
        if (!functional) {
            return Optional.empty();
        }
        if (word.matches("law|iso")) {
            return Optional.of("a functional file has no claims" + SYSTEM_CD);
        }
        return Optional.of("a functional file has no commands" + SYSTEM_CD)
                .filter(help -> expected.equals("a command")
                        || (word.matches("[<⟨]") && expected.equals(SyntaxMessages.expression(true))));
    }

    /** Two operands in a row. */
    private Optional<String> juxtaposed() {
        Token function = input.LT(-1);
        boolean named = function != null && (function.getType() == Tokens.LOWER || function.getType() == Tokens.UPPER);
        if (!startsArgument(1) || startsLine(1) || !endsTerm()) {
            return Optional.empty();
        }
        if (!named) {
            return Optional.of("all arguments go in one pair of parentheses: `f(a, b)`")
                    .filter(help -> functional && text(-1).equals(")"));
        }
        if (rule.name.equals("Expression") && rule.lastRule.equals("LambdaParameter")) {
            return Optional.of(LAMBDA);
        }
        List<String> arguments = new ArrayList<>();
        for (int i = 1; startsArgument(i) && !startsLine(i) && i <= 3; i++) {
            arguments.add(text(i).length() > 12 ? "…" : text(i));
        }
        return Optional.of(
                "arguments go in parentheses: `" + function.getText() + "(" + String.join(", ", arguments) + ")`");
    }

    /** Whether what was just read is a term, a pattern or the name of a definition, and no type or binder. */
    private boolean endsTerm() {
        return (rule.lastRule.matches(".*(Expression|Declaration|Clause|Arguments|Parts|Syntax|Stack|Conjunction)")
                        && !rule.lastRule.matches("(Type|Kind|Xtor|Field).*"))
                || rule.lastRule.equals("LambdaParameter")
                || text(-2).equals("def");
    }

    private boolean startsArgument(int ahead) {
        int type = input.LA(ahead);
        return type == Tokens.LOWER
                || type == Tokens.UPPER
                || type == Tokens.DIGITS
                || type == Tokens.FLOAT
                || type == Tokens.STRING
                || text(ahead).matches("true|false");
    }

    private boolean startsLine(int ahead) {
        return input.LT(ahead).getCharPositionInLine() == 0;
    }

    private String text(int ahead) {
        Token token = input.LT(ahead);
        return token == null || token.getType() == Token.EOF ? "" : token.getText();
    }
}
