package org.dual.lang.ide.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Runs;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.frontend.StrategyChoice;
import org.dual.lang.generator.CoreText;
import org.dual.lang.lambdamu.Explorer;
import org.dual.lang.lambdamu.Polarizer;
import org.dual.lang.lambdamu.ReductionGraph;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.steps.StepEngine;

/** What the choice of a strategy does to a file that leaves it open. The file must have no errors. */
public final class Strategies {
    public static final long COMPARE_FUEL = 100_000;
    public static final long EXPLORE_FUEL = 10_000;

    /** A longer result spills out of its column, and does not widen the other rows. */
    private static final int WIDEST = 60;

    private record Row(String strategy, String result, String steps) {}

    private Strategies() {}

    /** Those that the user of a file chooses from. There are none if the file decides. */
    public static List<Discipline> of(Analysis analysis) {
        return analysis.frontEnd().strategies().isOpen() ? List.of(Discipline.values()) : List.of();
    }

    /** Those under which a file can be polarized. There are none if it is in System CD already. */
    public static List<Discipline> ofPolarizing(Analysis analysis) {
        return analysis.frontEnd().strategies().offered();
    }

    /** A file with all that it needs of its imports, in System CD. */
    static Program systemCd(Analysis analysis, Discipline strategy) {
        Analysis chosen = analysis.at(Optional.of(strategy));
        return analysis.frontEnd().isSystemCd()
                ? CoreText.selfContained(chosen)
                : Polarizer.of(chosen.program(), strategy, Shifts.GENERIC).program();
    }

    /** Whether a file has commands that two rules may reduce, as long as no strategy chooses. */
    public static boolean canExplore(Analysis analysis) {
        return !analysis.frontEnd().isSystemCd();
    }

    /** A table of the runs under all four. */
    public static String compare(Analysis analysis, String entry, long fuel) {
        if (!analysis.frontEnd().strategies().isOpen()) {
            throw StrategyChoice.notOpen(analysis);
        }
        List<Row> rows = new ArrayList<>(List.of(new Row("strategy", "result", "steps")));
        for (Discipline strategy : Discipline.values()) {
            rows.add(run(
                    Runs.prepare(analysis, entry, List.of(), OptionalLong.of(fuel), Optional.of(strategy), false),
                    strategy));
        }
        String layout = "%-" + width(rows, Row::strategy) + "s  %-" + width(rows, Row::result) + "s  %"
                + width(rows, Row::steps) + "s\n";
        return rows.stream()
                .map(row -> layout.formatted(row.strategy(), row.result(), row.steps()))
                .collect(Collectors.joining());
    }

    /** The reductions with no strategy at all. */
    public static ReductionGraph explore(Analysis analysis, String entry, long fuel) {
        return Explorer.explore(
                Entries.invoke(analysis.frontEnd().withoutStrategy(analysis), entry, List.of(), OptionalLong.of(fuel)));
    }

    /** The System CD file that means what this one does under a strategy. */
    public static String polarize(Analysis analysis, Discipline strategy, Shifts shifts) {
        return analysis.frontEnd().polarize(analysis.at(Optional.of(strategy)), shifts);
    }

    private static Row run(Invocation invocation, Discipline strategy) {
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
