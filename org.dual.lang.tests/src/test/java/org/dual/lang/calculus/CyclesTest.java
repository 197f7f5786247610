package org.dual.lang.calculus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Cycles.Component;
import org.junit.jupiter.api.Test;

class CyclesTest {
    @Test
    void componentsComeAfterWhatTheyUse() {
        Map<String, List<String>> uses = Map.of(
                "main", List.of("even", "loop"),
                "even", List.of("odd"),
                "odd", List.of("not", "even"),
                "not", List.of(),
                "loop", List.of("loop", "not"));
        assertEquals(
                List.of(
                        new Component<>(List.of("not"), false),
                        new Component<>(List.of("even", "odd"), true),
                        new Component<>(List.of("loop"), true),
                        new Component<>(List.of("main"), false)),
                Cycles.inDependencyOrder(List.of("main", "not"), uses::get));
    }

    @Test
    void aLongCycleNeedsNoDeepStack() {
        int length = 200_000;
        Cycles<Integer> ring = new Cycles<>(node -> List.of((node + 1) % length));
        assertEquals(length, ring.componentOf(7).members().size());
    }
}
