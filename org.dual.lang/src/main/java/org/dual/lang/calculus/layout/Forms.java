package org.dual.lang.calculus.layout;

import java.util.ArrayList;
import java.util.List;

/** How the constructs of Dual are laid out. The printers and the formatter share these, so that their output agrees. */
public final class Forms {
    public static final int PAGE_WIDTH = 120;

    /** A part of a construct, and whether it ends in a {@code mu} or a match, whose body can go on below. */
    public record Piece(Doc doc, boolean block) {
        public static Piece plain(Doc doc) {
            return new Piece(doc, false);
        }

        /** This piece, after what precedes it and after a symbol of its own. */
        public Doc following(Doc symbol) {
            return block ? Doc.hug(symbol, doc) : Doc.flow(symbol, doc);
        }
    }

    private Forms() {}

    /** Items that fill lines between brackets. Each but the last already ends in its comma. */
    public static Doc bracketed(Doc open, List<Piece> items, Doc close) {
        List<Doc> parts = new ArrayList<>(List.of(open));
        for (Piece item : items) {
            parts.add(parts.size() == 1 ? item.doc() : Doc.flow(item.doc()));
        }
        parts.add(close);
        return Doc.of(parts);
    }

    /** Items between brackets, with commas put in. */
    public static Doc list(String open, List<Piece> items, String close) {
        List<Piece> separated = new ArrayList<>();
        for (Piece item : items) {
            boolean last = separated.size() == items.size() - 1;
            separated.add(last ? item : new Piece(Doc.of(item.doc(), Doc.text(",")), item.block()));
        }
        return bracketed(Doc.text(open), separated, Doc.text(close));
    }

    /** Braces around clauses or xtors: all on one line, or one to a line. */
    public static Doc braced(Doc opening, Doc items, Doc close) {
        return Doc.group(opening, Doc.indent(Doc.LINE, items), Doc.LINE, close);
    }

    /** A pattern, which is kept on one line unless it is long. */
    public static Doc pattern(Doc pattern) {
        return Doc.unbroken(pattern, PAGE_WIDTH / 2);
    }

    /** Something that introduces a command, as {@code mu k.} and {@code pattern =>} do, and that command. */
    public static Doc introducing(Doc introduction, Doc command) {
        return Doc.of(introduction, Doc.hang(Doc.group(command)));
    }

    /** Like {@link #introducing}, but the command is not indented. */
    public static Doc continuing(Doc introduction, Doc command) {
        return Doc.of(introduction, Doc.group(Doc.LINE, Doc.group(command)));
    }

    /** What follows the {@code =} of a definition or a {@code let}. */
    public static Doc value(Piece value) {
        return value.block() ? Doc.flow(value.doc()) : Doc.hang(value.doc());
    }

    /** A conditional. The {@code else} of a chain of them stays level with the first {@code if}. */
    public static Doc conditional(Doc test, Doc whenTrue, Doc otherwise, Doc whenFalse, boolean chained) {
        Doc last = chained ? Doc.of(otherwise, Doc.SPACE, whenFalse) : introducing(otherwise, whenFalse);
        return Doc.group(introducing(test, whenTrue), Doc.LINE, last);
    }
}
