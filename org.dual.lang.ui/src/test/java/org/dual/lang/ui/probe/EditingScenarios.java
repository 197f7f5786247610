package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.BracketMatcher;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** What the editor shows as one types. */
class EditingScenarios extends Scenarios {
    private static final String PROGRAM =
            """
            data Shape : + {
              Dot,
              Line(Int)
            }

            def size(shape: Shape, out ret: Int) =
              <shape || case { Dot => <0 || ret>, Line(n) => <n || ret> }>
            """;

    @Test
    void anErrorComesAndGoesWithoutSaving() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        editing.caretAfter("<n").type("x");
        editing.awaitProblems("E201 nx");
        Control problems = Ui.view(IPageLayout.ID_PROBLEM_VIEW);
        Ui.await("the Problems view", () -> Stream.of(
                        Ui.all(problems, Tree.class).get(0).getItems())
                .anyMatch(item -> item.getText().contains("Errors (1")));
        editing.caretAfter("<nx").type("\b");
        editing.awaitProblems();
    }

    @Test
    void closingWithoutSavingTakesTheMarkersAway() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        editing.caretAfter("<n").type("x");
        editing.awaitProblems("E201 nx");
        Ui.run(() -> Editors.page().closeEditor(editing.editor, false));
        Ui.awaitEquals(List.of(), () -> problems(editing.file, PROGRAM));
    }

    @Test
    void anUnsavedChangeReachesAnOpenImporter() throws Exception {
        Editing library = edit("a.dual", PROGRAM);
        Editing user = edit("b.dual", "import \"a.dual\"\ndef main(out k: Int) = size(Dot, k)\n");
        library.caretAfter("def size").type("Of");
        user.awaitProblems("E201 size");
    }

    @Test
    void rangesAreExactInUtf8WithCrlfAndAByteOrderMark() throws Exception {
        String text = "// 𝔸 μ̃\r\ndef main(out α: String) =\r\n  ⟨\"𝔸\" ‖ β⟩\r\n";
        assertEquals("UTF-8", write("plain.dual", text).getCharset());
        Editing editing = edit("marked.dual", "\uFEFF" + text);
        assertEquals(text, editing.text());
        editing.awaitProblems("E201 β");
        editing.select("β").type("α");
        editing.save();
        assertEquals("\uFEFF" + text.replace('β', 'α'), read(editing.file));
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedToo() throws Exception {
        Path outside = Files.writeString(
                DualFiles.root().getLocation().toPath().resolveSibling("outside.dual"),
                "def main(out k: Int) = <m || k>");
        ITextEditor editor = Ui.call(() -> Editors.open(outside, true).orElseThrow());
        Ui.awaitEquals(List.of("m"), () -> Editing.annotated(editor, "org.eclipse.ui.workbench.texteditor.error"));
    }

    @Test
    void aFalseClaimIsMarkedAsOneTypes() throws Exception {
        Editing editing = edit("a.dual", "law same(out k: Int) : <1 || k> = <1 || k>\n");
        editing.caretAfter("= <1").type("2");
        editing.awaitProblems("E601 same");
    }

    @Test
    void aClaimThatSpendsItsBudgetIsMarkedAndCanBeEditedAway() throws Exception {
        Editing editing = edit(
                "a.dual",
                """
                def spin(n: Int, out k: Int) = spin(n + 1, k)
                law endless(out k: Int) : spin(0, k) = spin(0 - 1, k)
                """);
        editing.caretAfter("spin(0 - 1").type("000");
        editing.awaitProblems("E601 endless");
        editing.caretAt("law").type("// ");
        editing.awaitProblems();
    }

    @Test
    void producersAndConsumersDifferInBothThemes() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        Callable<List<RGB>> sides = () -> Arrays.asList(editing.colourAt("shape ||"), editing.colourAt("ret>"));
        Ui.awaitEquals(List.of(new RGB(10, 80, 200), new RGB(185, 80, 0)), sides);
        setTheme("org.eclipse.e4.ui.css.theme.e4_dark");
        try {
            Ui.awaitEquals(List.of(new RGB(115, 180, 255), new RGB(255, 170, 90)), sides);
        } finally {
            setTheme("org.eclipse.e4.ui.css.theme.e4_default");
        }
    }

    private static void setTheme(String id) {
        Ui.run(() -> PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(id, false));
    }

    @Test
    void commentsToggleAndNewLinesIndent() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        editing.select("Dot,\n  Line").command("toggleComment");
        editing.awaitText("// Dot,\n  // Line(Int)");
        editing.command("toggleComment");
        Ui.awaitEquals(PROGRAM, editing::text);
        editing.caretAfter("+ {").type("\rBox,");
        editing.awaitText("+ {\n  Box,\n  Dot");
    }

    @Test
    void declarationsFoldAndFillTheOutline() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        Control outline = Ui.view(IPageLayout.ID_OUTLINE);
        Callable<List<TreeItem>> rows = () -> Ui.all(outline, Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .toList();
        Ui.awaitEquals(List.of("Shape", "size"), () -> rows.call().stream()
                .map(row -> row.getText().split(" ")[0])
                .toList());
        Ui.run(() -> {
            org.eclipse.swt.widgets.Event click = new org.eclipse.swt.widgets.Event();
            click.item = rows.call().get(1);
            rows.call().get(1).getParent().notifyListeners(SWT.Selection, click);
        });
        assertEquals("size", Ui.call(() -> Editors.selectionOf(editing.editor).getText()));
        Ui.run(() -> editing.viewer.doOperation(ProjectionViewer.COLLAPSE_ALL));
        Ui.awaitValue(
                "folded text",
                () -> editing.viewer.getTextWidget().getText(),
                shown -> shown.contains("data") && !shown.contains("Dot"));
    }

    @Test
    void theBracketsOfACutMatch() throws Exception {
        Editing editing = edit("a.dual", "def less(out k: Bool) = <(1 < 2) || k>");
        IRegion pair = new BracketMatcher()
                .match(editing.viewer.getDocument(), editing.text().length());
        assertEquals(new Region(editing.offsetOf("<("), "<(1 < 2) || k>".length()), pair);
    }

    @Test
    void formatChangesTheTextAndOneUndoRestoresIt() throws Exception {
        String untidy = IntStream.range(0, 40)
                .mapToObj(n -> "def   f" + n + "(out k:Int)=<1||k>\n")
                .collect(Collectors.joining("", "// kept\n", ""));
        Editing editing = edit("a.dual", untidy);
        editing.caretAt("def").command("format");
        editing.awaitText("// kept\ndef f0(out k: Int) = <1 || k>\n");
        Ui.run(() -> editing.viewer.doOperation(ITextOperationTarget.UNDO));
        assertEquals(untidy, editing.text());
    }

    @Test
    void inferredDisciplinesAreShownOnRequest() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        Callable<Boolean> hinted = () ->
                editing.minings().stream().anyMatch(mining -> mining.getLabel().contains("+"));
        editing.command("toggleHints");
        Ui.awaitEquals(true, hinted);
        editing.command("toggleHints");
        Ui.awaitEquals(false, hinted);
    }

    @Test
    void deepNestingIsCheckedColouredAndBuilt() throws Exception {
        int depth = 5_000;
        Editing editing = edit(
                "deep.dual",
                "data Nat : + { Z, S(Nat) }\ndef big: Nat =\n" + "S(\n".repeat(depth) + "Y" + ")".repeat(depth) + "\n");
        editing.awaitProblems("E201 Y");
        editing.select("Y").type("Z");
        editing.awaitProblems();
        Ui.awaitEquals(new RGB(10, 80, 200), () -> editing.colourAt("Z)"));
        editing.save();
        Ui.await("core D", project.getFile("src-gen/deep.dual")::exists);
    }

    @Test
    void bytesThatAreNotUtf8AreAnError() throws Exception {
        IFile file = project.getFile("latin.dual");
        file.create("// café\n".getBytes(StandardCharsets.ISO_8859_1), true, false, null);
        new Editing(file).awaitProblems("E101 \uFFFD");
    }

    /** Whatever goes wrong here lands in Eclipse's log, which the driver reads. */
    @Test
    void everyPrefixOfAProgramCanBeEdited() throws Exception {
        Editing editing = edit("a.dual", "");
        for (String piece : PROGRAM.replace("\n", " ").split("(?<=[ (<{])")) {
            editing.type(piece);
            int end = editing.text().length();
            editing.editor.snapshot();
            ((ITextHoverExtension2) Ui.call(() -> editing.hover()))
                    .getHoverInfo2(editing.viewer, new Region(end - 1, 1));
            Ui.run(() -> editing.viewer
                    .getQuickAssistAssistant()
                    .getQuickAssistProcessor()
                    .computeQuickAssistProposals(editing.viewer.getQuickAssistInvocationContext()));
        }
        editing.awaitProblems();
        assertEquals(PROGRAM.replace("\n", " "), editing.text());
    }
}
