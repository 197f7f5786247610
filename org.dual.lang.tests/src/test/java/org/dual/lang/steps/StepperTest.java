package org.dual.lang.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.junit.jupiter.api.Test;

class StepperTest {
    private final List<String> console = new ArrayList<>();

    private Stepper stepper(String text) {
        return new Stepper(Examples.main(text), console::add);
    }

    @Test
    void showsTheDemandedBindingAndThoseInItsContinuation() {
        View view = stepper(Examples.MIXED_HEAP).view();
        assertEquals(Optional.of(Rule.BETA_MU), view.rule());
        assertEquals(
                List.of("x need DEMANDED", "s coneed CAPTURED", "y need CAPTURED"),
                Lists.map(view.heap(), each -> each.name().text() + " " + each.discipline() + " " + each.status()));
        assertEquals(
                "mu a. print(\"x\", mu~ _. <Lazy(1) |need| a>)",
                view.cut().orElseThrow().producer().text());
        assertEquals(4, view.span().orElseThrow().line());
        assertEquals(7, view.demand().orElseThrow().line());
        assertEquals(Optional.of("main"), view.entered());
    }

    @Test
    void goesBackAndPrintsEachLineOnce() {
        Stepper stepper = stepper(Examples.MIXED_HEAP);
        stepper.back();
        stepper.runTo(definition -> false);
        long end = stepper.current().index();
        stepper.step();
        assertEquals(end, stepper.current().index());
        assertEquals(Optional.of("k = 1"), stepper.view().ending());
        stepper.goTo(1);
        assertEquals(List.of(), stepper.view().output().lines());
        stepper.step();
        assertEquals(List.of("x"), stepper.view().output().lines());
        assertEquals(List.of("x"), console);
    }

    @Test
    void stopsInsideADefinitionWithABreakpoint() {
        Stepper stepper = stepper(Examples.COUNTER);
        for (int round = 0; round < 3; round++) {
            stepper.runTo(definition -> definition.text().equals("count"));
        }
        assertEquals(Optional.of("count"), stepper.view().entered());
        assertEquals(List.of("0", "1"), console);
    }

    @Test
    void walksBackThroughALongRunInBoundedMemory() {
        Stepper stepper = stepper(Examples.COUNTER);
        stepper.goTo(12_345);
        View early = stepper.view();
        stepper.goTo(60_000);
        assertTrue(stepper.remembered() <= 320, () -> stepper.remembered() + " moments are kept");
        assertEquals(console.size(), stepper.view().output().count());
        assertEquals(
                console.subList(console.size() - Output.REMEMBERED, console.size()),
                stepper.view().output().lines());
        stepper.goTo(12_345 + 300);
        for (int i = 0; i < 300; i++) {
            stepper.back();
        }
        assertEquals(early.command().text(), stepper.view().command().text());
        assertEquals(early.output().lines(), stepper.view().output().lines());
    }

    @Test
    void abbreviatesLargeHeapsAndTermsThatShareTheirParts() {
        Stepper stepper = stepper(
                """
                data Tree : + { Leaf, Node(Tree, Tree) }
                data Lazy : need { Lazy }
                def grow(t: Tree) = let x = Lazy in grow(Node(t, t))
                def main = grow(Leaf)
                """);
        stepper.goTo(100);
        View view = stepper.view();
        assertEquals(100, view.heap().size() + view.hiddenBindings());
        assertEquals(24, view.heap().stream().map(View.Binding::name).distinct().count());
        assertTrue(view.command().text().contains("...") && view.command().width() < 2000);
    }
}
