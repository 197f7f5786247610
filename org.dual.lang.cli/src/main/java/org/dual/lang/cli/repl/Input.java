package org.dual.lang.cli.repl;

import java.util.List;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.source.Code;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;

/** What the user typed: declarations, a command or an expression. */
record Input(Span span) {
    private static final Set<String> DECLARING =
            Set.of("def", "data", "codata", "type", "law", "iso", "import", "pragma");
    private static final Set<String> COMMANDING = Set.of("<", "⟨", "let", "if");
    private static final Set<Integer> HIDDEN = Set.of(Tokens.SPACE, Tokens.LINE_COMMENT, Tokens.BLOCK_COMMENT);

    static Input of(String text) {
        return new Input(new Span(new Source("input", text), 0, text.length()));
    }

    /** The input without its first characters, and without the spaces after them. */
    Input from(int offset) {
        int length = span.text().substring(offset).stripLeading().length();
        return new Input(new Span(span.source(), span.end() - length, span.end()));
    }

    /** The tokens, without spaces and comments. */
    List<String> words() {
        return Tokens.of(span.text()).stream()
                .filter(token -> !HIDDEN.contains(token.getType()))
                .map(CommonToken::getText)
                .toList();
    }

    boolean declares() {
        return words().stream().limit(1).anyMatch(DECLARING::contains);
    }

    /** Whether it can only be a command. A lone call may be an expression too. */
    boolean commands() {
        List<String> words = words();
        if (words.isEmpty() || COMMANDING.contains(words.get(0))) {
            return !words.isEmpty();
        }
        int depth = 0;
        for (String word : words) {
            depth += Set.of("(", "[", "{").contains(word)
                    ? 1
                    : Set.of(")", "]", "}").contains(word) ? -1 : 0;
            if (depth == 0 && (word.equals(";") || word.matches("(mu|μ|µ)[~\u0303]?"))) {
                return word.equals(";");
            }
        }
        return false;
    }

    /** Whether it ends too early, so that another line may complete it. */
    boolean isIncomplete() {
        String heading = declares() ? "" : commands() ? "def it = " : "def it: Int = ";
        String text = heading + span.text();
        return !words().isEmpty()
                && Session.syntaxErrors(Session.parse(text)).stream()
                        .limit(1)
                        .anyMatch(error -> error.code() == Code.UNCLOSED
                                ? text.startsWith("/*", error.span().start())
                                : Input.of(text)
                                        .from(error.span().start())
                                        .words()
                                        .isEmpty());
    }
}
