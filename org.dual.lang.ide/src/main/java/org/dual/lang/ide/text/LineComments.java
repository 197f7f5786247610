package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;

/** Comments lines out and in again. */
public final class LineComments {
    private static final String MARK = "//";

    private LineComments() {}

    /** Uncomments the selected lines if all are comments, and otherwise comments them. Blank lines stay. */
    public static List<TextChange> toggle(String text, int start, int end) {
        List<Extent> margins = new ArrayList<>();
        int line = Lines.start(text, start);
        do {
            int code = line + Lines.indentation(text, line).length();
            int lineEnd = Lines.end(text, line);
            if (code < lineEnd) {
                margins.add(new Extent(line, code));
            }
            line = lineEnd + 1;
        } while (line < end);

        if (margins.stream().allMatch(margin -> text.startsWith(MARK, margin.end()))) {
            return Lists.map(margins, margin -> removeMark(text, margin.end()));
        }
        int column = margins.stream().mapToInt(Extent::length).min().orElseThrow();
        return Lists.map(margins, margin -> TextChange.insert(margin.start() + column, MARK + " "));
    }

    private static TextChange removeMark(String text, int offset) {
        int end = offset + MARK.length();
        return new TextChange(offset, text.startsWith(" ", end) ? end + 1 : end, "");
    }
}
