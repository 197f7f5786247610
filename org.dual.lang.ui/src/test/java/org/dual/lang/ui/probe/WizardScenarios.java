package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.ui.builder.DualNature;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.editor.DualEditor;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Getting started: the examples, and the wizards. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WizardScenarios extends Scenarios {
    @Test
    @Order(1)
    void aNewWorkspaceOpensOnTheExamples() throws Exception {
        IProject examples = DualFiles.root().getProject("dual-examples");
        assertEquals("tour.dual", Ui.call(() -> Editors.page().getActiveEditor().getTitle()));
        awaitBuild();
        assertTrue(examples.getFile("src-gen/tour.dual").exists());
        assertEquals(
                List.of(),
                Stream.of(examples.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                        .map(marker -> marker.getResource().getName() + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                        .toList());
    }

    @Test
    void theProjectWizardMakesAProgramThatBuilds() throws Exception {
        Shell wizard = open("newProject", "New Dual Project");
        Ui.fill(wizard, "Project name", "fresh");
        Ui.finish(wizard, "Finish");
        IProject fresh = DualFiles.root().getProject("fresh");
        assertTrue(DualNature.isOn(fresh));
        Ui.await("core D", fresh.getFile("src-gen/main.dual")::exists);
        assertEquals("main.dual", Ui.call(() -> Editors.page().getActiveEditor().getTitle()));
    }

    @Test
    void theFileWizardAddsTheExtensionAndOpensTheFile() {
        Shell wizard = open("newFile", "New Dual File");
        Ui.fill(wizard, "File name", "shapes");
        Ui.finish(wizard, "Finish");
        assertTrue(project.getFile("shapes.dual").exists());
        assertInstanceOf(DualEditor.class, Ui.call(() -> Editors.page().getActiveEditor()));
    }

    @Test
    void theFileWizardStartsAFunctionalProgramThatRuns() throws Exception {
        Shell wizard = open("newFile", "New Dual File");
        Ui.fill(wizard, "File name", "lazy");
        Ui.choose(wizard, "Language", "Functional, by need");
        Ui.finish(wizard, "Finish");
        Editing editing = new Editing(project.getFile("lazy.dual"));
        assertContains("pragma functional need\n", editing.text());
        editing.clickLinkAbove("def main", "Run");
        Launches.awaitOutput("result = \"Hello, Dual!\"");
    }

    private Shell open(String id, String title) {
        Ui.start(() -> {
            IWorkbench workbench = PlatformUI.getWorkbench();
            IWorkbenchWizard wizard = workbench
                    .getNewWizardRegistry()
                    .findWizard(Plugin.ID + "." + id)
                    .createWizard();
            wizard.init(workbench, new StructuredSelection(project));
            new WizardDialog(Editors.page().getWorkbenchWindow().getShell(), wizard).open();
        });
        return Ui.dialog(title);
    }
}
