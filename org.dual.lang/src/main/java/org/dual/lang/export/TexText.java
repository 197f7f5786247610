package org.dual.lang.export;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Users' text for pdflatex with its default fonts: in ASCII, and never read as commands. */
final class TexText {
    private static final List<String> SMALL_GREEK = List.of(
            ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi"
                            + " \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega")
                    .split(" "));
    private static final List<String> CAPITAL_GREEK = List.of(
            ("A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X \\Psi"
                            + " \\Omega")
                    .split(" "));

    /** Combining marks, and at the same positions the accent commands for them. */
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

    private static final String ACCENTS = "`'^~=u.\"rHvc";
    private static final Map<Character, String> LETTERS =
            Map.of('ß', "ss", 'æ', "ae", 'Æ', "AE", 'œ', "oe", 'Œ', "OE", 'ø', "o", 'Ø', "O", 'ł', "l", 'Ł', "L");

    private TexText() {}

    /** A name, for text mode. */
    static String name(String text) {
        return spell(text, false);
    }

    /** Any text, for the typewriter font, which has all of ASCII in its place. */
    static String verbatim(String text) {
        return spell(text, true);
    }

    private static String spell(String text, boolean typewriter) {
        return text.codePoints().mapToObj(point -> character(point, typewriter)).collect(Collectors.joining());
    }

    private static String character(int point, boolean typewriter) {
        if (point < 0x80 && Character.isLetterOrDigit(point)) {
            return Character.toString(point);
        }
        if (point == ' ') {
            return "\\ ";
        }
        if (point > ' ' && point < 0x7F) {
            String symbol = "\\symbol{" + point + "}";
            return typewriter
                    ? symbol + "{}"
                    : point == '\'' ? "$'$" : point == '_' ? "\\_" : "\\texttt{" + symbol + "}";
        }
        if (point >= '₀' && point <= '₉') {
            return "$_" + (point - '₀') + "$";
        }
        if (Character.isBmpCodePoint(point) && LETTERS.containsKey((char) point)) {
            return "\\" + LETTERS.get((char) point) + "{}";
        }
        return greek(point)
                .or(() -> Tex.sign(Character.toString(point)))
                .map(math -> "$" + math + "$")
                .or(() -> accented(point, typewriter))
                .orElseGet(() -> "\\dualchar{%04X}".formatted(point));
    }

    private static Optional<String> greek(int point) {
        if (point >= 'α' && point <= 'ω') {
            return Optional.of(SMALL_GREEK.get(point - 'α'));
        }
        return point >= 'Α' && point <= 'Ω'
                ? Optional.of("\\mathrm{" + CAPITAL_GREEK.get(point - 'Α') + "}")
                : Optional.empty();
    }

    private static Optional<String> accented(int point, boolean typewriter) {
        String parts = Normalizer.normalize(Character.toString(point), Normalizer.Form.NFD);
        int mark = parts.length() == 2 ? MARKS.indexOf(parts.charAt(1)) : -1;
        if (mark < 0 || (parts.charAt(0) >= 0x80 && greek(parts.charAt(0)).isEmpty())) {
            return Optional.empty();
        }
        if (parts.charAt(0) >= 0x80) {
            String accent = ACCENTS.charAt(mark) == '"' ? "\\ddot" : "\\acute";
            return greek(parts.charAt(0)).map(letter -> "$" + accent + "{" + letter + "}$");
        }
        return Optional.of("\\" + ACCENTS.charAt(mark) + "{" + character(parts.charAt(0), typewriter) + "}");
    }
}
