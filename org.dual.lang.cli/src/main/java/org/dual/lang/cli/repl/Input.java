package org.dual.lang.cli.repl;

import java.util.List;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;

/** What the user typed: declarations, a command or an expression. */
record Input(Span span) {
    private static final Set<String> DECLARING =
            Set.of("def", "data", "codata", "type", "law", "iso", "import", "pragma");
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

    /** Whether it is {@code x = e}, or a {@code let} with no {@code in}. */
    boolean binds() {
        List<String> words = words();
        return words.indexOf("=") == 1 || (words.indexOf("let") == 0 && !words.contains("in"));
    }

    boolean choosesLanguage() {
        return words().stream().limit(2).toList().equals(List.of("pragma", "functional"));
    }
}
