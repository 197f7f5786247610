package org.dual.lang.frontend;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.source.UsageException;

/**
 * The strategies under which a file can run.
 *
 * @param offered none if its types decide, and one if it names its own
 * @param preset the one that holds unless the user chooses
 */
public record StrategyChoice(List<Discipline> offered, Optional<Discipline> preset) {
    static final StrategyChoice NONE = new StrategyChoice(List.of(), Optional.empty());
    static final StrategyChoice REQUIRED = new StrategyChoice(List.of(Discipline.values()), Optional.empty());

    /** Whether the user has a choice. */
    public boolean isOpen() {
        return offered.size() > 1;
    }

    /** Whether the file cannot run until the user has chosen. */
    public boolean isRequired() {
        return isOpen() && preset.isEmpty();
    }

    /** What holds when the user asks for a strategy, or for none. */
    public Optional<Discipline> resolve(Optional<Discipline> asked) {
        return asked.filter(offered::contains).or(() -> preset);
    }

    /** Throws a {@link UsageException} unless the file can run as asked. */
    public void require(Optional<Discipline> asked) {
        if (asked.isEmpty() && isRequired()) {
            throw new UsageException("a file under `pragma lambdamu` runs with --strategy value, name, need or coneed");
        }
        if (asked.isPresent() && !offered.contains(asked.get())) {
            throw new UsageException(preset.map(own -> "this file names the strategy " + own.strategy()
                            + "; take that off its pragma to choose with --strategy")
                    .orElse("--strategy is for files under `pragma lambdamu` or `pragma functional`;"
                            + " here the types decide"));
        }
    }

    /** The refusal of a command that wants to choose the strategy of a file that leaves no choice. */
    public static UsageException notOpen(Analysis analysis) {
        return new UsageException(analysis.source().name()
                + analysis.strategy()
                        .map(own -> " names the strategy " + own.strategy() + ", so there is none to choose")
                        .orElse(" is not under `pragma lambdamu` or `pragma functional`:"
                                + " each of its cuts already has its own discipline"));
    }
}
