package org.dual.lang.cli.repl;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;

/** One file made of parts of others, which knows where each of its places came from. */
final class Composition {
    /** How a line of help points to a second place. */
    private static final Pattern PLACE = Pattern.compile("on line (\\d{1,9})(?:, column (\\d{1,9})$|(?=;))");

    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Span> origins = new TreeMap<>();

    /** Adds a part on lines of its own. */
    Composition add(Span part) {
        return add(part.text(), part);
    }

    /** Adds text that nobody wrote. What is wrong with it is blamed on the given place. */
    Composition add(String glue, Span blamed) {
        origins.put(text.length(), blamed);
        text.append(glue).append('\n');
        return this;
    }

    String text() {
        return text.toString();
    }

    /** A diagnostic of the composed file, placed where the text was written. Its fixes would not apply there. */
    Diagnostic original(Diagnostic found) {
        Span span = original(found.span());
        List<String> help = Lists.map(found.help(), line -> PLACE.matcher(line)
                .replaceAll(place ->
                        Matcher.quoteReplacement(original(place, found.span().source(), span.source()))));
        return new Diagnostic(found.code(), span, found.message(), help, List.of());
    }

    private String original(MatchResult place, Source composed, Source blamed) {
        int line = Integer.parseInt(place.group(1));
        if (line < 1 || line > composed.lineCount()) {
            return place.group();
        }
        int offset = composed.lineStart(line);
        while (place.group(2) != null
                && offset < composed.lineEnd(line)
                && composed.column(offset) < Integer.parseInt(place.group(2))) {
            offset++;
        }
        Span written = original(new Span(composed, offset, offset));
        return "on line " + written.line() + (place.group(2) == null ? "" : ", column " + written.column())
                + (written.source() == blamed ? "" : " of " + written.source().name());
    }

    /** Where a span of the composed file was written. */
    Span original(Span span) {
        if (origins.isEmpty()) {
            return span;
        }
        Span start = place(span.start());
        Span end = place(span.end());
        return start.source() == end.source() && start.start() <= end.start()
                ? new Span(start.source(), start.start(), end.start())
                : start;
    }

    private Span place(int offset) {
        Map.Entry<Integer, Span> part = origins.floorEntry(offset);
        Span origin = part.getValue();
        int original = Math.min(origin.start() + offset - part.getKey(), origin.end());
        return new Span(origin.source(), original, original);
    }
}
