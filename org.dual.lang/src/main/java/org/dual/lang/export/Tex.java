package org.dual.lang.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Token;

/** Code as LaTeX mathematics, with the macros that {@link LatexDocument} defines. */
final class Tex {
    private static final int PIECE = 24;
    private static final Map<String, String> SIGNS = table(
            """
            < \\langle{}   > \\rangle{}   mu \\mu{}   mu~ \\tilde\\mu{}   => {\\Rightarrow}   ... {\\ldots}
            { \\{   } \\}   | {|}   , {,}   : {:}   = {=}   + {+}   - {-}   ; {;}   . {.}
            → {\\to}   ⊕ {\\oplus}   ⊗ {\\otimes}   & {\\&}   ⅋ \\dualpar{}   ¬ {\\neg}   ⊖ {\\ominus}
            ⊤ {\\top}   ⊥ {\\bot}   ↓ {\\downarrow}   ↑ {\\uparrow}   ⇑ {\\Uparrow}   ⇓ {\\Downarrow}
            ∀ {\\forall}   ∃ {\\exists}   λ \\lambda{}   ≈ {\\approx}   ⊢ {\\vdash}   ∣ {\\mid}   · {\\cdot}
            ⟨ \\langle{}   ⟩ \\rangle{}   ‖ \\|   ⇒ {\\Rightarrow}   − {-}   … {\\ldots}   µ \\mu{}   || \\|
            -> {\\to}   need \\mathrm{need}   coneed \\mathrm{coneed}
            """);

    private Tex() {}

    private static Map<String, String> table(String pairs) {
        String[] words = pairs.strip().split("\\s+", -1);
        Map<String, String> table = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i], words[i + 1]);
        }
        return Map.copyOf(table);
    }

    static Optional<String> sign(String text) {
        return Optional.ofNullable(SIGNS.get(text));
    }

    /** Paragraphs, one for each line of the layout. */
    static String lines(Doc phrase, int width) {
        return phrase.layOut(width).lines().stream()
                .map(line -> "\\dualline{" + line.indent() + "}{" + math(line.tokens()) + "}")
                .collect(Collectors.joining("\n"));
    }

    static String math(Doc phrase) {
        return math(phrase.layOut(Doc.UNBOUNDED).lines().get(0).tokens());
    }

    /** Text that may be broken anywhere, for math mode. */
    static String verbatim(String text) {
        return pieces(text, piece -> "\\dualliteral{" + TexText.verbatim(piece) + "}");
    }

    /** TeX reads no input line beyond a fixed length, and breaks no formula unless it is allowed to. */
    private static String math(List<Token> tokens) {
        StringBuilder math = new StringBuilder();
        int lineStart = 0;
        boolean afterMu = false;
        for (Token token : tokens) {
            if (math.length() - lineStart > 100 && token.role() != Token.Role.SUBSCRIPT) {
                lineStart = math.append("\\penalty9000\n").length();
                math.append("{}");
            }
            math.append(afterMu ? "" : token(token));
            afterMu = Html.isMu(token);
        }
        return math.toString();
    }

    private static String token(Token token) {
        String text = token.text();
        return switch (token.role()) {
            case SPACE -> "\\dualspace{}";
            case VARIABLE, COVARIABLE -> variable(text);
            case CONSTANT, DEFINITION -> pieces(text, piece -> "\\dualconstant{" + TexText.name(piece) + "}");
            case LITERAL -> verbatim(text);
            case KEYWORD -> sign(text).orElse("\\dualkeyword{" + text + "}");
            case DISCIPLINE -> discipline(text);
            case SUBSCRIPT -> "_{" + discipline(text) + "}";
            case SYMBOL -> text.endsWith(". ") ? "\\cdot{}" : sign(text).orElse(text);
        };
    }

    private static String discipline(String text) {
        return sign(text).orElse("\\mathrm{" + text + "}");
    }

    /** Digits at the end of a name are set as an index. */
    private static String variable(String text) {
        int stem = text.length();
        while (stem > 1
                && text.length() - stem < PIECE
                && Character.isDigit(text.charAt(stem - 1))
                && text.charAt(stem - 1) < 0x80) {
            stem--;
        }
        if (text.charAt(stem - 1) == '_') {
            stem = text.length();
        }
        String name = pieces(text.substring(0, stem), piece -> "\\dualname{" + TexText.name(piece) + "}");
        return stem == text.length() ? name : name + "_{" + text.substring(stem) + "}";
    }

    private static String pieces(String text, UnaryOperator<String> box) {
        int[] points = text.codePoints().toArray();
        StringJoiner joined = new StringJoiner("\\allowbreak\n");
        for (int from = 0; from < points.length; from += PIECE) {
            joined.add(box.apply(new String(points, from, Math.min(PIECE, points.length - from))));
        }
        return joined.toString();
    }
}
