package org.dual.lang.ui.driver;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.dual.lang.ui.assembly.Folders;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Prints the time from a keystroke to its markers. Maven runs it only when asked, by {@code -Dit.test}. */
class KeystrokeBenchmark {
    @TestFactory
    Stream<DynamicTest> measure() throws Exception {
        Path target = Path.of("target").toAbsolutePath();
        try (Screen screen = Screen.open()) {
            Path work = Folders.recreate(target.resolve("benchmark"));
            WorkbenchRun run = WorkbenchRun.of(ManagedEclipse.install(target, work), screen, work, "KeystrokeTiming");
            run.print("keystroke");
            return run.tests();
        }
    }
}
