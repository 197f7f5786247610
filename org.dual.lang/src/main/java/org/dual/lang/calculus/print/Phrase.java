package org.dual.lang.calculus.print;

import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms.Piece;

/**
 * A printed expression, before it is known whether it needs parentheses.
 *
 * @param block whether it ends in a body that can go on below
 */
record Phrase(Doc doc, Level level, boolean block) {
    /** How tightly an expression binds. An open one, and a {@code mu}, reach as far right as they can. */
    enum Level {
        OPEN,
        OR,
        AND,
        COMPARISON,
        STACK,
        SUM,
        PRODUCT,
        UNARY,
        ATOM
    }

    static Phrase atom(Doc doc) {
        return new Phrase(doc, Level.ATOM, false);
    }

    static Phrase infix(Piece left, String symbol, Piece right, Level level) {
        return new Phrase(Doc.of(left.doc(), right.following(Doc.text(symbol + " "))), level, false);
    }

    Piece at(Level wanted) {
        Doc whole = level == Level.OPEN ? Doc.group(doc) : doc;
        return new Piece(level.compareTo(wanted) < 0 ? Doc.of(Doc.text("("), whole, Doc.text(")")) : whole, block);
    }

    Phrase marked(Object tag) {
        return new Phrase(doc.marked(tag), level, block);
    }
}
