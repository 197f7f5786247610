package org.dual.lang.ui.probe;

import static org.dual.lang.ui.probe.Debugging.COMMANDS;
import static org.dual.lang.ui.probe.Debugging.awaitFrames;
import static org.dual.lang.ui.probe.Debugging.awaitVariable;
import static org.dual.lang.ui.probe.Debugging.press;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ui.paper.ReportView;
import org.dual.lang.ui.paper.StagesView;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** Functional files in launches, the debugger and the Calculus menu. */
class FunctionalRunningScenarios extends Scenarios {
    private static final String GENERIC =
            """
            pragma functional

            def double(x) = x + x

            def main(n) = double((print("work"); n + 20))
            """;

    private static final String LAZY =
            """
            pragma functional need

            data List (A) { Nil, Cons(A, List A) }

            def from(n) = Cons(n, from(n + 1))

            def second(xs) =
              case xs {
                Cons(_, Cons(x, _)) =>
                  x * 10,
                _ => 0
              }

            def main =
              let numbers = from(1) in
              let found: value = second(numbers) in
              found + 1
            """;

    @Test
    void theDialogOffersTheParametersAndAStrategy() throws Exception {
        edit("a.dual", GENERIC).clickLinkAbove("def main", "Run");
        Shell dialog = Ui.dialog("Run Configurations");
        Ui.awaitShown(dialog, "n: Int");
        Ui.fill(dialog, "Arguments", "1");
        Ui.choose(dialog, "Strategy", "name");
        Ui.finish(dialog, "Run");
        Launches.awaitOutput("work\nwork\nresult = 42\n");
    }

    @Test
    void theConsoleIsTheInput() throws Exception {
        edit(
                        "a.dual",
                        """
                        pragma functional value
                        import "std:io" as io
                        def main = io::write("name? "); io::readLine()
                        """)
                .clickLinkAbove("def main", "Run");
        Launches.awaitOutput("name? ");
        Launches.enter("Zoë");
        Launches.awaitOutput("result = Some(\"Zoë\")");
    }

    @Test
    void theDebuggerSpeaksOfTheSourceAndForcesNothing() throws Exception {
        Editing editing = edit("a.dual", LAZY);
        Debugging.toggleAt(editing, "let found", 16);
        Debugging.toggleAt(editing, "x * 10", 10);
        Debugging.debug(editing);
        awaitFrames("main:16");
        Ui.awaitEquals(List.of("numbers | <waiting>"), () -> Debugging.rows(IDebugUIConstants.ID_VARIABLE_VIEW));

        press(COMMANDS + "Resume");
        awaitFrames("second:10", "main:16");
        awaitVariable("x | <waiting>");

        press(COMMANDS + "StepReturn");
        awaitFrames("main:17");
        awaitVariable("numbers | [1, 2 | <waiting>] <computed>");
        awaitVariable("found | 20");

        press(COMMANDS + "Resume");
        Launches.awaitOutput("result = 21");
    }

    @Test
    void aGenericFileIsPolarizedAndCompared() throws Exception {
        Editing source = edit("a.dual", GENERIC);
        source.caretAt("def main").command("compare");
        Shell asking = Ui.dialog("Compare Strategies");
        Ui.fill(asking, "Arguments", "1");
        Ui.finish(asking, "OK");
        Control table = Ui.awaitView(ReportView.ID);
        Ui.awaitValue(
                "four rows", () -> Ui.textOf(table), text -> text.matches("(?s).*value.*42.*name.*42.*coneed.*42.*"));

        source.caretAt("def main").command("polarize");
        Shell dialog = Ui.dialog("Polarize");
        Ui.choose(dialog, "Strategy", "need");
        Ui.finish(dialog, "OK");
        Snapshot polarized = source.awaitBeside("a.need.dual").snapshot();
        assertEquals(List.of(), polarized.diagnostics());
        assertContains("def double(x: FromPos[need] Int", polarized.text());
    }

    @Test
    void theStagesFollowTheCaretAndTheChosenStrategy() throws Exception {
        Editing editing = edit("a.dual", GENERIC);
        editing.caretAt("print").command("stages");
        Control view = Ui.awaitView(StagesView.ID);
        Ui.awaitValue("a mark in each stage", () -> PaperScenarios.marked(view), marks -> marks.stream()
                .allMatch(mark -> mark.contains("work")));
        assertFalse(Ui.call(() -> Ui.textOf(view)).contains("[need]"));
        Ui.run(() -> {
            Combo strategies = Ui.all(view, Combo.class).get(0);
            strategies.select(strategies.indexOf("need"));
            strategies.notifyListeners(SWT.Selection, new Event());
        });
        Ui.awaitShown(view, "[need]");
    }

    @Test
    void theReplTakesFunctionalInputAndShowsTypes() throws Exception {
        edit("a.dual", LAZY).caretAt("def").command("repl");
        Launches.awaitOutput("> ");
        Launches.enter("[second(from(4)), 7]");
        Launches.awaitOutput("[50, 7]");
        Launches.awaitOutput("List Int");
    }
}
