package org.dual.lang.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.source.FileText;

/** What formatting must keep, whatever the text. */
final class RoundTrip {
    private RoundTrip() {}

    static void check(String text) {
        String formatted = format(text, Notation.KEEP);
        assertEquals(tokens(text), tokens(formatted), formatted);
        assertEquals(formatted, format(formatted, Notation.KEEP));
        String unicode = format(text, Notation.UNICODE);
        assertEquals(unicode, format(unicode, Notation.UNICODE));
        assertEquals(tokens(format(text, Notation.ASCII)), tokens(format(unicode, Notation.ASCII)));
    }

    static String format(String text, Notation notation) {
        return attempt(text, notation).orElseThrow(() -> new AssertionError("does not parse:\n" + text));
    }

    static Optional<String> attempt(String text, Notation notation) {
        return SourceFormatter.format(
                DualResource.parse("example.dual", FileText.of(text)).root(), notation);
    }

    /** The code and the comments, in order. */
    static List<String> tokens(String text) {
        return Tokens.of(text).stream()
                .filter(token -> token.getType() != Tokens.SPACE)
                .map(CommonToken::getText)
                .toList();
    }
}
