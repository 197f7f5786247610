package org.dual.lang.ide.paper;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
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

/** What the choice of a strategy does to a file that leaves it open. The file must have no errors. */
public final class Strategies {
    public static final long EXPLORE_FUEL = 10_000;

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

    /** The reductions with no strategy at all. */
    public static ReductionGraph explore(Analysis analysis, String entry, long fuel) {
        return Explorer.explore(
                Entries.invoke(analysis.frontEnd().withoutStrategy(analysis), entry, List.of(), OptionalLong.of(fuel)));
    }

    /** The System CD file that means what this one does under a strategy. */
    public static String polarize(Analysis analysis, Discipline strategy, Shifts shifts) {
        return polarize(analysis, Optional.of(strategy), shifts, false);
    }

    /** The same, by default under the file's own strategy. */
    public static String polarize(Analysis analysis, Optional<Discipline> strategy, Shifts shifts, boolean optimize) {
        if (ofPolarizing(analysis).isEmpty()) {
            throw StrategyChoice.notOpen(analysis);
        }
        return analysis.frontEnd().polarize(Runs.under(analysis, strategy), shifts, optimize);
    }
}
