package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Names;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.testing.Programs;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold at every name of a valid program. A seeded sample of the names is tried. */
class ValidProgramsTest {
    private static final int SAMPLES = Integer.getInteger("dual.samples", 2);

    private static Stream<Path> programs() {
        return Stream.of("run", "lambdamu", "direct", "functional")
                .flatMap(folder -> Programs.conformance(folder).stream())
                .filter(file -> !file.getParent().endsWith("reject"));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void namesCanBeHoveredCompletedAndRenamed(Path file) {
        Snapshot snapshot = Snapshot.of(file, Programs.read(file), Map.of());
        List<Occurrence> names = new ArrayList<>(snapshot.occurrences());
        Collections.shuffle(names, new Random(1));
        assertAll(names.stream().limit(SAMPLES).map(name -> () -> check(name, snapshot)));
    }

    private static void check(Occurrence name, Snapshot snapshot) throws Renaming.Refused {
        String text = snapshot.text();
        int start = name.extent().start();
        String written = name.extent().in(text);
        String where = written + " at " + Spans.name(name.node());
        assertTrue(Hovers.at(snapshot, start).isPresent(), "no hover for " + where);
        if (!name.declares() && name.statement().isEmpty()) {
            for (String typed : List.of(text, text.substring(0, start + 1) + "\n" + rest(snapshot, name))) {
                List<String> labels =
                        Lists.map(Completion.at(snapshot.file(), typed, Map.of(), start + 1), Proposal::label);
                assertTrue(
                        labels.stream().map(Names::unqualified).anyMatch(written::equals),
                        where + " is not among " + labels + (typed.equals(text) ? "" : ", half typed"));
            }
        }
        boolean mayMakeLists = Set.of("Cons", "Nil").contains(written) && text.contains("[");
        if (name.declaration().orElseThrow().eResource() == name.node().eResource() && !mayMakeLists) {
            List<TextChange> changes = Renaming.rename(snapshot, start, written + "'new", List.of())
                    .get(snapshot.file());
            assertEquals(References.inFile(snapshot, start).size(), changes.size(), where);
            Analysis renamed = new Workspace().load(snapshot.file(), TextChange.apply(text, changes));
            assertFalse(renamed.hasErrors(), () -> Programs.rendered(renamed));
        }
    }

    /** The text after the declaration that holds a name. */
    private static String rest(Snapshot snapshot, Occurrence name) {
        return snapshot.text()
                .substring(Spans.of(EcoreUtil2.getContainerOfType(name.node(), Declaration.class))
                        .end());
    }
}
