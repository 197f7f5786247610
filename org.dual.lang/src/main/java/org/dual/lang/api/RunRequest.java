package org.dual.lang.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dual.lang.calculus.types.Discipline;

/** What to run and how. It is immutable: each method returns a changed copy. */
public final class RunRequest {
    final String entry;
    final List<String> arguments;
    final OptionalLong fuel;
    final Optional<Discipline> strategy;

    private RunRequest(String entry, List<String> arguments, OptionalLong fuel, Optional<Discipline> strategy) {
        this.entry = entry;
        this.arguments = arguments;
        this.fuel = fuel;
        this.strategy = strategy;
    }

    /** Runs a definition, usually {@code main}, with all its parameters free and no limit. */
    public static RunRequest of(String entry) {
        return new RunRequest(entry, List.of(), OptionalLong.empty(), Optional.empty());
    }

    /** Fills the entry's inputs of type Int, Bool and String, in order, as on the command line. */
    public RunRequest withArguments(String... values) {
        return new RunRequest(entry, List.of(values), fuel, strategy);
    }

    public RunRequest withFuel(long steps) {
        return new RunRequest(entry, arguments, OptionalLong.of(steps), strategy);
    }

    /** For {@code pragma lambdamu}: {@code value}, {@code name}, {@code need} or {@code coneed}. */
    public RunRequest withStrategy(String name) {
        Discipline chosen = Discipline.ofStrategy(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no strategy " + name));
        return new RunRequest(entry, arguments, fuel, Optional.of(chosen));
    }
}
