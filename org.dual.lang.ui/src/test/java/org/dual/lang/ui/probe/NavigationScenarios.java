package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Open Declaration, Find References and Rename. */
class NavigationScenarios extends Scenarios {
    private static final String LIBRARY = "def twice(n: Int): Int = n + n\ndef four: Int = twice(2)\n";
    private static final String USER = "import \"lib/a.dual\"\ndef main(out k: Int) = <twice(twice(1)) || k>\n";

    private Editing user;

    @BeforeEach
    void writeTwoFiles() throws CoreException {
        write("lib/a.dual", LIBRARY);
        user = edit("b.dual", USER);
    }

    @Test
    void aDeclarationOpensInItsFile() {
        user.caretAt("twice").command("openDeclaration");
        Ui.awaitEquals("a.dual twice", Editing::activeSelection);
    }

    @Test
    void theStandardLibraryOpensReadOnly() throws Exception {
        edit("c.dual", "import \"std:list\"\ntype Numbers = List Int\n")
                .caretAt("List Int")
                .command("openDeclaration");
        Ui.awaitEquals("list.dual List", Editing::activeSelection);
        assertTrue(Ui.call(() -> ((DualEditor) Editors.page().getActiveEditor()).isEditorInputReadOnly()));
    }

    @Test
    void referencesAreListedAcrossFilesButNotInGeneratedOnes() throws Exception {
        awaitBuild();
        user.caretAt("twice").command("findReferences");
        Ui.await("the Search view", () -> NewSearchUI.getSearchResultView() != null);
        Control search = Ui.view(NewSearchUI.SEARCH_VIEW_ID);
        String folder = project.getFullPath() + "/";
        Ui.awaitEquals(List.of(folder + "b.dual:2", folder + "lib/a.dual:2"), () -> Ui.all(search, Table.class).stream()
                .filter(Table::isVisible)
                .flatMap(table -> Stream.of(table.getItems()))
                .map(row -> row.getText().split("   ")[0])
                .toList());
        Ui.run(() ->
                ((AbstractTextSearchViewPage) NewSearchUI.getSearchResultView().getActivePage()).gotoPreviousMatch());
        Ui.awaitValue("a match", Editing::activeSelection, shown -> shown.endsWith(" twice"));
    }

    @Test
    void renameChangesOpenAndClosedFiles() throws Exception {
        user.caretAt("import").type("// unsaved\r");
        user.rename("twice", "");
        user.command("rename");
        Shell dialog = Ui.dialog("Rename");
        Ui.fill(dialog, "New name", "double");
        Ui.finish(dialog, "OK");
        assertEquals("// unsaved\n" + USER.replace("twice", "double"), user.text());
        assertEquals(LIBRARY.replace("twice", "double"), read(project.getFile("lib/a.dual")));
    }

    @Test
    void qualifiedNamesAreCompletedHoveredRenamedAndOpened() throws Exception {
        Editing editing = edit("c.dual", "import \"lib/a.dual\" as sums\ndef six: Int = sums::tw\n");
        editing.caretAfter("::tw").pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "twice");
        editing.type("3");
        editing.awaitText("= sums::twice(3)");
        assertContains("n: Int", editing.hoverOver("twice"));
        editing.rename("sums::", "maths\r");
        editing.awaitText("as maths\ndef six: Int = maths::twice(3)");
        editing.caretAt("twice").command("openDeclaration");
        Ui.awaitEquals("a.dual twice", Editing::activeSelection);
    }

    @Test
    void renameRefusesWhereThereIsNoName() {
        user.caretAt("ef main").command("rename");
        assertFalse(Ui.dismiss("Rename").isBlank());
        assertEquals(USER, user.text());
    }
}
