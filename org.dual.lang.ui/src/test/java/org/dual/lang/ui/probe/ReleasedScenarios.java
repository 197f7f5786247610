package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.driver.Workspace;
import org.dual.lang.ui.common.DualFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.ILaunchManager;
import org.junit.jupiter.api.Test;

/** A project that was made with the wizards and dialogs of the first release. */
class ReleasedScenarios extends Scenarios {
    private static final String FOLDER = "/released/demo/";
    private static final List<String> FILES = List.of(
            ".project",
            ".settings/org.dual.lang.ui.prefs",
            ".settings/org.eclipse.core.resources.prefs",
            "main.dual",
            "shapes.dual",
            "main.dual.launch",
            "main.dual dv.launch",
            "core-gen/main.dual",
            "core-gen/shapes.dual");

    @Test
    void itOpensBuildsAndRunsBothLaunches() throws Exception {
        Path folder = DualFiles.root().getLocation().append("demo").toPath();
        for (String name : FILES) {
            Files.createDirectories(folder.resolve(name).getParent());
            try (InputStream in = getClass().getResourceAsStream(FOLDER + name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
        IProject demo = DualFiles.root().getProject("demo");
        demo.create(null);
        demo.open(null);
        demo.refreshLocal(IResource.DEPTH_INFINITE, null);
        awaitBuild();
        assertEquals(0, demo.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
        assertEquals(4, DualFiles.in(demo).size());
        IFile core = demo.getFile("core-gen/main.dual");
        assertTrue(core.isDerived());
        assertContains("type Shape = Int + Int * Int + 1", read(core));
        assertFalse(new Workspace().load(core.getLocation().toPath()).hasErrors());

        Launches.start(demo.getFile("main.dual.launch"), ILaunchManager.RUN_MODE);
        Launches.awaitOutput("Hello, Dual!\nk = 42\n");
        Launches.forget();
        Launches.start(demo.getFile("main.dual dv.launch"), ILaunchManager.RUN_MODE);
        Launches.awaitOutput("k = 12\n");
        assertEquals(0, Launches.awaitExit());
    }
}
