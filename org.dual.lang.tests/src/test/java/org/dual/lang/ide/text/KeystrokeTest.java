package org.dual.lang.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.junit.jupiter.api.Test;

/** In the texts, {@code $} marks the caret. */
class KeystrokeTest {
    /** Types as an editor with every aid switched on would, with {@code \b} for Backspace. */
    private static String typed(String marked, String keys) {
        int caret = marked.indexOf('$');
        String text = marked.replace("$", "");
        for (char key : keys.toCharArray()) {
            Keystroke stroke = stroke(text, caret, key);
            text = TextChange.apply(text, List.of(stroke.change()));
            caret = stroke.caret();
        }
        return text.substring(0, caret) + "$" + text.substring(caret);
    }

    private static Keystroke stroke(String text, int caret, char key) {
        return switch (key) {
            case '\n' -> Keystroke.lineBreak(text, new Extent(caret, caret), "\n");
            case '\b' ->
                Keystroke.backspace(text, caret).orElse(new Keystroke(new TextChange(caret - 1, caret, ""), caret - 1));
            default ->
                Keystroke.pairing(text, caret, key)
                        .or(() -> Keystroke.dedent(text, caret, key))
                        .orElse(new Keystroke(TextChange.insert(caret, String.valueOf(key)), caret + 1));
        };
    }

    @Test
    void bracketsAndQuotesCloseAndAreTypedOver() {
        assertEquals("def f = g([\"$\"])", typed("def f = $", "g([\""));
        String whole = "def f = g([\"a (\\\" b\"], ⟨x ‖ k⟩) // it's (\"";
        assertEquals(whole + "$", typed("$", whole));
        assertEquals("def f = g$", typed("def f = g$", "([\"\b\b\b"));
    }

    @Test
    void aPairIsNotClosedWhereThatWouldBeWrong() {
        assertEquals("def f = ($x", typed("def f = $x", "("));
        assertEquals("def f = g($ x)", typed("def f = g$ x)", "("));
        assertEquals("def f = g(h(x)$)", typed("def f = g(h(x$)", ")"));
    }

    @Test
    void enterBetweenBracesOpensABlock() {
        assertEquals("def f =\n  <x || case {\n    $\n  }>", typed("def f =\n  <x || case $>", "{\n"));
    }

    @Test
    void aClosingBraceGoesUnderTheLineThatOpenedIt() {
        assertEquals("data T : + {\n  A,\n}$", typed("data T : + {\n  A,$", "\n}"));
        assertEquals("/* {\n    }$", typed("/* {\n    $", "}"));
    }

    @Test
    void commentsContinue() {
        assertEquals("/**\n * One.\n * $\n */\ndef f /* x */", typed("$\ndef f /* x */", "/**\nOne.\n"));
        assertEquals("  // one\n  // $two", typed("  // one$ two", "\n"));
        assertEquals("// one\n$def f", typed("$def f", "// one\n"));
        assertEquals("// one\n$", typed("// one$", "\n"));
        assertEquals("/* one\n $*/", typed("/* one$ */", "\n"));
    }

    @Test
    void aLineThatTheEditorBrokeGetsItsMargin() {
        String text = "/** One.\r\n\r\n */";
        assertEquals(Optional.of(new TextChange(10, 10, " * ")), Margins.realigned(text, 10));
        assertEquals(Optional.of(new TextChange(8, 8, "  ")), Margins.realigned("def f =\n", 8));
    }

    @Test
    void tasksAreTaggedLinesOfComments() {
        String text = "// TODO: one\r\n/* FIXME two */ def TODO = print(\"XXX\") // TODOS\n/*\n * XXX three\n */";
        assertEquals(List.of("TODO: one", "FIXME two", "XXX three"), Lists.map(Task.allIn(text), task -> task.extent()
                .in(text)));
        assertEquals(List.of(false, true, false), Lists.map(Task.allIn(text), Task::urgent));
    }
}
