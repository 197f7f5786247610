package org.dual.lang.ui.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.source.FileIdentity;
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

/**
 * Translates between the workspace's files and the paths that the language knows. Each such path is a
 * {@link FileIdentity}, so a file and a link to it have the same.
 */
public final class DualFiles {
    public static final String EXTENSION = "dual";

    private DualFiles() {}

    public static boolean isDual(IResource resource) {
        return resource instanceof IFile && EXTENSION.equals(resource.getFileExtension());
    }

    /** Empty for a resource that is not on the local disk. */
    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath).map(FileIdentity::of);
    }

    public static Optional<Path> pathOf(IEditorInput input) {
        if (input instanceof IFileEditorInput inWorkspace) {
            return pathOf(inWorkspace.getFile());
        }
        return input instanceof IURIEditorInput outside
                        && "file".equals(outside.getURI().getScheme())
                ? Optional.of(FileIdentity.of(Path.of(outside.getURI())))
                : Optional.empty();
    }

    public static Optional<IFile> fileOf(IEditorInput input) {
        return input instanceof IFileEditorInput inWorkspace ? Optional.of(inWorkspace.getFile()) : Optional.empty();
    }

    /** The workspace's file at a path, or failing that one that leads there through a link. */
    public static Optional<IFile> fileAt(Path path) {
        Path identity = FileIdentity.of(path);
        return handlesOf(identity).filter(IFile::isAccessible).findFirst().or(() -> in(root()).stream()
                .filter(file -> pathOf(file).filter(identity::equals).isPresent())
                .findFirst());
    }

    /** The files, present or not, of the projects whose folders hold a path. */
    public static Stream<IFile> handlesOf(Path identity) {
        Stream<IFile> inProjects = Stream.of(root().getProjects()).flatMap(project -> pathOf(project).stream()
                .filter(folder -> identity.startsWith(folder) && !identity.equals(folder))
                .map(folder -> project.getFile(IPath.fromPath(folder.relativize(identity)))));
        return Stream.concat(Stream.of(root().findFilesForLocationURI(identity.toUri())), inProjects)
                .filter(file -> file.getProject().isAccessible())
                .distinct();
    }

    /** Tells the workspace of a file that was written behind its back. */
    public static void refresh(Path written) throws CoreException {
        for (IFile file : handlesOf(FileIdentity.of(written)).toList()) {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
        }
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
    public static List<IFile> in(IContainer container) {
        List<IFile> files = new ArrayList<>();
        try {
            container.accept(resource -> {
                if (isDual(resource) && resource.getLocation() != null) {
                    files.add((IFile) resource);
                }
                return resource.isAccessible();
            });
        } catch (CoreException gone) {
            return List.of();
        }
        return files;
    }

    /** Whether a builder made the file or a folder around it, as Java's does with {@code bin}. */
    public static boolean isDerived(IFile file) {
        return file.isDerived(IResource.CHECK_ANCESTORS);
    }

    /** Where references are sought: all of the workspace but what is derived. */
    public static List<Path> sources() {
        return in(root()).stream()
                .filter(file -> !isDerived(file))
                .flatMap(file -> pathOf(file).stream())
                .distinct()
                .toList();
    }

    /** Whether a change adds, removes, renames, opens or closes a project. */
    public static boolean changesProjects(IResourceDelta change) {
        return Stream.of(change.getAffectedChildren())
                .anyMatch(project -> project.getKind() != IResourceDelta.CHANGED
                        || (project.getFlags() & (IResourceDelta.OPEN | IResourceDelta.REPLACED)) != 0);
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
                        texts.put(
                                FileIdentity.of(Path.of(location)),
                                text.getDocument().get());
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
