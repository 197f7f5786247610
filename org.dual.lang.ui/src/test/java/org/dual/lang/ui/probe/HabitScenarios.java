package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.preferences.Option;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;

/** What a user of Eclipse's Java tools expects of an editor. */
class HabitScenarios extends Scenarios {
    private static final String PROGRAM =
            """
            data Shape : + { Dot, Line(Int) }

            // Adds two numbers.
            def plus(first: Int, second: Int): Int = first + second + first

            def area(out k: Int) = <plus(1, 2) || k>
            """;

    private static String popupText() {
        return Stream.of(Ui.display().getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .map(Ui::textOf)
                .collect(Collectors.joining("\n"));
    }

    private static List<String> names(TreeItem[] rows) {
        return Stream.of(rows).map(row -> row.getText().split(" ", -1)[0]).toList();
    }

    @Test
    void aFixImportsFromTheProjectOrTheLibrary() throws Exception {
        write("lib/shapes.dual", PROGRAM);
        Editing editing = edit("a.dual", "type T = List Shape\n");
        editing.caretAt("Shape").pick(ISourceViewer.QUICK_ASSIST, "lib/shapes");
        editing.caretAt("List").pick(ISourceViewer.QUICK_ASSIST, "std:list");
        editing.awaitText("import \"lib/shapes.dual\"\nimport \"std:list\"\n\ntype T");
        editing.awaitProblems();
    }

    @Test
    void openSymbolFindsAConstructorInAClosedFile() throws Exception {
        write("lib/shapes.dual", PROGRAM);
        edit("a.dual", "").command("openSymbol");
        Shell dialog = Ui.dialog("Open Dual Symbol");
        Ui.run(() -> Ui.all(dialog, Text.class).get(0).setText("Lin"));
        Ui.awaitValue("the match", () -> Ui.textOf(dialog), text -> text.contains("Line of Shape"));
        Ui.finish(dialog, "OK");
        Ui.awaitEquals("shapes.dual Line", Editing::activeSelection);
    }

    @Test
    void quickOutlineNarrowsAndGoesToADeclaration() throws Exception {
        edit("a.dual", PROGRAM).caretAt("data").command("quickOutline");
        Shell popup = Ui.awaitPresent("the pop-up", () -> Ui.popups().stream()
                .filter(shell -> !Ui.all(shell, Tree.class).isEmpty())
                .findFirst());
        Ui.run(() -> {
            Text query = Ui.all(popup, Text.class).get(0);
            query.setText("l");
            assertEquals(
                    List.of("Shape", "plus"),
                    names(Ui.all(popup, Tree.class).get(0).getItems()));
            query.notifyListeners(SWT.DefaultSelection, new Event());
        });
        Ui.awaitEquals("a.dual Line", Editing::activeSelection);
    }

    @Test
    void occurrencesAreMarkedUnlessSwitchedOff() throws Exception {
        Editing editing = edit("a.dual", PROGRAM).caretAt("first +");
        Ui.awaitEquals(List.of("first", "first"), () -> Editing.annotated(editing.editor, Plugin.ID + ".occurrence"));
        assertEquals(List.of("first"), Ui.call(() -> Editing.annotated(editing.editor, Plugin.ID + ".declaration")));
        try {
            editing.command("toggleOccurrences");
            Ui.awaitEquals(List.of(), () -> Editing.annotated(editing.editor, Plugin.ID + ".occurrence"));
        } finally {
            Option.MARK_OCCURRENCES.set(true);
        }
    }

    @Test
    void theOutlineFollowsTheCaretAndSorts() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        Control outline = Ui.view(IPageLayout.ID_OUTLINE);
        Tree tree = Ui.awaitPresent("the outline", () -> Ui.all(outline, Tree.class).stream()
                .filter(each -> each.getItemCount() == 3)
                .findFirst());
        editing.caretAt("second +");
        Ui.awaitEquals(List.of("plus"), () -> names(tree.getSelection()));
        editing.caretAt("Int) }");
        Ui.awaitEquals(List.of("Line"), () -> names(tree.getSelection()));
        try {
            Ui.run(() -> Ui.all(editing.editor.getSite().getShell(), ToolBar.class).stream()
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> "Sort".equals(item.getToolTipText()))
                    .forEach(item -> {
                        item.setSelection(true);
                        item.notifyListeners(SWT.Selection, new Event());
                    }));
            Ui.awaitEquals(List.of("area", "plus", "Shape"), () -> names(tree.getItems()));
        } finally {
            Option.SORT_OUTLINE.set(false);
        }
    }

    @Test
    void pairsCloseCommentsContinueAndBracesMoveOut() throws Exception {
        Editing editing = edit("a.dual", "");
        editing.type("/**\rA box.\rMore.");
        editing.select(editing.text().length(), 0).type("\rdef f = print(\"a\");[\b fail(\"");
        assertEquals("/**\n * A box.\n * More.\n */\ndef f = print(\"a\"); fail(\"\")", editing.text());

        Editing braces = edit("b.dual", "data T : + {");
        braces.caretAfter("{").type("\rA,\r}\rdata U : + {\rB");
        assertEquals("data T : + {\n  A,\n}\ndata U : + {\n  B\n}", braces.text());
    }

    @Test
    void aTemplateWritesADeclarationWithPlacesToFill() throws Exception {
        Editing editing = edit("a.dual", "dat");
        editing.caretAfter("dat").pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "^data …");
        editing.type("Colour\t\tRed");
        editing.awaitText("data Colour : + { Red");
    }

    @Test
    void completionShowsDocumentationAndThenTheParameters() throws Exception {
        Editing editing = edit("a.dual", PROGRAM + "def three: Int = plu");
        editing.awaitProblems("E201 plu");
        editing.select(editing.text().length(), 0);
        Ui.start(() -> editing.viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS));
        Ui.awaitValue("the documentation", HabitScenarios::popupText, text -> text.contains("Adds two numbers."));
        editing.pick("^plus");
        Callable<List<String>> bold = () -> Ui.popups().stream()
                .flatMap(shell -> Ui.all(shell, StyledText.class).stream())
                .flatMap(hint -> Stream.of(hint.getStyleRanges())
                        .filter(range -> range.fontStyle == SWT.BOLD)
                        .map(range -> hint.getTextRange(range.start, range.length)))
                .toList();
        Ui.awaitEquals(List.of("first: Int"), bold);
        editing.type("1\t");
        Ui.awaitEquals(List.of("second: Int"), bold);
    }

    @Test
    void taggedCommentsAreTasks() throws Exception {
        IFile file = write("a.dual", "// TODO: more shapes\n" + PROGRAM);
        Callable<List<String>> tasks = () -> Stream.of(file.findMarkers(IMarker.TASK, true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
        Ui.awaitEquals(List.of("TODO: more shapes"), tasks);
        write(file, PROGRAM);
        Ui.awaitEquals(List.of(), tasks);
    }

    @Test
    void thePreferencePageSwitchesOnFormatOnSave() throws Exception {
        Editing editing = edit("a.dual", "def   f:Int=");
        Ui.start(() -> PreferencesUtil.createPreferenceDialogOn(null, Plugin.ID + ".preferences", null, null)
                .open());
        Shell dialog = Ui.dialog("Preferences");
        try {
            Ui.press(dialog, "Format on save");
            Ui.finish(dialog, "Apply and Close");
            editing.caretAfter("=").type("1");
            editing.save();
            assertEquals("def f: Int = 1\n", read(editing.file));
        } finally {
            Option.FORMAT_ON_SAVE.set(false);
        }
    }

    private static List<MenuItem> menu(String title) {
        Menu menu = Stream.of(Editors.page()
                        .getWorkbenchWindow()
                        .getShell()
                        .getMenuBar()
                        .getItems())
                .filter(item -> item.getText().replace("&", "").equals(title))
                .findFirst()
                .orElseThrow()
                .getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        menu.notifyListeners(SWT.Hide, new Event());
        return List.of(menu.getItems());
    }

    @Test
    void theMenusHoldTheCommands() throws Exception {
        edit("a.dual", PROGRAM).caretAt("data");
        Map<String, List<String>> wanted = Map.of(
                "Source", List.of("Toggle Comment", "Format", "Quick Fix", "Parameter Hints", "Mark Occurrences"),
                "Refactor", List.of("Rename...", "Move..."),
                "Navigate", List.of("Open Declaration", "Find References", "Quick Outline", "Open Dual Symbol..."));
        wanted.forEach((title, labels) -> Ui.awaitValue(
                labels + " in " + title,
                () -> menu(title).stream()
                        .filter(MenuItem::isEnabled)
                        .map(item -> item.getText().replaceAll("&|\t.*", ""))
                        .toList(),
                shown -> shown.containsAll(labels)));
    }

    @Test
    void helpOpensTheManualWhoseLinksLeadToItsPages() {
        Ui.run(() -> menu("Help").stream()
                .filter(item -> item.getText().contains("Dual Manual"))
                .forEach(item -> item.notifyListeners(SWT.Selection, new Event())));
        IViewPart view = Ui.awaitPresent(
                "the manual", () -> Optional.ofNullable(Editors.page().findView(Plugin.ID + ".manual")));
        Control manual = Ui.view(view.getSite().getId());
        Ui.run(() -> {
            StyledText page = Ui.all(manual, StyledText.class).get(0);
            int link = Stream.of(page.getStyleRanges())
                    .filter(range -> String.valueOf(range.data).endsWith("eclipse.md"))
                    .findFirst()
                    .orElseThrow()
                    .start;
            page.setSelection(link);
            Event click = new Event();
            click.setBounds(page.getTextBounds(link + 1, link + 1));
            click.y += click.height / 2;
            page.notifyListeners(SWT.MouseUp, click);
            assertTrue(page.getText().startsWith("Eclipse\n"), page::getText);
            Editors.page().hideView(view);
        });
    }

    @Test
    void theLinksAboveADefinitionOutliveARenamingOfItsFile() throws Exception {
        Editing editing = edit("a.dual", "def main(out k: Int) = <1 || k>\n");
        Ui.awaitEquals(2, () -> editing.minings().size());
        editing.file.move(project.getFile("b.dual").getFullPath(), true, null);
        Ui.awaitEquals("b.dual", editing.editor::getTitle);
        Ui.awaitEquals(2, () -> editing.minings().size());
    }

    @Test
    void theDefinitionBeingTypedGetsItsLinksOnlyWhenTheCaretLeavesIt() throws Exception {
        Editing editing = edit("a.dual", "def one: Int = 1\n");
        Ui.awaitEquals(2, () -> editing.minings().size());
        editing.select(editing.text().length(), 0).type("def two: Int = one + 1");
        Ui.await("the colours", () -> new RGB(20, 20, 20).equals(editing.colourAt("one + 1")));
        assertEquals(2, Ui.call(() -> editing.minings().size()));
        editing.type("\r");
        Ui.awaitEquals(4, () -> editing.minings().size());
    }
}
