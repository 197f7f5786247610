package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;

/** The record of a proof in progress: where it stands, and its steps if they were asked for. */
final class Derivation {
    static final int MOST_LINES = 5000;
    private static final int DEEPEST_INDENT = 30;

    private final boolean recording;
    private final List<String> lines = new ArrayList<>();
    private Path path;
    private int depth;
    private String subject = "";

    /** The headings from the claim down to one place, innermost first. */
    record Path(Supplier<String> heading, Path outer) {}

    Derivation(boolean recording) {
        this.recording = recording;
    }

    Path path() {
        return path;
    }

    List<String> lines() {
        return lines.size() < MOST_LINES
                ? List.copyOf(lines)
                : Lists.append(lines, "(the steps after the first " + MOST_LINES + " are not shown)");
    }

    void note(Supplier<String> text) {
        if (recording && lines.size() < MOST_LINES) {
            lines.add("  ".repeat(Math.min(depth, DEEPEST_INDENT)) + text.get());
        }
    }

    /** Notes the two commands that are compared next. */
    void goal(Command left, Command right) {
        note(() -> "left    " + Brief.of(left));
        note(() -> "right   " + Brief.of(right));
    }

    void step(Axiom rule, Supplier<Command> result) {
        note(() -> subject + " = " + Brief.of(result.get()) + "   [" + rule + "]");
    }

    <T> T onLeft(Supplier<T> rewriting) {
        return about("left ", rewriting);
    }

    <T> T onRight(Supplier<T> rewriting) {
        return about("right", rewriting);
    }

    private <T> T about(String newSubject, Supplier<T> rewriting) {
        String outer = subject;
        subject = newSubject;
        T result = rewriting.get();
        subject = outer;
        return result;
    }

    /** Does a part of the proof under a heading, which is left out if the part takes no step. */
    <T> T under(Supplier<String> heading, Supplier<T> part) {
        int start = lines.size();
        note(() -> heading.get() + ":");
        int headed = lines.size();
        path = new Path(heading, path);
        depth++;
        T result = part.get();
        depth--;
        path = path.outer();
        if (lines.size() == headed && headed < MOST_LINES) {
            lines.subList(start, headed).clear();
        }
        return result;
    }

    /** Tries a way on, and forgets its steps unless it leads somewhere. */
    <T> T attempt(Supplier<T> way, Predicate<T> succeeded) {
        int start = lines.size();
        T result = way.get();
        if (!succeeded.test(result)) {
            lines.subList(start, lines.size()).clear();
        }
        return result;
    }
}
