package org.dual.lang.source;

/** The first line of a span with a marker beneath. A long line is cut around the span. */
final class Excerpt {
    private static final int BEFORE = 100;
    private static final int AFTER = 140;

    private Excerpt() {}

    static String of(Span span) {
        Source source = span.source();
        int line = span.line();
        int start = Math.min(span.start(), source.lineEnd(line));
        int from = wholeCharacter(source, Math.max(source.lineStart(line), start - BEFORE));
        int to = wholeCharacter(source, Math.min(source.lineEnd(line), start + AFTER));
        String before = (from > source.lineStart(line) ? "…" : "") + visible(source, from, start);
        String marked = visible(source, start, Math.max(start, Math.min(span.end(), to)));
        String shown = before + visible(source, start, to) + (to < source.lineEnd(line) ? "…" : "");
        String number = "  " + line;
        return number + " | " + shown + "\n" + " ".repeat(number.length()) + " | " + " ".repeat(width(before))
                + "^".repeat(Math.max(1, width(marked))) + "\n";
    }

    private static int wholeCharacter(Source source, int offset) {
        boolean inside = offset > 0 && Character.isHighSurrogate(source.text().charAt(offset - 1));
        return inside ? offset - 1 : offset;
    }

    /** Control characters would move the marker, or reach the terminal as commands. */
    private static String visible(Source source, int from, int to) {
        return source.text().substring(from, to).replace("\t", "    ").replaceAll("\\p{Cc}", "\uFFFD");
    }

    private static int width(String text) {
        return text.codePoints().map(Excerpt::width).sum();
    }

    private static int width(int character) {
        int category = Character.getType(character);
        if (category == Character.NON_SPACING_MARK || category == Character.FORMAT) {
            return 0;
        }
        return Character.isIdeographic(character) || (character >= 0x1F300 && character < 0x1FB00) ? 2 : 1;
    }
}
