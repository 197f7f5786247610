package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ui.builder.BuildSettings;
import org.dual.lang.ui.builder.Problems;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The nature, the builder and its property page. */
class BuildingScenarios extends Scenarios {
    private static final String LIBRARY = "data Coin : + { Heads, Tails }\ndef one: Int = 1\n";
    private static final String USER = "import \"lib/a.dual\"\ndef main(out α: Int) = one(α)\n";

    private List<String> files() throws CoreException, InterruptedException {
        awaitBuild();
        return DualFiles.in(project).stream()
                .map(file -> file.getProjectRelativePath().toString())
                .sorted()
                .toList();
    }

    @Test
    void savingWritesDerivedCoreThatIsNotCompiledAgain() throws Exception {
        write("lib/a.dual", LIBRARY);
        Editing editing = edit("b.dual", USER);
        assertEquals(List.of("b.dual", "lib/a.dual", "src-gen/b.dual", "src-gen/lib/a.dual"), files());
        IFile output = project.getFile("src-gen/b.dual");
        assertTrue(output.isDerived());
        Analysis core = new Workspace().load(output.getLocation().toPath());
        assertTrue(core.pragmas().core() && !core.hasErrors());
        assertContains("α", read(output));

        editing.caretAfter("def main").type("ly");
        editing.save();
        Ui.await("the new core D", () -> read(output).contains("def mainly"));
    }

    @Test
    void aChangeRechecksItsImportersAndNoOthers() throws Exception {
        write("lib/a.dual", LIBRARY);
        IFile user = write("b.dual", USER);
        IFile far = write("c.dual", "import \"b.dual\"\n");
        IFile other = write("other.dual", "def wrong(out k: Int) = <x || k>\n");
        awaitBuild();
        IMarker untouched = other.findMarkers(Problems.MARKER, false, IResource.DEPTH_ZERO)[0];

        write("lib/a.dual", LIBRARY.replace("one", "uno"));
        assertEquals(List.of("b.dual", "c.dual", "lib/a.dual", "other.dual", "src-gen/lib/a.dual"), files());
        assertEquals(List.of("E201 one"), problems(user, USER));
        assertEquals(List.of("E204 import \"b.dual\""), problems(far, read(far)));
        assertTrue(untouched.exists());
    }

    @Test
    void anImportThatAppearsInAnotherProjectIsNoticed() throws Exception {
        IProject other = newProject();
        IFile user = write("b.dual", USER.replace("lib/", "../" + other.getName() + "/"));
        awaitBuild();
        assertFalse(problems(user, read(user)).isEmpty());
        write(other.getFile("a.dual"), LIBRARY);
        assertEquals(List.of("b.dual", "src-gen/b.dual"), files());
        assertEquals(List.of(), problems(user, read(user)));
    }

    @Test
    void anImportedProjectThatIsRenamedOrDeletedIsMissedAtOnce() throws Exception {
        IProject other = newProject();
        write(other.getFile("a.dual"), LIBRARY);
        IFile user = write("b.dual", USER.replace("lib/", "../" + other.getName() + "/"));
        assertEquals(List.of("b.dual", "src-gen/b.dual"), files());
        IProject renamed = DualFiles.root().getProject("renamed");
        other.move(renamed.getFullPath(), true, null);
        assertEquals(List.of("b.dual"), files());
        renamed.move(other.getFullPath(), true, null);
        assertEquals(List.of("b.dual", "src-gen/b.dual"), files());
        other.delete(true, null);
        assertEquals(List.of("b.dual"), files());
        assertFalse(problems(user, read(user)).isEmpty());
    }

    /** Java's builder copies each source folder's files to {@code bin}, and marks the copies. */
    @Test
    void theCopiesOfAnotherBuilderAreNotCompiled() throws Exception {
        write("a.dual", LIBRARY);
        IFile wrong = write("wrong.dual", USER);
        IFile marked = write("bin/wrong.dual", USER);
        awaitBuild();
        marked.setDerived(true, null);
        project.getFolder("classes").create(IResource.DERIVED, true, null);
        write("classes/a.dual", read(project.getFile("src-gen/a.dual")));
        assertEquals(List.of("a.dual", "bin/wrong.dual", "classes/a.dual", "src-gen/a.dual", "wrong.dual"), files());
        assertEquals(
                Set.of(wrong),
                Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                        .map(IMarker::getResource)
                        .collect(Collectors.toSet()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileAndALinkToItAreOneModule() throws Exception {
        IFile base = write("lib/base.dual", LIBRARY);
        IFile real = write("lib/sub/m.dual", "import \"../base.dual\"\ndef two: Int = one() + 1\n");
        Files.createSymbolicLink(project.getLocation().append("short").toPath(), Path.of("lib/sub"));
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        IFile user = write("user.dual", "import \"short/m.dual\"\nimport \"lib/sub/m.dual\"\ndef main: Int = two()\n");
        assertEquals(
                List.of("src-gen/lib/base.dual", "src-gen/lib/sub/m.dual", "src-gen/user.dual"),
                files().stream().filter(name -> name.startsWith("src-gen")).toList());

        Editing linked = new Editing(project.getFile("short/m.dual"));
        assertEquals(
                Optional.of(linked.editor),
                Ui.call(() -> Editors.open(real.getLocation().toPath(), true)));
        Editing using = new Editing(user);
        linked.caretAfter("def two").type("fold");
        using.awaitProblems("E201 two");
        Ui.run(() -> Editors.page().closeAllEditors(false));
        Ui.awaitEquals(List.of(), () -> problems(user, read(user)));

        write(base, LIBRARY.replace("one", "uno"));
        awaitBuild();
        assertEquals(List.of("E201 one"), problems(real, read(real)));
        assertEquals(List.of(), problems(linked.file, read(real)));
    }

    @Test
    void anErrorInASourceLeavesTheEditorOfItsOutputOpen() throws Exception {
        write("a.dual", LIBRARY);
        awaitBuild();
        Editing output = new Editing(project.getFile("src-gen/a.dual"));
        write("a.dual", LIBRARY + "oops");
        output.awaitText("// Out of date: its source has errors.\npragma core");
        write("a.dual", LIBRARY.replace("one", "uno"));
        output.awaitText("def uno");
        assertFalse(output.text().contains("Out of date"));
        assertEquals(output.editor, Ui.call(() -> Editors.page().getActiveEditor()));
    }

    @Test
    void deletingOrRenamingASourceRemovesItsOutput() throws Exception {
        IFile source = write("lib/a.dual", LIBRARY);
        awaitBuild();
        source.move(project.getFullPath().append("moved.dual"), true, null);
        assertEquals(List.of("moved.dual", "src-gen/moved.dual"), files());
        assertFalse(project.getFolder("src-gen/lib").exists());
        project.getFile("src-gen/moved.dual").delete(true, null);
        assertEquals(List.of("moved.dual", "src-gen/moved.dual"), files());
        project.getFile("moved.dual").delete(true, null);
        assertEquals(List.of(), files());
    }

    @Test
    void anOpenEditorFollowsItsFileWhenItIsRenamed() throws Exception {
        Editing editing = edit("a.dual", LIBRARY);
        editing.file.move(project.getFullPath().append("b.dual"), true, null);
        Ui.awaitEquals("b.dual", editing.editor::getTitle);
        editing.select("= 1").type("= x");
        Ui.awaitEquals(List.of("E201 x"), () -> problems(project.getFile("b.dual"), editing.text()));
    }

    @Test
    void cleanRemovesWhatWasGeneratedAndNothingElse() throws Exception {
        write("a.dual", LIBRARY);
        awaitBuild();
        IFile notes = write("src-gen/notes.txt", "mine");
        IFile copy = write("src-gen/copy.dual", read(project.getFile("src-gen/a.dual")));
        awaitBuild();
        project.getWorkspace()
                .run(
                        (ICoreRunnable) monitor -> {
                            project.build(IncrementalProjectBuilder.CLEAN_BUILD, monitor);
                            assertEquals(Set.of(project.getFile("a.dual"), copy), Set.copyOf(DualFiles.in(project)));
                        },
                        null);
        assertEquals("mine", read(notes));
    }

    @Test
    void aFileOfTheUsersIsNeverOverwritten() throws Exception {
        IFile mine = write("src-gen/a.dual", "// mine\n");
        IFile source = write("a.dual", LIBRARY);
        awaitBuild();
        assertEquals("// mine\n", read(mine));
        IMarker warning = source.findMarkers(Problems.BUILD_MARKER, false, IResource.DEPTH_ZERO)[0];
        assertContains("src-gen/a.dual is in the way", warning.getAttribute(IMarker.MESSAGE, ""));
        mine.delete(true, null);
        assertEquals(List.of("a.dual", "src-gen/a.dual"), files());
    }

    @Test
    void theNatureIsAddedToAndRemovedFromAnExistingProject() throws Exception {
        project = newProject();
        IFile wrong = write("b.dual", USER);
        write("a.dual", LIBRARY);
        assertEquals(List.of("a.dual", "b.dual"), files());
        configure("Add Dual Nature");
        Ui.await("core D", project.getFile("src-gen/a.dual")::exists);
        awaitBuild();
        assertFalse(problems(wrong, USER).isEmpty());
        configure("Remove Dual Nature");
        Ui.awaitEquals(List.of(), () -> problems(wrong, USER));
        Ui.awaitEquals(0, () -> project.getDescription().getBuildSpec().length);
    }

    private void configure(String item) {
        Ui.selectInExplorer(project);
        Ui.contextMenu("Configure", item);
    }

    @Test
    void thePropertyPageMovesSimplifiesAndStopsTheOutput() throws Exception {
        write("a.dual", LIBRARY);
        awaitBuild();
        assertContains("FromPos", read(project.getFile("src-gen/a.dual")));

        Shell page = openProperties();
        Ui.fill(page, "Folder", "../outside");
        assertContains("The folder", Ui.call(() -> Ui.textOf(page)));
        Ui.fill(page, "Folder", "out/core");
        Ui.press(page, "Simplify the encoding, as far as the laws allow");
        Ui.finish(page, "Apply and Close");
        assertEquals(List.of("a.dual", "out/core/a.dual"), files());
        assertContains("= 1 + 1\n", read(project.getFile("out/core/a.dual")));

        Shell again = openProperties();
        Ui.press(again, "Generate core D for each file without errors");
        Ui.finish(again, "Apply and Close");
        assertEquals(List.of("a.dual"), files());
    }

    @Test
    void settingsAsTheFirstReleaseStoredThemAreRead() throws Exception {
        write(
                ".settings/org.dual.lang.ui.prefs",
                "core.folder=gen\ncore.generate=true\ncore.simplify=true\neclipse.preferences.version=1\n");
        write("a.dual", LIBRARY);
        assertEquals(new BuildSettings(true, "gen", true), BuildSettings.of(project));
        assertEquals(List.of("a.dual", "gen/a.dual"), files());
    }

    private Shell openProperties() {
        Ui.start(() -> PreferencesUtil.createPropertyDialogOn(
                        Editors.page().getWorkbenchWindow().getShell(), project, Plugin.ID + ".properties", null, null)
                .open());
        return Ui.dialog("Properties for");
    }
}
