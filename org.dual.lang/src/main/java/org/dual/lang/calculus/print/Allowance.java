package org.dual.lang.calculus.print;

import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Token;

/** How much more of a term may be written. */
final class Allowance {
    static final Doc ELLIPSIS = Doc.text("...");
    private static final int CHARACTERS_PER_NODE = 16;

    private final Sketch.Detail detail;
    private int nodes;
    private int depth;

    Allowance(Sketch.Detail detail) {
        this.detail = detail;
        this.nodes = detail.nodes();
    }

    void renew() {
        nodes = detail.nodes();
    }

    boolean isSpent() {
        return nodes <= 0;
    }

    /** Whether there is room for another node. */
    boolean take() {
        return nodes-- > 0;
    }

    /** Whether there is room for a node with parts, which must then be left again. */
    boolean enter() {
        boolean fits = take() && depth < detail.depth();
        depth += fits ? 1 : 0;
        return fits;
    }

    void leave() {
        depth--;
    }

    /** A literal, or the beginning of a long string. */
    Doc literal(Object value) {
        Object shown = value;
        if (value instanceof String text) {
            int end = Math.min(text.length(), (isSpent() ? Sketch.Detail.BRIEF : detail).characters());
            nodes -= end / CHARACTERS_PER_NODE;
            shown = text.substring(
                    0, end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end);
        }
        Doc doc = new Token(Token.Role.LITERAL, Printer.literal(shown)).doc();
        return shown.equals(value) ? doc : Doc.of(doc, ELLIPSIS);
    }
}
