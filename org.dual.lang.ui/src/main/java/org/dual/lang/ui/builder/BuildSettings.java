package org.dual.lang.ui.builder;

import java.util.Optional;
import java.util.Set;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;

/**
 * A project's settings, in {@code .settings/org.dual.lang.ui.prefs}. Users share that file, so its keys never change.
 *
 * @param folder where core D goes, relative to the project
 */
public record BuildSettings(boolean generate, String folder, boolean simplify) {
    public static final BuildSettings DEFAULT = new BuildSettings(true, "src-gen", false);

    private static final String GENERATE = "core.generate";
    private static final String FOLDER = "core.folder";
    private static final String SIMPLIFY = "core.simplify";

    public static BuildSettings of(IProject project) {
        IEclipsePreferences stored = new ProjectScope(project).getNode(Plugin.ID);
        return new BuildSettings(
                stored.getBoolean(GENERATE, DEFAULT.generate),
                stored.get(FOLDER, DEFAULT.folder),
                stored.getBoolean(SIMPLIFY, DEFAULT.simplify));
    }

    public void store(IProject project) throws BackingStoreException {
        IEclipsePreferences stored = new ProjectScope(project).getNode(Plugin.ID);
        stored.putBoolean(GENERATE, generate);
        stored.put(FOLDER, folder);
        stored.putBoolean(SIMPLIFY, simplify);
        stored.flush();
    }

    /** Why the folder will not do, if it is needed and will not. */
    public Optional<String> complaint(IProject project) {
        IPath path = IPath.fromOSString(folder);
        if (!generate) {
            return Optional.empty();
        }
        if (folder.isBlank()
                || path.isEmpty()
                || path.isAbsolute()
                || path.getDevice() != null
                || !project.getWorkspace()
                        .validatePath("/project/" + path, IResource.FOLDER)
                        .isOK()
                || Set.of(".", "..").contains(path.segment(0))) {
            return Optional.of("The folder must be in the project.");
        }
        return Optional.empty();
    }
}
