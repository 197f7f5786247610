package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/** Show Core D and Dualize. */
class TransformScenarios extends Scenarios {
    private static final String PROGRAM = "data Coin : need { Heads, Tails }\ndef toss(out k: Coin) = <Heads || k>\n";

    /** The editor with this title, once it is on the screen to the right of the source. */
    private static DualEditor awaitBeside(Editing source, String title) {
        return Ui.awaitPresent(title + " beside its source", () -> Optional.ofNullable(
                        (DualEditor) Editors.page().getActiveEditor())
                .filter(other ->
                        other.getTitle().equals(title) && Editors.page().isPartVisible(source.editor))
                .filter(other -> other.getAdapter(Control.class).toDisplay(0, 0).x
                        > source.viewer.getTextWidget().toDisplay(0, 0).x));
    }

    @Test
    void coreOpensBesideItsSourceAndFollowsSaves() throws Exception {
        Editing source = edit("coin.dual", PROGRAM);
        source.caretAt("data").command("showCore");
        DualEditor core = awaitBeside(source, "coin.core.dual");
        assertContains("pragma core", Editors.documentOf(core).get());
        assertTrue(Ui.call(core::isEditorInputReadOnly));
        source.caretAfter("toss").type("Up");
        source.save();
        Ui.await("the new encoding", () -> Editors.documentOf(core).get().contains("def tossUp"));
    }

    @Test
    void aFileWithErrorsHasNoCore() throws Exception {
        edit("coin.dual", PROGRAM.replace("<Heads", "<Edge")).caretAt("data").command("showCore");
        assertContains("coin.dual has errors", Ui.dismiss("Cannot Show Core D"));
    }

    @Test
    void dualizeWritesANewFileAndOverwritesNone() throws Exception {
        IFile mine = write("coin-dual.dual", "// mine\n");
        Editing source = edit("coin.dual", PROGRAM);
        Ui.selectInExplorer(source.file);
        Ui.contextMenu("Dualize");
        DualEditor dual = awaitBeside(source, "coin-dual-2.dual");
        assertContains("codata Coin : coneed", Editors.documentOf(dual).get());
        assertEquals(List.of(), dual.snapshot().diagnostics());
        assertEquals("// mine\n", read(mine));
    }
}
