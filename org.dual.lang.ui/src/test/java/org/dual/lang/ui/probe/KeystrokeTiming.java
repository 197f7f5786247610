package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.ui.builder.Problems;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.junit.jupiter.api.Test;

/** Times keys that make or mend an error in the middle of a 2,000-line file, each until the markers have changed. */
class KeystrokeTiming extends Scenarios {
    private static final int LINES = 2_000;
    private static final int WARM_UP = 60;
    private static final int MEASURED = 60;

    /** Long enough for the colours of one key to be painted before the next. */
    private static final long PAUSE_MILLISECONDS = 300;

    private static final String UNIT =
            """
            data Tree# (X : +) : + { Leaf#, Node#(Tree# X, X, Tree# X) }

            def sum#(tree: Tree# Int, out k: Int) =
              <tree || case {
                Leaf# => <0 || k>,
                Node#(left, value#, right) => <sum#(left) + value# + sum#(right) || k>
              }>

            def sample#(n: Int): Int = sum#(Node#(Leaf#, n * 2, Node#(Leaf#, n, Leaf#)))

            """;

    private static final String FUNCTIONAL_UNIT =
            """
            data Tree# (X) { Leaf#, Node#(Tree# X, X, Tree# X) }

            def sum#(tree) =
              case tree {
                Leaf# => 0,
                Node#(left, value#, right) => sum#(left) + value# + sum#(right)
              }

            def sample#(n) = sum#(Node#(Leaf#, n * 2, Node#(Leaf#, n, Leaf#)))

            """;

    @Test
    void inSystemCd() throws Exception {
        measure("System CD", "", UNIT);
    }

    @Test
    void inAFunctionalFile() throws Exception {
        measure("functional", "pragma functional need\n", FUNCTIONAL_UNIT);
    }

    private void measure(String language, String header, String unit) throws Exception {
        int units = LINES / (int) unit.lines().count();
        Editing editing = edit(
                "big.dual",
                IntStream.range(0, units)
                        .mapToObj(n -> unit.replace("#", "" + n))
                        .collect(Collectors.joining("", header, "")));
        editing.caretAfter("+ value" + units / 2);
        awaitBuild();
        BlockingQueue<Long> changes = new LinkedBlockingQueue<>();
        IResourceChangeListener listener = event -> {
            if (event.findMarkerDeltas(Problems.MARKER, false).length > 0) {
                changes.add(System.nanoTime());
            }
        };
        project.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        List<Long> times = new ArrayList<>();
        for (int key = 0; key < WARM_UP + MEASURED; key++) {
            boolean breaks = key % 2 == 0;
            Thread.sleep(PAUSE_MILLISECONDS);
            changes.clear();
            long pressed = System.nanoTime();
            editing.type(breaks ? "x" : "\b");
            times.add(TimeUnit.NANOSECONDS.toMillis(changes.poll(1, TimeUnit.MINUTES) - pressed));
            assertEquals(breaks ? 1 : 0, problems(editing.file, editing.text()).size());
        }
        project.getWorkspace().removeResourceChangeListener(listener);
        List<Long> sorted = times.stream().skip(WARM_UP).sorted().toList();
        System.out.printf(
                "keystroke to markers, %s, %d lines, %d keys: median %d ms, 90th percentile %d ms, slowest %d ms%n",
                language,
                editing.text().lines().count(),
                MEASURED,
                sorted.get(MEASURED / 2),
                sorted.get(MEASURED * 9 / 10),
                sorted.get(MEASURED - 1));
    }
}
