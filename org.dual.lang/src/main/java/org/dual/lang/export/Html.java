package org.dual.lang.export;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.MarkedText;
import org.dual.lang.calculus.layout.Token;

/** Users' text and code as HTML. */
final class Html {
    private static final Map<String, String> SIGNS =
            Map.of("||", "‖", "<", "⟨", ">", "⟩", "mu", "μ", " . ", " · ", ". ", "· ", "=>", "⇒", "...", "…", "-", "−");

    /** The style sheet draws the tilde, since many fixed-width fonts would put it on the next letter. */
    private static final String MU_TILDE = "<b class=\"tilde\">μ</b>";

    private static final CharMatcher CONTROLS = CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\t\n"));

    private Html() {}

    /** Safe in an element and in a quoted attribute. Control characters are replaced one for one. */
    static String escape(String text) {
        return CONTROLS.replaceFrom(text, '\uFFFD')
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;");
    }

    /** One block for each line, so that a line that is still too long wraps at its own indent. */
    static String code(Doc phrase, int width) {
        StringBuilder html = new StringBuilder();
        for (MarkedText.Line line : phrase.layOut(width).lines()) {
            html.append("<p style=\"--indent:").append(line.indent()).append("\">");
            boolean afterMu = false;
            for (Token token : line.tokens()) {
                html.append(afterMu ? "" : token(token));
                afterMu = isMu(token);
            }
            html.append("</p>");
        }
        return html.toString();
    }

    /** The paper leaves no space between an abstraction's sign and its binder. */
    static boolean isMu(Token token) {
        return token.role() == Token.Role.KEYWORD && token.text().startsWith("mu");
    }

    private static String token(Token token) {
        String sign = escape(SIGNS.getOrDefault(token.text(), token.text()));
        return switch (token.role()) {
            case SPACE, SYMBOL -> sign;
            case KEYWORD, DISCIPLINE, SUBSCRIPT -> token.text().equals("mu~") ? MU_TILDE : "<b>" + sign + "</b>";
            case VARIABLE -> "<var>" + escape(token.text()) + "</var>";
            case COVARIABLE -> "<var class=\"co\">" + escape(token.text()) + "</var>";
            case LITERAL -> "<samp>" + escape(token.text()) + "</samp>";
            case CONSTANT, DEFINITION -> "<dfn>" + escape(token.text()) + "</dfn>";
        };
    }

    static String resource(String name) {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
