package org.dual.lang.ui.wizards;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ui.builder.DualNature;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes Dual projects. Files that are already at a project's location are kept. */
final class Projects {
    static final String MAIN = "main.dual";

    private static final String MAIN_TEXT =
            """
            def greet(name: String): String = "Hello, " ++ name ++ "!"

            def main(out k: Int) =
              print(greet("Dual"));
              <6 * 7 || k>
            """;

    private Projects() {}

    /** Without a location, the project is a folder of the workspace. */
    static void create(IProject project, Optional<java.net.URI> location) throws CoreException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        location.ifPresent(description::setLocationURI);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        DualNature.set(project, true, null);
    }

    static void addMain(IProject project) throws CoreException {
        if (DualFiles.in(project).isEmpty()) {
            add(project.getFile(MAIN), MAIN_TEXT.getBytes(StandardCharsets.UTF_8));
        }
    }

    static void addExamples(IProject project) throws CoreException {
        Path examples = Plugin.file("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path example : files.filter(Files::isRegularFile).toList()) {
                add(project.getFile(IPath.fromPath(examples.relativize(example))), Files.readAllBytes(example));
            }
        } catch (IOException e) {
            throw new CoreException(org.eclipse.core.runtime.Status.error("Cannot copy the examples", e));
        }
    }

    /** Opens the file that a newcomer should see first. For the UI thread. */
    static void show(IProject project) {
        Stream.of(MAIN, "tour.dual")
                .map(project::getFile)
                .filter(IFile::exists)
                .findFirst()
                .ifPresent(Projects::show);
    }

    /** Opens a file, and selects it in the explorer. For the UI thread. */
    static void show(IFile file) {
        BasicNewResourceWizard.selectAndReveal(file, Editors.page().getWorkbenchWindow());
        DualFiles.pathOf(file).ifPresent(path -> Editors.open(path, true));
    }

    private static void add(IFile file, byte[] contents) throws CoreException {
        if (!file.exists()) {
            makeFolder(file.getParent());
            file.write(contents, true, false, false, null);
        }
    }

    private static void makeFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            makeFolder(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
