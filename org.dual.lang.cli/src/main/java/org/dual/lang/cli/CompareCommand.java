package org.dual.lang.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.lambdamu.LambdaMu;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.steps.StepEngine;
import org.dual.lang.validation.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Run a lambdamu program under all four strategies, and count the steps.")
final class CompareCommand extends LambdaMuCommand {
    /** A longer result spills out of its column, and does not widen the other rows. */
    private static final int WIDEST = 60;

    private record Row(String strategy, String result, String steps) {}

    @Option(names = "--entry", paramLabel = "NAME", description = "The definition to run (default: main).")
    String entry = Entries.DEFAULT;

    @Option(names = "--fuel", paramLabel = "N", description = "Stop each run after N steps (default: 100000).")
    long fuel = 100_000;

    @Override
    public Integer call() {
        Analysis analysis = loadLambdaMu();
        List<Row> rows = new ArrayList<>(List.of(new Row("strategy", "result", "steps")));
        for (Discipline strategy : Discipline.values()) {
            rows.add(run(analysis, strategy));
        }
        String layout = "%-" + width(rows, Row::strategy) + "s  %-" + width(rows, Row::result) + "s  %"
                + width(rows, Row::steps) + "s";
        rows.forEach(row -> terminal().println(layout.formatted(row.strategy(), row.result(), row.steps())));
        return Exit.DONE;
    }

    private Row run(Analysis analysis, Discipline strategy) {
        Invocation invocation =
                Entries.invoke(LambdaMu.program(analysis.files(), strategy), entry, List.of(), OptionalLong.of(fuel));
        AtomicLong steps = new AtomicLong();
        Outcome outcome = StepEngine.watch(invocation, snapshot -> steps.set(snapshot.index()));
        String result = "out of fuel";
        if (outcome instanceof Outcome.Finished finished) {
            result = finished.line();
        } else if (outcome instanceof Outcome.Failed failed) {
            result = failed.message().split(":", 2)[0];
        }
        return new Row(strategy.strategy(), result, steps.toString());
    }

    private static int width(List<Row> rows, Function<Row, String> column) {
        return rows.stream()
                .map(column)
                .mapToInt(String::length)
                .filter(length -> length <= WIDEST)
                .max()
                .orElseThrow();
    }
}
