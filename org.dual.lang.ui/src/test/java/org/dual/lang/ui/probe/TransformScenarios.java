package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/** Show Core D and Dualize. */
class TransformScenarios extends Scenarios {
    private static final String PROGRAM = "data Coin : need { Heads, Tails }\ndef toss(out k: Coin) = <Heads || k>\n";

    @Test
    void coreOpensBesideItsSourceAndFollowsSaves() throws Exception {
        Editing source = edit("coin.dual", PROGRAM);
        source.caretAt("data").command("showCore");
        DualEditor core = source.awaitBeside("coin.core.dual");
        assertContains("pragma core", Editors.documentOf(core).get());
        assertTrue(Ui.call(core::isEditorInputReadOnly));
        source.caretAfter("toss").type("Up");
        source.save();
        Ui.await("the new encoding", () -> Editors.documentOf(core).get().contains("def tossUp"));
    }

    @Test
    void closingTheCoreGivesTheKeyboardBackToItsSource() throws Exception {
        Editing source = edit("coin.dual", PROGRAM);
        Control text = source.viewer.getTextWidget();
        Ui.run(() -> text.getShell().forceActive());
        source.caretAt("data");
        Ui.await("the keyboard", text::isFocusControl);
        int depth = Ui.call(() -> depthOf(text));
        source.command("showCore");
        source.awaitBeside("coin.core.dual");
        Ui.command(IWorkbenchCommandConstants.FILE_CLOSE);
        Ui.await("the split to end", () -> Editors.page().getEditorReferences().length == 1 && depthOf(text) == depth);
        Ui.await("the keyboard", text::isFocusControl);
    }

    private static int depthOf(Control control) {
        return control == null ? 0 : 1 + depthOf(control.getParent());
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
        DualEditor dual = source.awaitBeside("coin-dual-2.dual");
        assertContains("codata Coin : coneed", Editors.documentOf(dual).get());
        assertEquals(List.of(), dual.snapshot().diagnostics());
        assertEquals("// mine\n", read(mine));
    }
}
