package org.dual.lang.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.dual.lang.calculus.types.Discipline;

/** What to run and how. It is immutable: each method returns a changed copy. */
public final class RunRequest {
    final String entry;
    final List<String> arguments;
    final OptionalLong fuel;
    final Optional<Discipline> strategy;
    final Path directory;

    private RunRequest(
            String entry, List<String> arguments, OptionalLong fuel, Optional<Discipline> strategy, Path directory) {
        this.entry = entry;
        this.arguments = arguments;
        this.fuel = fuel;
        this.strategy = strategy;
        this.directory = directory;
    }

    /** Runs a definition, usually {@code main}, with all its parameters free and no limit. */
    public static RunRequest of(String entry) {
        return new RunRequest(entry, List.of(), OptionalLong.empty(), Optional.empty(), Path.of(""));
    }

    /** Fills the entry's inputs of type Int, Float, Bool and String, in order, as on the command line. */
    public RunRequest withArguments(String... values) {
        return new RunRequest(entry, List.of(values), fuel, strategy, directory);
    }

    public RunRequest withFuel(long steps) {
        return new RunRequest(entry, arguments, OptionalLong.of(steps), strategy, directory);
    }

    /** For a file that leaves it open: {@code value}, {@code name}, {@code need} or {@code coneed}. */
    public RunRequest withStrategy(String name) {
        return new RunRequest(entry, arguments, fuel, Optional.of(strategyNamed(name)), directory);
    }

    /** Where the program's relative paths start, in place of the working directory. */
    public RunRequest withDirectory(Path start) {
        return new RunRequest(entry, arguments, fuel, strategy, Objects.requireNonNull(start));
    }

    static Discipline strategyNamed(String name) {
        return Discipline.ofStrategy(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no strategy " + name));
    }
}
