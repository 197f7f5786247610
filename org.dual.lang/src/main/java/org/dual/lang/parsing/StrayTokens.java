package org.dual.lang.parsing;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.dual.lang.source.Code;

/** Explains text that is no token: what it probably is, and what to type in its place. */
final class StrayTokens {
    private static final String CURLY_QUOTES = "“”„‟‘’«»";
    private static final Map<String, String> LOOK_ALIKES = Map.ofEntries(
            Map.entry("‐‑‒–—―", "-"),
            Map.entry("\u2329\u3008‹❬", "⟨"),
            Map.entry("\u232A\u3009›❭", "⟩"),
            Map.entry("∥║", "||"),
            Map.entry("∣│¦", "|"),
            Map.entry("∙⋅•\u0387・", "·"),
            Map.entry("×∗⨂", "*"),
            Map.entry("⨁", "⊕"),
            Map.entry("÷∕⁄", "/"),
            Map.entry("⟶➝➔↦", "->"),
            Map.entry("⟹⇨", "=>"),
            Map.entry("∼≃≅˜\u0303", "~"),
            Map.entry("≤⩽", "<="),
            Map.entry("≥⩾", ">="),
            Map.entry("≠", "!="),
            Map.entry("′´", "'"),
            Map.entry("⟂", "⊥"),
            Map.entry("⊝", "⊖"),
            Map.entry("∶", ":"),
            Map.entry("^", "++"),
            Map.entry("∧", "&&"),
            Map.entry("∨", "||"));

    private StrayTokens() {}

    static SyntaxProblem explain(Token token) {
        String text = token.getText();
        int start = ((CommonToken) token).getStartIndex();
        if (text.startsWith("/*")) {
            return SyntaxProblem.at(start, start + 2, Code.UNCLOSED, "this comment is never closed")
                    .withHelp("end it with `*/`");
        }
        if (text.startsWith("\"")) {
            return SyntaxProblem.at(token, Code.UNCLOSED, "this string is not closed on its line")
                    .withHelp("end it with a straight quote `\"`; a line break inside a string is written `\\n`");
        }
        if (text.equals("\0")) {
            return nul(start);
        }
        if (CURLY_QUOTES.contains(text)) {
            return SyntaxProblem.at(token, Code.STRAY_CHARACTER, "curly quote " + describe(text))
                    .withHelp("strings are written between straight quotes: \"text\"")
                    .replacing(token, "\"");
        }
        SyntaxProblem problem = SyntaxProblem.at(token, Code.STRAY_CHARACTER, "unexpected character " + describe(text));
        return meant(text)
                .map(meant -> problem.withHelp("it looks like `" + meant + "`; write that instead")
                        .replacing(token, meant))
                .orElse(problem.withHelp("remove it, or move it into a string or a comment"));
    }

    static SyntaxProblem nul(int offset) {
        return SyntaxProblem.at(offset, offset + 1, Code.ENCODING, "the file holds a NUL character")
                .withHelp("it is not text, or it is UTF-16 without a byte-order mark; save it as UTF-8");
    }

    private static Optional<String> meant(String text) {
        return LOOK_ALIKES.entrySet().stream()
                .filter(entry -> entry.getKey().contains(text))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.of(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .filter(Tokens::isKeyword));
    }

    private static String describe(String text) {
        int character = text.codePointAt(0);
        if (character > ' ' && character < 0x7F) {
            return "`" + text + "`";
        }
        String shown = text.matches("[\\p{C}\\p{M}]") ? "" : "`" + text + "` ";
        String name = Character.isDefined(character) ? " " + Character.getName(character) : "";
        return shown + String.format(Locale.ROOT, "(U+%04X%s)", character, name);
    }
}
