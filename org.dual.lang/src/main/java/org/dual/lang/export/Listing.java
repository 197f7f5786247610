package org.dual.lang.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;

/** The source lines that a page shows: all of a small file, and of a large one those near a step. */
final class Listing {
    private static final int SMALL_FILE = 200_000;
    private static final int CONTEXT = 12;
    private static final int LONGEST_LINE = 20_000;

    private final Map<Source, NavigableSet<Integer>> files = new LinkedHashMap<>();
    private long characters;

    /** Includes a span, and returns its file's index, then line and offset in the line of its start and its end. */
    List<Integer> add(Span span) {
        Source source = span.source();
        boolean small = source.text().length() <= SMALL_FILE;
        if (!small || !files.containsKey(source)) {
            int context = small ? source.lineCount() : CONTEXT;
            NavigableSet<Integer> lines = files.computeIfAbsent(source, key -> new TreeSet<>());
            IntStream.rangeClosed(
                            Math.max(1, span.line() - context), Math.min(source.lineCount(), span.line() + context))
                    .filter(lines::add)
                    .forEach(line -> characters += text(source, line).length());
        }
        int last = source.line(span.end());
        return List.of(
                sources().indexOf(source),
                span.line(),
                span.start() - source.lineStart(span.line()),
                last,
                span.end() - source.lineStart(last));
    }

    List<Source> sources() {
        return List.copyOf(files.keySet());
    }

    NavigableSet<Integer> lines(Source source) {
        return files.get(source);
    }

    long characters() {
        return characters;
    }

    static String text(Source source, int line) {
        return shortened(source.text(), source.lineStart(line), source.lineEnd(line));
    }

    static String shortened(String text, int start, int end) {
        return end - start > LONGEST_LINE
                ? text.substring(start, start + LONGEST_LINE) + "…"
                : text.substring(start, end);
    }
}
