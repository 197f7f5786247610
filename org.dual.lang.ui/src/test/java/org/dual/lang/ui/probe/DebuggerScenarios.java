package org.dual.lang.ui.probe;

import static org.dual.lang.ui.probe.Debugging.COMMANDS;
import static org.dual.lang.ui.probe.Debugging.awaitFrames;
import static org.dual.lang.ui.probe.Debugging.awaitVariable;
import static org.dual.lang.ui.probe.Debugging.debug;
import static org.dual.lang.ui.probe.Debugging.press;
import static org.dual.lang.ui.probe.Debugging.toggleAt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.dual.lang.ide.hover.HoverText;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.stepper.StepperView;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.Region;
import org.junit.jupiter.api.Test;

/** The platform's debugger on a Dual program: its commands, and what its views show. */
class DebuggerScenarios extends Scenarios {
    private static final String PROGRAM =
            """
            data Box : need { Box(Int, String) }
            def open(box: Box, out k: Int) =
              <box || case {
                Box(n, _) =>
                  <n || k>
              }>
            def make(out k: Box) =
              print("forced");
              <Box(7, "seven") || k>
            def main(out k: Int) =
              let shared = make() in
              let first = open(shared) in
              let second = open(shared) in
              <first + second || k>
            """;

    private Editing editing;

    @Test
    void stepsGoIntoOverOutAndBackAndTheContinuationIsTheStack() throws Exception {
        editing = edit("a.dual", PROGRAM);
        toggleAt(editing, "let first", 12);
        debug(editing);
        awaitFrames("main:12");
        awaitVariable("shared | <waiting>");
        Ui.awaitValue(
                "the current line",
                () -> Editing.annotated(editing.editor, "org.eclipse.debug.ui.currentIP"),
                marked -> marked.size() == 1 && marked.get(0).contains("open(shared)"));
        press(COMMANDS + "StepInto");
        awaitFrames("open:3", "main:12");
        awaitVariable("box | <waiting>");
        assertEquals("", Launches.awaitOutput("").getDocument().get());
        press(COMMANDS + "StepOver");
        awaitFrames("open:5", "main:12");
        awaitVariable("box | Box(7, \"seven\") <computed>");
        awaitVariable("n | 7");
        IValue box = ((IStackFrame) Ui.call(DebugUITools::getDebugContext)).getVariables()[0].getValue();
        assertEquals("\"seven\"", box.getVariables()[1].getValue().getValueString());
        press(COMMANDS + "StepReturn");
        awaitFrames("main:13");
        awaitVariable("first | 7");
        IRegion name = new Region(editing.offsetOf("first +"), 1);
        assertContains(
                "first = 7",
                ((HoverText) ((ITextHoverExtension2) editing.hover()).getHoverInfo2(editing.viewer, name)).plain());
        press(Plugin.ID + ".stepBack");
        awaitFrames("open:5", "main:12");
        press(COMMANDS + "Resume");
        assertEquals(0, Launches.awaitExit());
        assertEquals(
                "forced\nk = 14\n", Launches.awaitOutput("k = 14").getDocument().get());
    }

    @Test
    void aBreakpointMovesToALineWithACommandAndCanBeRemovedMeanwhile() throws Exception {
        editing = edit("a.dual", PROGRAM);
        toggleAt(editing, "Box(n, _)", 5);
        debug(editing);
        awaitFrames("open:5", "main:12");
        editing.caretAt("<n || k>");
        Ui.command(COMMANDS + "ToggleBreakpoint");
        Ui.awaitEquals(List.of(), Debugging::breakpointLines);
        editing.caretAt("<first +");
        press(COMMANDS + "RunToLine");
        awaitFrames("main:14");
    }

    @Test
    void aBreakpointAsTheFirstReleaseStoredItStopsAtItsDefinition() throws Exception {
        editing = edit("a.dual", PROGRAM);
        IMarker stored = editing.file.createMarker(
                "org.dual.lang.ui.breakpoint",
                Map.of(
                        "org.eclipse.debug.core.id",
                        "org.dual.lang.ui.stepper",
                        "org.eclipse.debug.core.enabled",
                        true,
                        "org.eclipse.debug.core.registered",
                        true,
                        "org.eclipse.debug.core.persisted",
                        true,
                        "lineNumber",
                        2,
                        "message",
                        "Breakpoint on open"));
        // This is how the platform restores the markers of a workspace.
        DebugPlugin.getDefault()
                .getBreakpointManager()
                .addBreakpoint(((org.eclipse.debug.internal.core.BreakpointManager)
                                DebugPlugin.getDefault().getBreakpointManager())
                        .createBreakpoint(stored));
        debug(editing);
        awaitFrames("open:3", "main:12");
        press(COMMANDS + "Resume");
        awaitFrames("open:3", "main:13");
    }

    @Test
    void aFailureSuspendsWhereItHappened() throws Exception {
        editing = edit("a.dual", "def half(n: Int): Int =\n  n / 0\ndef main(out k: Int) =\n  <half(4) + 1 || k>\n");
        toggleAt(editing, "def main", 3);
        debug(editing);
        awaitFrames("main:4");
        press(COMMANDS + "Resume");
        awaitFrames("half:2", "main:4");
        awaitVariable("n | 4");
        Launches.awaitOutput("a.dual:2:");
        press(COMMANDS + "Resume");
        assertEquals(3, Launches.awaitExit());
    }

    @Test
    void theConsoleIsTheInputAndStepsBackDoNotReadAgain() throws Exception {
        editing = edit(
                "a.dual",
                """
                import "std:io"
                def main(out k: Int) =
                  let line = readLine() in
                  <0 || k>
                """);
        toggleAt(editing, "<0", 4);
        debug(editing);
        Ui.awaitView(IDebugUIConstants.ID_DEBUG_VIEW);
        Ui.awaitShown(Ui.awaitView(StepperView.ID), "Waiting for input");
        Launches.enter("μ̃");
        awaitFrames("main:4");
        awaitVariable("line | Some(\"μ̃\")");
        Ui.command(StepperView.ID + ".restart");
        awaitFrames("main:3");
        press(COMMANDS + "Resume");
        awaitFrames("main:4");
        awaitVariable("line | Some(\"μ̃\")");
    }

    @Test
    void anEndlessPrinterCanBeSuspendedAndTerminated() throws Exception {
        editing = edit("a.dual", "def main(out k: Int) =\n  print(\"tick\"); main(k)\n");
        debug(editing);
        awaitFrames("main:2");
        press(COMMANDS + "Resume");
        Launches.awaitOutput("tick\ntick");
        press(COMMANDS + "Suspend");
        awaitFrames("main:2");
        press(COMMANDS + "Resume");
        press(COMMANDS + "Terminate");
        Ui.await("the launch to end", Launches.awaitProcess().getLaunch()::isTerminated);
    }
}
