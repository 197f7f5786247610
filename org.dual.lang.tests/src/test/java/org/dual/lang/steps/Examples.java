package org.dual.lang.steps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dual.lang.driver.Runs;
import org.dual.lang.run.Invocation;
import org.dual.lang.testing.Programs;

/** Programs that the tests of stepping share. */
public final class Examples {
    public static final String COUNTER =
            """
            def count(n: Int, out k: Int) = print(show(n)); count(n + 1, k)
            def main(out k: Int) = count(0, k)
            """;

    /** Demands {@code x} from under a by-co-need and a by-need binding. */
    public static final String MIXED_HEAP =
            """
            data Lazy : need { Lazy(Int) }
            codata Sink : coneed { Sink(out Int) }
            def main(out k: Int) =
              let x = mu a. print("x"); <Lazy(1) || a> in
              let out s = mu~ v. <v || Sink(k)> in
              let y = mu a. <Lazy(2) || a> in
              <x || case { Lazy(n) => <cocase { Sink(r) => <n || r> } || s> }>
            """;

    private Examples() {}

    public static Invocation main(String text) {
        return Runs.prepare(Programs.valid(text), "main", List.of(), OptionalLong.empty(), Optional.empty(), false);
    }

    public static Path file(Path folder, String text) {
        try {
            return Files.writeString(folder.resolve("example.dual"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path conformance(String name) {
        return Programs.ROOT.resolve("org.dual.lang.tests/conformance/" + name + ".dual");
    }
}
