package org.dual.lang.calculus.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Text with places where a line may break, after Wadler's prettier printer. Every document knows its own measures, so
 * {@link #render} decides each break in constant time.
 */
public final class Doc {
    /** The width of what cannot stand on one line. As a page width, it turns optional breaks off. */
    public static final int UNBOUNDED = 1 << 29;

    public static final Doc EMPTY = text("");
    public static final Doc SPACE = text(" ");

    /** A space, or a line break if the enclosing group does not fit. */
    public static final Doc LINE = new Doc(Shape.BREAK, "", List.of(), 1, 0, true);

    public static final Doc NEWLINE = new Doc(Shape.BREAK, "", List.of(), UNBOUNDED, 0, true);
    public static final Doc BLANK_LINE = new Doc(Shape.BLANK_LINE, "", List.of(), UNBOUNDED, 0, true);

    enum Shape {
        TEXT,
        BREAK,
        BLANK_LINE,
        END_OF_LINE,
        SEQUENCE,
        INDENT,
        ALIGN,
        GROUP,
        UNBROKEN,
        HUG,
        FLOW
    }

    final Shape shape;
    final String text;
    final List<Doc> parts;

    /** The width on one line. */
    final int width;

    /** The width up to the first place where a line may break. */
    final int head;

    final boolean breakable;

    /** What this part stands for, or null. */
    final Object tag;

    private Doc(Shape shape, String text, List<Doc> parts, int width, int head, boolean breakable) {
        this(shape, text, parts, width, head, breakable, null);
    }

    private Doc(Shape shape, String text, List<Doc> parts, int width, int head, boolean breakable, Object tag) {
        this.tag = tag;
        this.shape = shape;
        this.text = text;
        this.parts = parts;
        this.width = Math.min(width, UNBOUNDED);
        this.head = Math.min(head, UNBOUNDED);
        this.breakable = breakable;
    }

    public static Doc text(String text) {
        int width = text.codePointCount(0, text.length());
        return new Doc(Shape.TEXT, text, List.of(), width, width, false);
    }

    /** Text that joins the line written last, even across a break, and ends it: a trailing comment. */
    public static Doc endOfLine(String text) {
        return new Doc(Shape.END_OF_LINE, text, List.of(), UNBOUNDED, 0, true);
    }

    public static Doc of(Doc... parts) {
        return of(Arrays.asList(parts));
    }

    public static Doc of(List<Doc> parts) {
        int width = 0;
        int head = 0;
        boolean breakable = false;
        for (Doc part : parts) {
            width = Math.min(width + part.width, UNBOUNDED);
            head = breakable ? head : Math.min(head + part.head, UNBOUNDED);
            breakable |= part.breakable;
        }
        return parts.size() == 1 ? parts.get(0) : new Doc(Shape.SEQUENCE, "", parts, width, head, breakable);
    }

    public static Doc join(Doc separator, List<Doc> items) {
        List<Doc> parts = new ArrayList<>();
        for (Doc item : items) {
            if (!parts.isEmpty()) {
                parts.add(separator);
            }
            parts.add(item);
        }
        return of(parts);
    }

    /** Indents the lines that start inside the parts by one step. */
    public static Doc indent(Doc... parts) {
        return around(Shape.INDENT, of(parts));
    }

    /** Starts the lines inside the parts at the column where the parts start. */
    public static Doc align(Doc... parts) {
        return around(Shape.ALIGN, of(parts));
    }

    /** Stands on one line if it fits; otherwise all its own {@link #LINE}s break. */
    public static Doc group(Doc... parts) {
        return around(Shape.GROUP, of(parts));
    }

    /** Never breaks a document that is no wider than the limit. */
    public static Doc unbroken(Doc doc, int limit) {
        return doc.width > limit ? doc : new Doc(Shape.UNBROKEN, "", List.of(doc), doc.width, doc.width, false);
    }

    /** Follows after a space if all of it fits, and otherwise starts an indented line. */
    public static Doc hang(Doc... parts) {
        return group(indent(LINE, of(parts)));
    }

    /** Follows after a space if its beginning fits, and otherwise starts an indented line. */
    public static Doc hug(Doc... parts) {
        return after(Shape.HUG, of(parts));
    }

    /** Like {@link #hug}, but also starts an indented line if that keeps it in one piece. */
    public static Doc flow(Doc... parts) {
        return after(Shape.FLOW, of(parts));
    }

    private static Doc around(Shape shape, Doc inner) {
        return new Doc(shape, "", List.of(inner), inner.width, inner.head, inner.breakable);
    }

    private static Doc after(Shape shape, Doc inner) {
        return new Doc(shape, "", List.of(inner), 1 + inner.width, 0, true);
    }

    public String render(int pageWidth) {
        return render(pageWidth, "\n");
    }

    public String render(int pageWidth, String lineEnd) {
        return new Page(pageWidth, lineEnd, null).write(this);
    }

    /** The same document, whose range {@link #layOut} reports under a tag. */
    public Doc marked(Object newTag) {
        return tag == null
                ? new Doc(shape, text, parts, width, head, breakable, newTag)
                : around(Shape.SEQUENCE, this).marked(newTag);
    }

    public MarkedText layOut(int pageWidth) {
        List<MarkedText.Mark> marks = new ArrayList<>();
        return new MarkedText(new Page(pageWidth, "\n", marks).write(this), marks);
    }

    /** The text on one line. */
    public String text() {
        return render(UNBOUNDED);
    }

    public int width() {
        return width;
    }
}
