package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dual.lang.ui.builder.DualNature;
import org.dual.lang.ui.builder.Problems;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.paper.GraphView;
import org.dual.lang.ui.paper.ReportView;
import org.dual.lang.ui.paper.StagesView;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of the scenarios: each has a Dual project of its own, and leaves no window, editor or launch behind. */
abstract class Scenarios {
    private static final AtomicInteger PROJECTS = new AtomicInteger();

    IProject project;

    @BeforeEach
    void makeProject() throws CoreException {
        project = newProject();
        DualNature.set(project, true, null);
    }

    /** With no window manager, nothing gives the keyboard back after a dialog, and pop-ups close for the lack of it. */
    @BeforeEach
    void takeKeyboard() {
        Ui.run(() -> Editors.page().getWorkbenchWindow().getShell().forceActive());
    }

    @AfterEach
    void tidy() throws Exception {
        Ui.run(() -> Ui.popups().forEach(Shell::close));
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        for (ILaunch launch : manager.getLaunches()) {
            launch.terminate();
        }
        Ui.await("the launches to end", () -> Stream.of(manager.getLaunches())
                .allMatch(launch -> launch.isTerminated() || !launch.hasChildren()));
        awaitDebugViews();
        manager.removeLaunches(manager.getLaunches());
        awaitDebugViews();
        for (ILaunchConfiguration configuration : manager.getLaunchConfigurations()) {
            configuration.delete();
        }
        Ui.run(() -> {
            Editors.page().closeAllEditors(false);
            Stream.of(StagesView.ID, GraphView.ID, ReportView.ID)
                    .map(Editors.page()::findViewReference)
                    .forEach(Editors.page()::hideView);
        });
        for (IProject each : DualFiles.root().getProjects()) {
            each.delete(true, null);
        }
    }

    /** They look up labels and sources in jobs, which must not meet a deleted configuration or file. */
    private static void awaitDebugViews() {
        Ui.awaitEquals(List.of(), () -> Stream.of(Job.getJobManager().find(null))
                .filter(job -> job.getClass()
                        .getName()
                        .matches("org\\.eclipse\\.debug\\..*(viewers|sourcelookup|Event|Label).*"))
                .map(Job::getName)
                .toList());
    }

    /** A plain project, whose default encoding is not that of Dual files. */
    static IProject newProject() throws CoreException {
        IProject made = DualFiles.root().getProject("project " + PROJECTS.incrementAndGet());
        made.create(null);
        made.open(null);
        made.setDefaultCharset("ISO-8859-1", null);
        return made;
    }

    IFile write(String name, String text) throws CoreException {
        return write(project.getFile(name), text);
    }

    static IFile write(IFile file, String text) throws CoreException {
        makeFolder(file.getParent());
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    private static void makeFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            makeFolder(folder.getParent());
            folder.create(true, true, null);
        }
    }

    static String read(IFile file) throws CoreException {
        return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }

    Editing edit(String name, String text) throws CoreException {
        return new Editing(write(name, text));
    }

    /** Each marker as its code and the text that it covers. */
    static List<String> problems(IFile file, String text) throws CoreException {
        return Stream.of(file.findMarkers(Problems.MARKER, false, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(Problems.CODE, "") + " "
                        + text.substring(
                                Math.min(text.length(), marker.getAttribute(IMarker.CHAR_START, 0)),
                                Math.min(text.length(), marker.getAttribute(IMarker.CHAR_END, 0))))
                .sorted()
                .toList();
    }

    /** Waits for the automatic build of all that has changed. */
    static void awaitBuild() throws InterruptedException {
        do {
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
        } while (Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length > 0);
    }

    static void assertContains(String part, String text) {
        assertTrue(text.contains(part), () -> "no `" + part + "` in:\n" + text);
    }
}
