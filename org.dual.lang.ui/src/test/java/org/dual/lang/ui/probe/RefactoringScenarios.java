package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.launch.RunSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Imports and launch configurations follow what is renamed or moved, and come back with Undo. */
class RefactoringScenarios extends Scenarios {
    private static final String LIBRARY = "def twice(n: Int): Int = n + n\n";
    private static final String MAIN = "import \"lib/a.dual\"\ndef main(out k: Int) = <twice(twice(1)) || k>\n";

    private IFile library;
    private IFile main;

    @BeforeEach
    void writeTwoFiles() throws CoreException {
        library = write("lib/a.dual", LIBRARY);
        main = write("main.dual", MAIN);
    }

    private static void store(String name, IFile file, String entry, boolean shared) throws CoreException {
        ILaunchConfigurationWorkingCopy made = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfigurationType(RunSettings.TYPE)
                .newInstance(shared ? file.getParent() : null, name);
        made.setAttribute(RunSettings.FILE, file.getFullPath().toString());
        made.setAttribute(RunSettings.ENTRY, entry);
        made.setMappedResources(new IResource[] {file});
        made.doSave();
    }

    /** Each as its name, file and entry, with this scenario's project as P. */
    private List<String> launches() throws CoreException {
        List<String> found = new ArrayList<>();
        for (ILaunchConfiguration stored :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
            RunSettings settings = RunSettings.of(stored);
            assertEquals(
                    settings.file(),
                    stored.getMappedResources()[0].getFullPath().toString());
            found.add(
                    stored.getName() + ": " + settings.file().replace(project.getName(), "P") + " " + settings.entry());
        }
        return found.stream().sorted().toList();
    }

    private static Shell renaming(IResource resource, String name) {
        Ui.selectInExplorer(resource);
        Ui.command(Plugin.ID + ".rename");
        Shell dialog = Ui.dialog("Rename Resource");
        Ui.fill(dialog, "New name", name);
        return dialog;
    }

    /** Eclipse asks first if an open editor's text is among the changes. */
    private static void undo() throws Exception {
        awaitBuild();
        FutureTask<Boolean> undoing = new FutureTask<>(() -> {
            RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
            return true;
        });
        new Thread(undoing).start();
        Ui.await("the undo", () -> undoing.isDone() || !Ui.dialogs("Undo").isEmpty());
        if (!undoing.isDone()) {
            Ui.finish(Ui.dialog("Undo"), "OK");
        }
        Ui.await("the undo", undoing::isDone);
        undoing.get();
    }

    @Test
    void aRenamedFileIsFollowedWithPreviewAndUndo() throws Exception {
        store("a.dual twice", library, "twice", false);
        Shell dialog = renaming(library, "b.dual");
        Ui.press(dialog, "Preview >");
        Ui.await("the preview", () -> Ui.all(dialog, Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(row -> row.getText().contains("Update Dual imports")));
        Ui.finish(dialog, "OK");
        assertEquals(MAIN.replace("a.dual", "b.dual"), read(main));
        assertEquals(List.of("b.dual twice: /P/lib/b.dual twice"), launches());
        undo();
        assertEquals(MAIN, read(main));
        assertEquals(List.of("a.dual twice: /P/lib/a.dual twice"), launches());
    }

    @Test
    void aRenamedFolderIsFollowedByAnUnsavedEditorAndASharedLaunch() throws Exception {
        store("shared", library, "twice", true);
        Editing editing = new Editing(main);
        editing.caretAt("import").type("// unsaved\r");
        Ui.finish(renaming(library.getParent(), "parts"), "OK");
        assertEquals("// unsaved\n" + MAIN.replace("lib/", "parts/"), editing.text());
        Ui.awaitEquals(List.of("shared: /P/parts/a.dual twice"), this::launches);
        undo();
        assertEquals("// unsaved\n" + MAIN, editing.text());
        Ui.awaitEquals(List.of("shared: /P/lib/a.dual twice"), this::launches);
    }

    @Test
    void filesThatMoveTogetherKeepTheirImports() throws Exception {
        IFile other = write("other.dual", "import \"main.dual\"\n");
        IFolder deep = project.getFolder("lib/deep");
        deep.create(true, true, null);
        store("mine", main, "main", false);
        MoveResourcesDescriptor move = new MoveResourcesDescriptor();
        move.setResourcesToMove(new IResource[] {main, other});
        move.setDestination(deep);
        Refactoring refactoring =
                move.createRefactoringContext(new RefactoringStatus()).getRefactoring();
        project.getWorkspace()
                .run(new PerformRefactoringOperation(refactoring, CheckConditionsOperation.ALL_CONDITIONS), null);
        assertEquals(MAIN.replace("lib/", "../"), read(deep.getFile("main.dual")));
        assertEquals("import \"main.dual\"\n", read(deep.getFile("other.dual")));
        assertEquals(List.of("mine: /P/lib/deep/main.dual main"), launches());
        undo();
        assertEquals(MAIN, read(main));
    }

    @Test
    void aProjectIsFollowedWhenItIsRenamedAndWhenItMoves() throws Exception {
        IFile user = write(newProject().getFile("user.dual"), "import \"../" + project.getName() + "/main.dual\"\n");
        store("main.dual", main, "main", false);
        Ui.finish(renaming(project, "renamed"), "OK");
        assertEquals("import \"../renamed/main.dual\"\n", read(user));
        assertEquals(List.of("main.dual: /renamed/main.dual main"), launches());

        IProject renamed = DualFiles.root().getProject("renamed");
        Ui.selectInExplorer(renamed);
        Ui.command(Plugin.ID + ".move");
        Shell dialog = Ui.dialog("Move renamed");
        Ui.fill(
                dialog,
                "New location",
                DualFiles.root().getLocation().append("../elsewhere").toOSString());
        Ui.finish(dialog, "OK");
        assertEquals("import \"../../elsewhere/main.dual\"\n", read(user));
        assertEquals("elsewhere", renamed.getLocation().lastSegment());
        undo();
        assertEquals("import \"../renamed/main.dual\"\n", read(user));
        assertEquals("renamed", renamed.getLocation().lastSegment());
    }

    private Editing typingOver(String name, String keys) {
        Editing editing = new Editing(main);
        editing.rename(name, keys);
        return editing;
    }

    @Test
    void aNameIsRenamedInPlaceWithTheLaunchesThatRunIt() throws Exception {
        store("a.dual twice", library, "twice", false);
        Editing editing = typingOver("twice", "double");
        assertEquals(MAIN.replace("twice", "double"), editing.text());
        editing.type("\r");
        Ui.awaitEquals(List.of("a.dual double: /P/lib/a.dual double"), this::launches);
        Ui.awaitEquals(MAIN.replace("twice", "double"), () -> read(main));
        assertEquals(LIBRARY.replace("twice", "double"), read(library));
        Ui.start(() -> editing.viewer.doOperation(ITextOperationTarget.UNDO));
        Ui.finish(Ui.dialog("Undo"), "OK");
        Ui.awaitEquals(List.of(MAIN, LIBRARY), () -> List.of(editing.text(), read(library)));
        assertEquals(List.of("a.dual twice: /P/lib/a.dual twice"), launches());
    }

    @Test
    void aCancelledOrRefusedRenamingLeavesTheFileAsItWas() {
        Editing editing = typingOver("twice", "other\u001b");
        Ui.awaitEquals(MAIN, editing::text);
        typingOver("twice", "k\r");
        assertContains("would no longer mean the same", Ui.dismiss("Rename"));
        assertEquals(MAIN, editing.text());
        assertFalse(Ui.call(editing.editor::isDirty));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aFileAndALinkToItAreRenamedOnce() throws Exception {
        Files.createSymbolicLink(project.getLocation().append("link.dual").toPath(), Path.of("lib/a.dual"));
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        write(main, "import \"link.dual\"\n" + MAIN);
        typingOver("twice", "double\r");
        Ui.awaitEquals(LIBRARY.replace("twice", "double"), () -> read(library));
    }
}
