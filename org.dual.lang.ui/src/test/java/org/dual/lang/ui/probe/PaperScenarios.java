package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.paper.GraphView;
import org.dual.lang.ui.paper.ReportView;
import org.dual.lang.ui.paper.StagesView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.console.IConsoleConstants;
import org.junit.jupiter.api.Test;

/** The Calculus menu and its views. */
class PaperScenarios extends Scenarios {
    private static final String CLAIMS =
            """
            data Coin : + { Heads, Tails }
            law unit(x: Int, out k: Int) : <mu a. <x || a> || k> = <x || k>
            iso bits : Coin ~ 1 + 1
            def toss(c: Coin, out k: Int) = <c || case { Heads => <1 || k>, Tails => <2 || k> }>
            def spin(out k: Int) = spin(k)
            """;
    private static final String PAIR =
            "pragma lambdamu\ndef main(x, y, out a, out b) = <mu _. <x || a> || mu~ _. <y || b>>\n";

    /** The text of each marked stretch in the Stages view, from the top. */
    static List<String> marked(Control view) {
        return Ui.all(view, StyledText.class).stream()
                .map(pane -> Stream.of(pane.getStyleRanges())
                        .filter(range -> range.background != null)
                        .map(range -> pane.getTextRange(range.start, range.length))
                        .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void theProofOfALawAndTheWitnessesOfAnIsoAreShown() throws Exception {
        Editing editing = edit("a.dual", CLAIMS).caretAt("<mu a");
        Ui.contextMenu("Calculus", "Show Proof");
        Control view = Ui.awaitView(ReportView.ID);
        Ui.awaitShown(view, "[beta-mu]");
        Ui.awaitShown(view, "proved unit");
        editing.caretAt("bits");
        Ui.contextMenu("Calculus", "Show Witnesses");
        Ui.awaitShown(view, "def bits_from(");
    }

    @Test
    void workerAndWrapperIsARefactoringThatCanBeUndone() throws Exception {
        Editing editing = edit("a.dual", CLAIMS);
        editing.caretAt("Heads =>").command("workerWrapper");
        Shell wizard = Ui.dialog("Split into Worker and Wrapper");
        Ui.press(wizard, "Use the lighter encodings");
        Ui.finish(wizard, "OK");
        editing.awaitText("def toss_worker(c: 1 + 1, out k: Int)");
        assertEquals(List.of(), editing.editor.snapshot().diagnostics());
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        Ui.awaitEquals(CLAIMS, editing::text);
        editing.caretAt("law").command("workerWrapper");
        assertContains("Put the caret in the definition", Ui.dismiss("Cannot Split"));
    }

    @Test
    void polarizingOpensBesideTheSourceAndFollowsSaves() throws Exception {
        Editing source = edit("pair.dual", PAIR);
        source.caretAt("def").command("polarize");
        Shell dialog = Ui.dialog("Polarize");
        Ui.choose(dialog, "Strategy", "need");
        Ui.choose(dialog, "Shifts", "two");
        Ui.awaitShown(dialog, "Only the generic shifts");
        Ui.choose(dialog, "Shifts", "generic");
        Ui.finish(dialog, "OK");
        DualEditor polarized = source.awaitBeside("pair.need.dual");
        assertEquals(List.of(), polarized.snapshot().diagnostics());
        source.caretAfter("def main").type("ly");
        source.save();
        Ui.await(
                "the new translation", () -> Editors.documentOf(polarized).get().contains("def mainly"));
    }

    @Test
    void theCriticalPairIsComparedAndDrawn() throws Exception {
        Editing editing = edit("pair.dual", PAIR);
        editing.caretAt("def").command("compare");
        Control table = Ui.awaitView(ReportView.ID);
        Ui.awaitValue(
                "four rows", () -> Ui.textOf(table), text -> text.matches("(?s).*value +a = x.*name +b = y.*coneed.*"));
        editing.caretAt("def").command("explore");
        Control graph = Ui.awaitView(GraphView.ID);
        Ui.awaitShown(graph, "main in pair.dual: not confluent (3 commands, 2 steps)");
        assertTrue(Ui.call(() -> shadesPainted(Lists.last(Ui.all(graph, Canvas.class)))) > 2);
    }

    private static long shadesPainted(Canvas canvas) {
        Image image = new Image(canvas.getDisplay(), 400, 200);
        Event paint = new Event();
        paint.gc = new GC(image);
        canvas.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        int[] pixels = new int[400 * 200];
        image.getImageData().getPixels(0, 0, pixels.length, pixels, 0);
        image.dispose();
        return IntStream.of(pixels).distinct().count();
    }

    @Test
    void latexIsWrittenBesideTheSourceAndReplacesNothingUnasked() throws Exception {
        IFile mine = write("a.tex", "% mine\n");
        Editing editing = edit("a.dual", CLAIMS);
        editing.caretAt("Heads =>").command("latex");
        Ui.press(Ui.dialog("Export LaTeX"), "OK");
        Ui.finish(
                Ui.awaitPresent("a question", () -> Ui.popups().stream()
                        .filter(shell -> Ui.textOf(shell).contains("Replace it?"))
                        .findFirst()),
                "No");
        assertEquals("% mine\n", read(mine));

        editing.caretAt("Heads =>").command("latex");
        Shell dialog = Ui.dialog("Export LaTeX");
        Ui.fill(dialog, "File", "toss.tex");
        Ui.choose(dialog, "Contents", "toss");
        Ui.press(dialog, "Draw the typing derivations");
        Ui.finish(dialog, "OK");
        Ui.awaitEquals("toss.tex", () -> Editors.page().getActiveEditor().getTitle());
        String written = read(project.getFile("toss.tex"));
        assertContains("\\vdash", written);
        assertFalse(written.contains("spin"));
    }

    @Test
    void theReplKnowsTheFileAndCanBeStopped() throws Exception {
        edit("a.dual", CLAIMS).caretAt("def").command("repl");
        Launches.awaitOutput("dual> ");
        Launches.enter("toss(Tails) + 40");
        Launches.awaitOutput("it = 42\ndual> ");
        Control console = Ui.view(IConsoleConstants.ID_CONSOLE_VIEW);
        Ui.await("the caret after the prompt", () -> Ui.all(console, StyledText.class).stream()
                .filter(text -> text.getText().contains("it = 42"))
                .anyMatch(text -> text.getCaretOffset() == text.getCharCount()));
        Launches.enter("print(\"on\" ++ \"ward\"); spin(k)");
        Launches.awaitOutput("onward");
        Ui.pressTool(IConsoleConstants.ID_CONSOLE_VIEW, "Stop the Evaluation");
        Launches.awaitOutput("stopped");
        Launches.enter(":quit");
        assertEquals(0, Launches.awaitExit());
    }

    @Test
    void theStagesFollowTheCaretTheTextAndTheEditor() throws Exception {
        Editing editing = edit("a.dual", CLAIMS);
        editing.caretAt("1 || k>").command("stages");
        Control view = Ui.awaitView(StagesView.ID);
        Ui.awaitEquals(Collections.nCopies(4, "<1 || k>"), () -> marked(view));
        editing.caretAt("2 || k>");
        Ui.awaitEquals(Collections.nCopies(4, "<2 || k>"), () -> marked(view));
        editing.type("4");
        Ui.awaitEquals(Collections.nCopies(4, "<42 || k>"), () -> marked(view));
        editing.type("+");
        editing.type("+");
        Ui.awaitShown(view, "a.dual has errors. These stages are of an earlier text.");

        edit("pair.dual", PAIR).caretAt("def");
        Ui.awaitShown(view, "pragma core");
        Ui.awaitShown(view, "def main");
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelled() throws Exception {
        CountDownLatch stopped = new CountDownLatch(1);
        Ui.start(() -> Cancellable.busy("Endless", () -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            stopped.countDown();
            return "";
        }));
        Ui.finish(Ui.dialog("Progress Information"), "Cancel");
        Ui.awaitEquals(0L, stopped::getCount);
    }
}
