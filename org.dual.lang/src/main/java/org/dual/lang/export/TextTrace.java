package org.dual.lang.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.Span;
import org.dual.lang.steps.Snapshot;
import org.dual.lang.steps.Transition;
import org.dual.lang.steps.View;

/** A trace for a terminal: the rule, the heap and the redex of each step. */
public final class TextTrace implements TraceWriter {
    private static final int WIDTH = 100;
    private static final int MARGIN = 12;

    private final Consumer<String> printLine;

    public TextTrace(Consumer<String> printLine) {
        this.printLine = printLine;
    }

    @Override
    public void step(Snapshot before, Snapshot after) {
        View view = View.of(before);
        heading(view);
        heap(
                view,
                view.heap().stream()
                        .filter(binding -> binding.status() == View.Status.WAITING)
                        .toList());
        view.heap().stream()
                .filter(binding -> binding.status() == View.Status.DEMANDED)
                .forEach(binding -> row("demanded", binding.name().text()));
        row("redex", view.command().render(WIDTH - MARGIN));
        before.step().flatMap(Transition.Step::printed).ifPresent(line -> row("prints", line));
        printLine.accept("");
    }

    @Override
    public void end(Snapshot last) {
        if (last.outcome().isEmpty()) {
            printLine.accept(TraceWriter.cutNote(last));
            return;
        }
        View view = View.of(last);
        heading(view);
        heap(view, view.heap());
        row("command", view.command().render(WIDTH - MARGIN));
        if (!last.outcome().get().equals(new Outcome.Finished(""))) {
            printLine.accept("");
        }
    }

    /** Shows one moment as a stepper does: with its source line, and with the sides of a cut apart. */
    public void show(View view) {
        heading(view);
        view.span().ifPresent(span -> row("source", excerpt(span)));
        view.entered().ifPresent(name -> row("entered", name));
        heap(view, view.heap());
        view.cut()
                .ifPresentOrElse(
                        this::sides, () -> row("command", view.command().render(WIDTH - MARGIN)));
        view.ending().ifPresent(ending -> row("result", ending));
    }

    private void sides(View.Sides cut) {
        row("producer", cut.producer().render(WIDTH - MARGIN));
        row("cut at", cut.discipline().toString());
        row("consumer", cut.consumer().render(WIDTH - MARGIN));
    }

    private static String excerpt(Span span) {
        int lineEnd = Math.min(span.source().lineEnd(span.line()), span.start() + WIDTH - MARGIN);
        int end = Math.max(span.start(), Math.min(span.end(), lineEnd));
        return span.source().text().substring(span.start(), end) + (end < span.end() ? " ..." : "");
    }

    private void heading(View view) {
        String title = view.rule()
                .map(rule -> "step " + (view.index() + 1) + ": " + rule.text())
                .orElse("end after " + view.index() + (view.index() == 1 ? " step" : " steps"));
        printLine.accept(title + view.span().map(span -> "  at " + span).orElse(""));
    }

    private void heap(View view, List<View.Binding> bindings) {
        List<String> lines = new ArrayList<>();
        for (View.Binding binding : bindings) {
            String out = binding.discipline() == Discipline.CONEED ? "out " : "";
            Doc name = Doc.text(out + binding.name().text() + " : " + binding.discipline() + " = ");
            String mark = binding.status() == View.Status.DEMANDED ? "  // demanded" : "";
            lines.add(Doc.of(name, binding.term()).render(WIDTH - MARGIN) + mark);
        }
        if (view.hiddenBindings() > 0) {
            lines.add("(" + view.hiddenBindings() + " more bindings are not shown)");
        }
        row("heap", lines.isEmpty() ? "empty" : String.join("\n", lines));
    }

    private void row(String label, String text) {
        String margin = "  " + label + " ".repeat(MARGIN - 2 - label.length());
        for (String line : text.split("\n", -1)) {
            printLine.accept(margin + line);
            margin = " ".repeat(MARGIN);
        }
    }
}
