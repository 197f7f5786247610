package org.dual.lang.ide.text;

import java.util.List;
import java.util.regex.Pattern;

/** A line of a comment that marks work to be done, from its tag on. */
public record Task(Extent extent, String text, boolean urgent) {
    private static final String URGENT = "FIXME";
    private static final Pattern TAGGED =
            Pattern.compile("(?m)(?<![\\p{L}\\p{N}_])(TODO|XXX|" + URGENT + ")(?![\\p{L}\\p{N}_]).*?(?=\\*/|$)");

    public static List<Task> allIn(String text) {
        if (!TAGGED.matcher(text).find()) {
            return List.of();
        }
        return Lexemes.of(text).stream()
                .filter(lexeme -> lexeme.sort() == Lexeme.Sort.COMMENT)
                .flatMap(comment -> TAGGED.matcher(text)
                        .region(comment.start(), comment.end())
                        .results())
                .map(match -> {
                    String line = match.group().stripTrailing();
                    return new Task(
                            new Extent(match.start(), match.start() + line.length()),
                            line,
                            URGENT.equals(match.group(1)));
                })
                .toList();
    }
}
