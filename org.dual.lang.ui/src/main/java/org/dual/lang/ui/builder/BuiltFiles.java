package org.dual.lang.ui.builder;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ui.common.DualFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;

/** Which of a project's files the builder compiles. */
final class BuiltFiles {
    private BuiltFiles() {}

    /** All that no builder made. Of several that are one file, the one that no link leads through stands for all. */
    static List<IFile> of(IProject project) {
        Map<Path, IFile> modules = new LinkedHashMap<>();
        for (IFile file : DualFiles.in(project)) {
            if (!DualFiles.isDerived(file) && !GeneratedFiles.isGenerated(file)) {
                DualFiles.pathOf(file)
                        .ifPresent(path ->
                                modules.merge(path, file, (first, next) -> isDirect(next, path) ? next : first));
            }
        }
        return List.copyOf(modules.values());
    }

    private static boolean isDirect(IFile file, Path identity) {
        return DualFiles.pathOf(file.getProject())
                .map(folder -> folder.resolve(file.getProjectRelativePath().toPath()))
                .equals(Optional.of(identity));
    }
}
