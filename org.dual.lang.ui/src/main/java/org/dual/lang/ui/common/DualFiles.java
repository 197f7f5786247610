package org.dual.lang.ui.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.source.FileText;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Translates between the workspace's files and the paths that the language knows. */
public final class DualFiles {
    public static final String EXTENSION = "dual";

    private DualFiles() {}

    public static boolean isDual(IResource resource) {
        return resource instanceof IFile && EXTENSION.equals(resource.getFileExtension());
    }

    /** Empty for a resource that is not on the local disk. */
    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    public static Optional<Path> pathOf(IEditorInput input) {
        if (input instanceof IFileEditorInput inWorkspace) {
            return pathOf(inWorkspace.getFile());
        }
        return input instanceof IURIEditorInput outside
                        && "file".equals(outside.getURI().getScheme())
                ? Optional.of(Path.of(outside.getURI()))
                : Optional.empty();
    }

    public static Optional<IFile> fileOf(IEditorInput input) {
        return input instanceof IFileEditorInput inWorkspace ? Optional.of(inWorkspace.getFile()) : Optional.empty();
    }

    public static Optional<IFile> fileAt(Path path) {
        return Stream.of(root().findFilesForLocationURI(path.toUri()))
                .filter(IFile::isAccessible)
                .findFirst();
    }

    /** The path in the workspace, or for a file outside it the path in the file system. */
    public static String nameOf(Path path) {
        return fileAt(path).map(found -> found.getFullPath().toString()).orElse(path.toString());
    }

    /** The name without its extension. */
    public static String stemOf(Path path) {
        return path.getFileName().toString().replaceFirst("\\.dual$", "");
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** The Dual files on the local disk in a container, generated or not. */
    public static List<IFile> in(IContainer container) throws CoreException {
        List<IFile> files = new ArrayList<>();
        container.accept(resource -> {
            if (isDual(resource) && resource.getLocation() != null) {
                files.add((IFile) resource);
            }
            return resource.isAccessible();
        });
        return files;
    }

    /** Where references are sought: all of the workspace but what is derived. */
    public static List<Path> sources() throws CoreException {
        return in(root()).stream()
                .filter(file -> !file.isDerived())
                .flatMap(file -> pathOf(file).stream())
                .distinct()
                .toList();
    }

    /** The Dual files that a change adds, removes or rewrites. */
    public static List<IFile> changedBy(IResourceDelta change) throws CoreException {
        List<IFile> files = new ArrayList<>();
        change.accept(delta -> {
            boolean rewritten = (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
            if (isDual(delta.getResource()) && (delta.getKind() != IResourceDelta.CHANGED || rewritten)) {
                files.add((IFile) delta.getResource());
            }
            return true;
        });
        return files;
    }

    /** The texts of the editors that have unsaved changes. */
    public static Map<Path, String> unsaved() {
        Map<Path, String> texts = new HashMap<>();
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        for (IFileBuffer[] buffers : List.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())) {
            for (IFileBuffer buffer : buffers) {
                if (buffer instanceof ITextFileBuffer text && text.isDirty() && text.getFileStore() != null) {
                    java.net.URI location = text.getFileStore().toURI();
                    if ("file".equals(location.getScheme())
                            && location.getPath().endsWith("." + EXTENSION)) {
                        texts.put(Path.of(location), text.getDocument().get());
                    }
                }
            }
        }
        return texts;
    }

    /** The text that an editor has or would have. */
    public static String textOf(Path file, Map<Path, String> unsaved) {
        return unsaved.containsKey(file)
                ? unsaved.get(file)
                : FileText.read(file).text();
    }
}
