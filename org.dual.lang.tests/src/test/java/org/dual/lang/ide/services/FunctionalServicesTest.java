package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.paper.Stage;
import org.dual.lang.ide.paper.Stages;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.Style;
import org.dual.lang.ide.text.TextChange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionalServicesTest {
    @Test
    void theOutlineHasInferredSignatures() {
        List<OutlineItem> items = Outline.of(FunctionalSample.with("").snapshot());
        assertEquals("(A)", items.get(1).detail());
        assertEquals("(Tree A, value A, Tree A)", items.get(1).children().get(1).detail());
        assertEquals("[A](xs: List A): Int", items.get(5).detail());
    }

    @Test
    void aLocalFunctionIsNoSymbolOfTheWorkspace() {
        assertEquals(
                List.of("T", "K", "g"),
                Lists.map(
                        Symbol.allIn("pragma functional\ndata T (A) { K(need A) }\ndef g = let def go(x) = x in go"),
                        Symbol::name));
    }

    @Test
    void anEntryTakesItsArgumentsAtAnyStrategy() {
        List<RunnableDefinition> found = Runnables.of(
                FunctionalSample.with("def g(n, s: name String) = n + 1").snapshot());
        assertEquals(List.of("g"), Lists.map(found, RunnableDefinition::name));
        assertEquals(List.of("n: Int", "s: String"), found.get(0).inputs());
    }

    @Test
    void aStrategyIsColouredOnlyWhereItIsOne() {
        Marked at = FunctionalSample.with("def g($name: value) = let def value(x) = name in value");
        assertEquals(
                List.of(Style.PRODUCER, Style.DISCIPLINE, Style.DEFINITION, Style.PRODUCER, Style.DEFINITION),
                Colouring.of(at.snapshot()).stream()
                        .filter(found -> found.start() >= at.offset())
                        .filter(found ->
                                at.text().substring(found.start(), found.end()).matches("name|value"))
                        .map(Highlight::style)
                        .toList());
    }

    @Test
    void aLocalFunctionIsRenamedUnlessItWouldCapture() throws Renaming.Refused {
        Marked at = FunctionalSample.with("def g = let def go(n) = go(size(n)) in $go");
        assertEquals(
                FunctionalSample.PRELUDE + "def g = let def loop(n) = loop(size(n)) in loop",
                TextChange.apply(
                        at.text(),
                        Renaming.rename(at.snapshot(), at.offset(), "loop", List.of())
                                .get(at.snapshot().file())));
        assertThrows(Renaming.Refused.class, () -> Renaming.rename(at.snapshot(), at.offset(), "size", List.of()));
    }

    @Test
    void formattingKnowsTheDeclarations() {
        String text = "pragma  functional need\ndata L(A){N,C(value A,L A)}\ntype F(A)=(A,name Int)->A*A\n"
                + "def f[A](n:value):Int=let def go(a)=a in go(n)";
        assertEquals(
                """
                pragma functional need
                data L (A) { N, C(value A, L A) }
                type F (A) = (A, name Int) -> A * A
                def f[A](n: value): Int = let def go(a) = a in go(n)
                """,
                TextChange.apply(text, Formatting.of(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"si$ze(t)", "tw$ice(\\x => x, n)", "pr$int(\"a\")"})
    void everyStageFollowsTheCaretToACall(String call) {
        Marked at =
                FunctionalSample.with("def g(t, n) =\n  let m = n + 1 in\n  if m > 0 then (" + call + "; 1) else 2");
        String callee = call.replace("$", "").replaceFirst("\\(.*", "");
        for (Stage stage : Stages.of(at.snapshot(), Discipline.NEED, false, 100)) {
            Extent shown = stage.shownFor(at.offset()).orElseThrow();
            assertTrue(shown.in(stage.text()).startsWith(callee), stage.level() + ": " + shown.in(stage.text()));
            assertTrue(stage.sourceOf(shown.start() + 1).orElseThrow().touches(at.offset()));
        }
    }
}
