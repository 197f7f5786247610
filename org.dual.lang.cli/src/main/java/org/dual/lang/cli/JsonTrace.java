package org.dual.lang.cli;

import com.google.gson.JsonObject;
import java.util.function.Consumer;
import org.dual.lang.calculus.print.Sketch;
import org.dual.lang.export.TraceWriter;
import org.dual.lang.run.Outcome;
import org.dual.lang.steps.Snapshot;
import org.dual.lang.steps.Transition;
import org.dual.lang.steps.View;

/** A trace for programs: one object for each step and line, and nothing else. */
final class JsonTrace implements TraceWriter {
    private final Consumer<String> printLine;

    JsonTrace(Consumer<String> printLine) {
        this.printLine = printLine;
    }

    @Override
    public void step(Snapshot before, Snapshot after) {
        Transition.Step step = before.step().orElseThrow();
        JsonObject object = new JsonObject();
        object.addProperty("step", after.index());
        object.addProperty("rule", step.rule().text());
        object.addProperty(
                "command",
                View.sketchFor(after, Sketch.Detail.FULL)
                        .command(after.state().command())
                        .text());
        before.span(step.redex().origin()).ifPresent(span -> {
            object.addProperty("file", span.source().name());
            object.addProperty("line", span.line());
            object.addProperty("column", span.column());
        });
        step.printed().ifPresent(line -> object.addProperty("printed", line));
        if (after.outcome().orElse(null) instanceof Outcome.Finished finished
                && !finished.line().isEmpty()) {
            object.addProperty("result", finished.line());
        }
        printLine.accept(object.toString());
    }

    @Override
    public void end(Snapshot last) {}
}
