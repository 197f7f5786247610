package org.dual.lang.ui.wizards;

import java.util.Optional;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.osgi.service.prefs.BackingStoreException;

/** Gives a workspace that {@code dual eclipse} opens the project of examples, once: a user may delete it. */
public final class ExamplesAtStartup implements IStartup {
    private static final String OFFERED = "examples.offered";

    @Override
    public void earlyStartup() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Plugin.ID);
        IProject project = DualFiles.root().getProject("dual-examples");
        if (!Boolean.getBoolean("dual.examples") || preferences.getBoolean(OFFERED, false) || project.exists()) {
            return;
        }
        try {
            project.getWorkspace()
                    .run(
                            (ICoreRunnable) monitor -> {
                                Projects.create(project, Optional.empty());
                                Projects.addExamples(project);
                            },
                            null);
            preferences.putBoolean(OFFERED, true);
            preferences.flush();
            Plugin.onUiThread(() -> Projects.show(project));
        } catch (CoreException | BackingStoreException e) {
            Plugin.log(e);
        }
    }
}
