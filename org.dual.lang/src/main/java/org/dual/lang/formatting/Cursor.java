package org.dual.lang.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.antlr.runtime.CommonToken;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;
import org.dual.lang.parsing.Tokens;

/**
 * Hands out the tokens of a file in order, each with the comments before it. A layout can only choose the spaces
 * between them, so it cannot lose, double or reorder anything.
 */
final class Cursor {
    private final List<CommonToken> tokens;
    private final Notation notation;
    private final String lineEnd;
    private int position;
    private String written;
    private String word;
    private Gap gap;

    Cursor(String text, Notation notation, String lineEnd) {
        this.tokens = Tokens.of(text);
        this.notation = notation;
        this.lineEnd = lineEnd;
        advanceTo(0);
    }

    /** The next token in ASCII spelling; empty at the end of the file. */
    String peek() {
        return word;
    }

    boolean at(String ascii) {
        return word.equals(ascii);
    }

    /** Whether the token after the next is the given one. */
    boolean isFollowedBy(String text) {
        int after = skipHidden(position + 1);
        return after < tokens.size() && tokens.get(after).getText().equals(text);
    }

    boolean atTypeName() {
        int type = position < tokens.size() ? tokens.get(position).getType() : Tokens.SPACE;
        return type == Tokens.UPPER || type == Tokens.DIGITS || at("Top") || at("Bot");
    }

    boolean atLineStart() {
        return gap.breaks() > 0;
    }

    Doc take() {
        return emit(notation.spell(written, false));
    }

    /** Takes a token that has a symbol in this place only, such as the {@code <} of a cut. */
    Doc takeSymbol() {
        return emit(notation.spell(written, true));
    }

    Doc takeAsWritten() {
        return emit(written);
    }

    /** Takes a prefix: a word is followed by a space, a symbol is not. */
    Doc takePrefix() {
        char first = notation.spell(written, false).charAt(0);
        return first < 0x80 && Character.isLetter(first) ? Doc.of(take(), Doc.SPACE) : take();
    }

    /** Takes a token with a space on either side. */
    Doc takeSpaced() {
        return Doc.of(Doc.SPACE, take(), Doc.SPACE);
    }

    Doc takeIf(String ascii) {
        return at(ascii) ? take() : Doc.EMPTY;
    }

    /** Takes the comments that end lines before the next token, so that they break no group which starts there. */
    Doc comments() {
        Doc lines = gap.lines().orElse(Doc.EMPTY);
        gap = gap.lines().isPresent() ? new Gap(gap.breaks(), Optional.empty(), gap.inline()) : gap;
        return lines;
    }

    /** The line break before the next token as it was written, or {@code otherwise} if there was none. */
    Doc keptBreak(Doc otherwise) {
        return gap.lines().isPresent() ? comments() : atLineStart() ? Gap.written(gap.breaks()) : otherwise;
    }

    /** Like {@link #keptBreak}, for places where a blank line means nothing. Empty if there was no break. */
    Doc keptLine() {
        return atLineStart() ? Doc.of(Doc.NEWLINE, comments()) : Doc.EMPTY;
    }

    /** Takes a token after which an indented line may start, and the break if one did. */
    Doc takeOpener() {
        return Doc.of(take(), Doc.indent(keptLine()));
    }

    /** Takes a bracketed list if the given bracket comes next. Brackets that stood on lines apart from it stay so. */
    Piece list(String open, Supplier<Piece> item) {
        if (!at(open)) {
            return Piece.plain(Doc.EMPTY);
        }
        Doc opening = take();
        boolean opensLine = atLineStart();
        List<Piece> items = new ArrayList<>();
        while (!at(")") && !at("]")) {
            Doc before = keptLine();
            Piece piece = item.get();
            Doc doc = Doc.of(before, piece.doc(), takeIf(","));
            items.add(new Piece(items.isEmpty() && before != Doc.EMPTY ? Doc.indent(doc) : doc, piece.block()));
        }
        boolean closesLine = opensLine && !items.isEmpty() && atLineStart();
        Doc closing = closesLine ? Doc.of(Doc.indent(comments()), Doc.NEWLINE, take()) : take();
        return new Piece(
                Forms.bracketed(opening, items, closing),
                closesLine || (!items.isEmpty() && Lists.last(items).block()));
    }

    /** Takes the items after an opening brace, and the closing one. They stay one to a line if they were. */
    Doc braced(Doc opening, Supplier<Doc> item) {
        if (at("}")) {
            return Doc.of(opening, Doc.indent(comments()), take());
        }
        List<Doc> parts = new ArrayList<>(List.of(keptLine()));
        while (!at("}")) {
            parts.add(item.get());
            parts.add(takeIf(","));
            parts.add(at("}") ? comments() : keptBreak(Doc.LINE));
        }
        return Forms.braced(opening, Doc.of(parts), take());
    }

    private Doc emit(String text) {
        if (position == tokens.size()) {
            throw new IllegalStateException("the layout ran past the end of the file");
        }
        Doc token = Doc.text(text);
        Doc doc = gap.lines().isEmpty() && gap.inline() == Doc.EMPTY ? token : Doc.of(comments(), gap.inline(), token);
        advanceTo(position + 1);
        return doc;
    }

    private void advanceTo(int start) {
        position = skipHidden(start);
        boolean end = position == tokens.size();
        gap = Gap.of(tokens.subList(start, position), start == 0, end, lineEnd);
        written = end ? "" : tokens.get(position).getText();
        word = Notation.ascii(written);
    }

    private int skipHidden(int start) {
        int index = start;
        while (index < tokens.size() && isHidden(tokens.get(index).getType())) {
            index++;
        }
        return index;
    }

    private static boolean isHidden(int type) {
        return type == Tokens.SPACE || type == Tokens.LINE_COMMENT || type == Tokens.BLOCK_COMMENT;
    }
}
