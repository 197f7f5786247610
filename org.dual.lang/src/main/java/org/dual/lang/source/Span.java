package org.dual.lang.source;

/** The text of a source from one offset up to another. */
public record Span(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.line(start);
    }

    public int column() {
        return source.column(start);
    }

    public Span atStart() {
        return new Span(source, start, start);
    }

    public Span atEnd() {
        return new Span(source, end, end);
    }

    /** {@code FILE:LINE:COLUMN}. */
    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
