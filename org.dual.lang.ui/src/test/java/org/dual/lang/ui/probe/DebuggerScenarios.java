package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.ide.hover.HoverText;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.stepper.StepperView;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;

/** The platform's debugger on a Dual program: its commands, and what its views show. */
class DebuggerScenarios extends Scenarios {
    private static final String COMMANDS = "org.eclipse.debug.ui.commands.";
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

    private void toggleAt(String part, int line) {
        editing.caretAt(part);
        Ui.command(COMMANDS + "ToggleBreakpoint");
        Ui.await("a breakpoint on line " + line, () -> breakpointLines().contains(line));
    }

    private static List<Integer> breakpointLines() {
        return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())
                .map(breakpoint -> breakpoint.getMarker().getAttribute(IMarker.LINE_NUMBER, 0))
                .toList();
    }

    private void debug() {
        editing.caretAt("def main");
        Ui.contextMenu("Debug As", "Dual Program");
    }

    /** The rows of a view's tree that are open, with a bar between two columns. */
    private static List<String> rows(String view) {
        Control shown = (Control)
                Editors.page().findView(view).getSite().getService(MPart.class).getWidget();
        return Ui.all(shown, Tree.class).stream()
                .flatMap(tree -> rows(tree.getItems()))
                .toList();
    }

    private static Stream<String> rows(TreeItem[] items) {
        return Stream.of(items)
                .flatMap(item -> Stream.concat(
                        Stream.of(
                                item.getParent().getColumnCount() > 1
                                        ? item.getText(0) + " | " + item.getText(1)
                                        : item.getText()),
                        item.getExpanded() ? rows(item.getItems()) : Stream.empty()));
    }

    private static void awaitFrames(String... frames) {
        Ui.awaitView(IDebugUIConstants.ID_DEBUG_VIEW);
        Ui.awaitEquals(List.of(frames), () -> rows(IDebugUIConstants.ID_DEBUG_VIEW).stream()
                .filter(row -> row.matches(".*\\.dual:\\d+\\)"))
                .map(row -> row.replaceAll(" \\(.*:(\\d+)\\)", ":$1"))
                .toList());
        Ui.await(
                "the top frame to be selected",
                () -> DebugUITools.getDebugContext() instanceof IStackFrame frame
                        && frame.equals(frame.getThread().getTopStackFrame()));
    }

    private static void awaitVariable(String row) {
        Ui.awaitValue(row, () -> rows(IDebugUIConstants.ID_VARIABLE_VIEW), shown -> shown.contains(row));
    }

    /** As a key does, once the command is enabled. */
    private static void press(String command) {
        Ui.await(command + " to be enabled", () -> PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(command)
                .isEnabled());
        Ui.command(command);
    }

    @Test
    void stepsGoIntoOverOutAndBackAndTheContinuationIsTheStack() throws Exception {
        editing = edit("a.dual", PROGRAM);
        toggleAt("let first", 12);
        debug();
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
        toggleAt("Box(n, _)", 5);
        debug();
        awaitFrames("open:5", "main:12");
        editing.caretAt("<n || k>");
        Ui.command(COMMANDS + "ToggleBreakpoint");
        Ui.awaitEquals(List.of(), DebuggerScenarios::breakpointLines);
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
        debug();
        awaitFrames("open:3", "main:12");
        press(COMMANDS + "Resume");
        awaitFrames("open:3", "main:13");
    }

    @Test
    void aFailureSuspendsWhereItHappened() throws Exception {
        editing = edit("a.dual", "def half(n: Int): Int =\n  n / 0\ndef main(out k: Int) =\n  <half(4) + 1 || k>\n");
        toggleAt("def main", 3);
        debug();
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
        toggleAt("<0", 4);
        debug();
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
        debug();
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
