package org.dual.lang.ui.builder;

import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/**
 * Has the Dual projects built when a project comes or goes. Eclipse tells a builder only of the projects that it has
 * named, and an import may lead into one that did not exist then.
 */
final class ProjectChanges {
    private static final IResourceChangeListener LISTENER = ProjectChanges::beforeBuild;

    private ProjectChanges() {}

    /** A second call changes nothing. */
    static void watch() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(LISTENER, IResourceChangeEvent.PRE_BUILD);
    }

    private static void beforeBuild(IResourceChangeEvent event) {
        if (event.getDelta() == null || !DualFiles.changesProjects(event.getDelta())) {
            return;
        }
        try {
            for (IProject project : DualFiles.root().getProjects()) {
                if (DualNature.isOn(project)) {
                    project.touch(null);
                }
            }
        } catch (CoreException e) {
            Plugin.log(e);
        }
    }
}
