package org.dual.lang.ide.paper;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.frontend.StrategyChoice;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.LineConsole;
import org.dual.lang.runtime.World;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.steps.StepEngine;

/** The runs of one file under all four strategies, side by side. The file must have no errors. */
public final class Comparisons {
    /** A longer result spills out of its column, and does not widen the other rows. */
    private static final int WIDEST = 60;

    private record Row(String strategy, String result, String steps, List<String> output) {}

    private Comparisons() {}

    /** A term of λμμ̃ is tiny beside a program that computes with data. */
    public static long usualFuel(Analysis analysis) {
        return analysis.frontEnd().isSystemCd() ? 1_000_000 : 100_000;
    }

    /** A table of results and steps, and then what was printed. Every run reads the same input. */
    public static String of(Analysis analysis, String entry, List<String> arguments, long fuel, InputStream input) {
        if (!analysis.frontEnd().strategies().isOpen()) {
            throw StrategyChoice.notOpen(analysis);
        }
        Recording recording = new Recording(input);
        List<Row> rows = new ArrayList<>(List.of(new Row("strategy", "result", "steps", List.of())));
        for (Discipline strategy : Discipline.values()) {
            Analysis chosen = analysis.at(Optional.of(strategy));
            Optional<Diagnostic> error =
                    chosen.diagnostics().stream().filter(Diagnostic::isError).findFirst();
            if (error.isPresent()) {
                rows.add(new Row(
                        strategy.strategy(), "does not check, at " + error.get().span(), "-", List.of()));
                continue;
            }
            Invocation invocation =
                    Runs.prepare(chosen, entry, arguments, OptionalLong.of(fuel), Optional.of(strategy), false);
            rows.add(run(invocation, strategy, recording.fromStart()));
        }
        String layout = "%-" + width(rows, Row::strategy) + "s  %-" + width(rows, Row::result) + "s  %"
                + width(rows, Row::steps) + "s\n";
        return rows.stream()
                        .map(row -> layout.formatted(row.strategy(), row.result(), row.steps()))
                        .collect(Collectors.joining())
                + outputs(rows.subList(1, rows.size()));
    }

    /** Strategies that print the same share one listing. */
    private static String outputs(List<Row> rows) {
        if (rows.stream().allMatch(row -> row.output().isEmpty())) {
            return "";
        }
        Map<List<String>, List<String>> printers = rows.stream()
                .collect(Collectors.groupingBy(
                        Row::output, LinkedHashMap::new, Collectors.mapping(Row::strategy, Collectors.toList())));
        StringBuilder text = new StringBuilder();
        printers.forEach((lines, strategies) -> {
            String under = "output under " + String.join(", ", strategies);
            text.append(lines.isEmpty() ? "\nno " + under + "\n" : "\n" + under + ":\n");
            lines.forEach(line -> text.append("  ").append(line).append('\n'));
        });
        return text.toString();
    }

    private static Row run(Invocation invocation, Discipline strategy, InputStream input) {
        AtomicLong steps = new AtomicLong();
        List<String> output = new ArrayList<>();
        Outcome outcome;
        try (LineConsole console = new LineConsole(output::add)) {
            outcome = StepEngine.watch(invocation, new World(console, input), snapshot -> {
                steps.set(snapshot.index());
                snapshot.step().ifPresent(step -> step.writeTo(console));
            });
        }
        String result = "out of fuel";
        if (outcome instanceof Outcome.Finished finished) {
            result = finished.summary();
        } else if (outcome instanceof Outcome.Failed failed) {
            result = failed.message().startsWith("stuck:") ? "stuck" : "failed: " + failed.message();
        }
        return new Row(strategy.strategy(), result, steps.toString(), output);
    }

    private static int width(List<Row> rows, Function<Row, String> column) {
        return rows.stream()
                .map(column)
                .mapToInt(String::length)
                .filter(length -> length <= WIDEST)
                .max()
                .orElseThrow();
    }

    /** Keeps what is read from a stream, so that it can be read again. Nothing is read until a run asks. */
    private static final class Recording extends FilterInputStream {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

        Recording(InputStream in) {
            super(in);
        }

        InputStream fromStart() {
            return new SequenceInputStream(new ByteArrayInputStream(kept.toByteArray()), this);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            kept.write(buffer, offset, Math.max(0, count));
            return count;
        }

        @Override
        public void close() {}
    }
}
