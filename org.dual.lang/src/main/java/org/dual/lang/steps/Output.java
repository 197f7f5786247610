package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The lines printed so far. It is immutable, and forgets old lines so that an endless run can be watched. */
public final class Output {
    /** How many of the newest lines are always remembered. */
    public static final int REMEMBERED = 200;

    static final Output NONE = new Output(null, null, 0, 0, true);

    private final Output before;
    private final String line;
    private final int length;
    private final long count;
    private final boolean ended;

    private Output(Output before, String line, int length, long count, boolean ended) {
        this.ended = ended;
        this.before = before;
        this.line = line;
        this.length = length;
        this.count = count;
    }

    /** How many lines were printed, the forgotten ones too. */
    public long count() {
        return count;
    }

    /** The last {@link #REMEMBERED} lines, oldest first. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Output output = this; output.length > 0 && lines.size() < REMEMBERED; output = output.before) {
            lines.add(output.line);
        }
        Collections.reverse(lines);
        return lines;
    }

    Output with(String text, boolean endsLine) {
        if (endsLine) {
            return withPart(text, true);
        }
        String[] parts = text.split("\n", -1);
        Output output = this;
        for (int i = 0; i < parts.length - 1; i++) {
            output = output.withPart(parts[i], true);
        }
        return parts[parts.length - 1].isEmpty() ? output : output.withPart(parts[parts.length - 1], false);
    }

    private Output withPart(String newLine, boolean endsLine) {
        if (!ended) {
            return new Output(before, line + newLine, length, count, endsLine);
        }
        Output kept = this;
        if (length == 2 * REMEMBERED) {
            kept = new Output(null, null, 0, count - REMEMBERED, true);
            for (String old : lines()) {
                kept = kept.withPart(old, true);
            }
        }
        return new Output(kept, newLine, kept.length + 1, count + 1, endsLine);
    }
}
