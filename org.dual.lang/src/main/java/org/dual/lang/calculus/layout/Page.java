package org.dual.lang.calculus.layout;

import java.util.List;

/** Lays a document out. Breaks wait for the next text, so they never pile up or leave spaces at the end of a line. */
final class Page {
    private static final int INDENT = 2;

    /** Deeper code stays at this column, or the output would grow with the square of the depth. */
    private static final int DEEPEST_INDENT = 48;

    private final int width;
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();
    private final List<MarkedText.Mark> marks;
    private int column;
    private int waitingBreaks;
    private boolean waitingSpace;

    /** Notes the marked parts in a list, unless that is null. */
    Page(int width, String lineEnd, List<MarkedText.Mark> marks) {
        this.marks = marks;
        this.width = width;
        this.lineEnd = lineEnd;
    }

    String write(Doc doc) {
        lay(doc, 0, 0);
        return waitingBreaks > 0 && !out.isEmpty() ? out + lineEnd : out.toString();
    }

    /** Lays out a document that is followed by {@code trail} columns which cannot be broken. */
    private void lay(Doc doc, int indent, int trail) {
        int start = out.length();
        switch (doc.shape) {
            case TEXT -> text(doc.text);
            case BREAK -> breakLine(1, indent);
            case BLANK_LINE -> breakLine(2, indent);
            case END_OF_LINE -> {
                out.append(out.isEmpty() ? "" : " ").append(doc.text);
                breakLine(1, indent);
            }
            case SEQUENCE -> sequence(doc.parts, indent, trail);
            case INDENT -> lay(doc.parts.get(0), deeper(indent), trail);
            case ALIGN -> lay(doc.parts.get(0), column <= DEEPEST_INDENT ? column : deeper(indent), trail);
            case GROUP -> group(doc.parts.get(0), indent, trail);
            case UNBROKEN -> flat(doc.parts.get(0));
            case HUG, FLOW -> follow(doc, indent, trail);
        }
        mark(doc, start);
    }

    /** The white space that was waiting before a part does not belong to it. */
    private void mark(Doc doc, int lengthBefore) {
        if (marks != null && doc.tag != null) {
            int start = lengthBefore;
            while (start < out.length() && Character.isWhitespace(out.charAt(start))) {
                start++;
            }
            marks.add(new MarkedText.Mark(doc.tag, start, out.length()));
        }
    }

    private void sequence(List<Doc> parts, int indent, int trail) {
        int[] trails = new int[parts.size()];
        int following = trail;
        for (int i = parts.size() - 1; i >= 0; i--) {
            trails[i] = following;
            following = reach(parts.get(i), following);
        }
        for (int i = 0; i < parts.size(); i++) {
            lay(parts.get(i), indent, trails[i]);
        }
    }

    private void group(Doc doc, int indent, int trail) {
        if (fits(column, doc.width, trail)) {
            flat(doc);
        } else {
            lay(doc, indent, trail);
        }
    }

    private void follow(Doc doc, int indent, int trail) {
        Doc inner = doc.parts.get(0);
        boolean wholeBelow = doc.shape == Doc.Shape.FLOW && fits(deeper(indent), inner.width, trail);
        boolean startsHere = inner.head > 0 && fits(column + 1, inner.head, inner.breakable ? 0 : trail);
        if (waitingBreaks == 0 && (fits(column, doc.width, trail) || (startsHere && !wholeBelow))) {
            text(" ");
            group(inner, indent, trail);
        } else {
            breakLine(1, deeper(indent));
            group(inner, deeper(indent), trail);
        }
    }

    private void flat(Doc doc) {
        int start = out.length();
        switch (doc.shape) {
            case TEXT -> text(doc.text);
            case BREAK, HUG, FLOW -> text(" ");
            default -> {}
        }
        for (Doc part : doc.parts) {
            flat(part);
        }
        mark(doc, start);
    }

    private boolean fits(int start, int length, int trail) {
        return length < Doc.UNBOUNDED && (width == Doc.UNBOUNDED || start + length + trail <= width);
    }

    private static int reach(Doc doc, int trail) {
        return doc.breakable ? doc.head : Math.min(doc.width + trail, Doc.UNBOUNDED);
    }

    private int deeper(int indent) {
        return Math.min(indent + INDENT, Math.min(DEEPEST_INDENT, width / 2));
    }

    private void breakLine(int count, int indent) {
        waitingBreaks = Math.max(waitingBreaks, count);
        waitingSpace = false;
        column = indent;
    }

    private void text(String text) {
        if (text.equals(" ")) {
            column += waitingBreaks == 0 && !waitingSpace ? 1 : 0;
            waitingSpace = waitingBreaks == 0;
        } else if (!text.isEmpty()) {
            if (waitingBreaks > 0 && !out.isEmpty()) {
                out.append(lineEnd.repeat(waitingBreaks)).append(" ".repeat(column));
            }
            out.append(waitingSpace ? " " : "").append(text);
            waitingBreaks = 0;
            waitingSpace = false;
            column += text.codePointCount(0, text.length());
        }
    }
}
