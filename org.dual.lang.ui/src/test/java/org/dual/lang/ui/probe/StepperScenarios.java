package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.stepper.StepperView;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/** Debug As. */
class StepperScenarios extends Scenarios {
    private static final String CURRENT = "org.eclipse.debug.ui.currentIP";
    private static final String PROGRAM =
            """
            data Box : need { Box(Int) }

            def open(box: Box, out k: Int) =
              <box || case { Box(n) => <n || k> }>

            def main(out k: Int) =
              <mu a. print("forced"); <Box(7) || a> |Box| mu~ shared. open(shared, k)>

            def spin(out k: Int) = spin(k)
            """;

    private Editing editing;
    private Control view;

    private void start(String text) throws CoreException {
        editing = edit("a.dual", text);
        editing.caretAt("def");
        Ui.contextMenu("Debug As", "Dual Program");
        awaitView();
        Ui.await("the current command", () -> !Editing.annotated(editing.editor, CURRENT)
                .isEmpty());
    }

    private void awaitView() {
        Ui.await("the stepper", () -> Editors.page().getActivePart() instanceof StepperView);
        view = Ui.view(StepperView.ID);
        awaitShown("After 0 steps");
    }

    private void awaitShown(String part) {
        Ui.awaitValue(part, () -> Ui.textOf(view), text -> text.contains(part));
    }

    private void move(String name, String heading) {
        Ui.command(StepperView.ID + "." + name);
        awaitShown(heading);
    }

    private String pane(String title) {
        return Ui.call(() -> Ui.field(view, title, StyledText.class).getText());
    }

    @Test
    void stepsShowTheRuleTheSidesTheHeapAndTheSourceInBothDirections() throws Exception {
        start(PROGRAM);
        awaitShown("next: call");
        assertContains("shared = mu a.", pane("Need bindings"));
        Ui.awaitEquals(List.of("open(shared, k)"), () -> Editing.annotated(editing.editor, CURRENT));

        move("step", "After 1 step, next: beta-mu");
        assertContains("mu a.", pane("Producer"));
        assertContains("mu~ shared.", pane("Consumer"));
        assertContains("demanded", pane("Need bindings"));

        move("resume", "Ended after");
        assertEquals("forced\nk = 7", pane("Output"));
        move("back", "next: beta-p");
        assertEquals("forced\n", pane("Output"));
        move("restart", "After 0 steps");
        assertEquals("", pane("Output"));
        move("terminate", "Terminated");
        Ui.awaitEquals(List.of(), () -> Editing.annotated(editing.editor, CURRENT));
    }

    @Test
    void coneedBindingsAreShownApart() throws Exception {
        start(
                """
                codata Sink : coneed { Put(out Int) }
                def feed(out sink: Sink) = <cocase { Put(r) => <7 || r> } || sink>
                def main(out k: Int) = <mu shared. feed(shared) |Sink| mu~ x. <x || Put(k)>>
                """);
        assertContains("shared = mu~ x.", pane("Co-need bindings"));
        assertEquals("", pane("Need bindings"));
    }

    @Test
    void aRunStopsAtABreakpointOnADefinition() throws Exception {
        start(PROGRAM);
        editing.caretAt("case {");
        Ui.command("org.eclipse.debug.ui.commands.ToggleMethodBreakpoint");
        Ui.awaitEquals(List.of(3), () -> Stream.of(
                        DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())
                .map(breakpoint -> breakpoint.getMarker().getAttribute(IMarker.LINE_NUMBER, 0))
                .toList());
        move("resume", "After 1 step,");
        move("resume", "Ended after");
    }

    @Test
    void anEndlessRunCanBeSuspendedAndTerminated() throws Exception {
        edit("a.dual", PROGRAM).clickLinkAbove("def spin", "Step");
        awaitView();
        move("resume", "Running");
        move("suspend", "next: call");
        move("resume", "Running");
        DebugPlugin.getDefault().getLaunchManager().getLaunches()[0].terminate();
        awaitShown("Terminated");
        Ui.await("the job to end", () -> Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Stepping")));
    }
}
