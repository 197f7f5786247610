package org.dual.lang.ui.builder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.Arrays;
import org.dual.lang.source.UsageException;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * The core D that the builder writes. A file is the builder's only if its first line says so and names that very file.
 * So a copy is the user's, and the builder still knows its own in a project that was cloned or imported again.
 */
final class GeneratedFiles {
    private static final String STALE = "// Out of date: its source has errors.\n";

    private GeneratedFiles() {}

    static IFile outputOf(IFile source, BuildSettings settings) {
        return source.getProject()
                .getFile(IPath.fromOSString(settings.folder()).append(source.getProjectRelativePath()));
    }

    static boolean isGenerated(IFile file) {
        return startsWith(file, header(file));
    }

    /** Whether {@link #retire} has kept the file. */
    static boolean isStale(IFile file) {
        return file.exists() && startsWith(file, header(file) + "\n" + STALE);
    }

    static boolean isOpen(IFile file) {
        return FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE) != null;
    }

    private static boolean startsWith(IFile file, String lines) {
        byte[] header = lines.getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file.getLocation().toPath())) {
            return Arrays.equals(header, in.readNBytes(header.length));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Throws a {@link UsageException} if something of the user's is in the way. */
    static void write(IFile output, String core) throws CoreException {
        makeFolder(output.getParent());
        output.refreshLocal(IResource.DEPTH_ZERO, null);
        byte[] bytes = (header(output) + "\n" + core).getBytes(StandardCharsets.UTF_8);
        if (!Files.exists(output.getLocation().toPath(), LinkOption.NOFOLLOW_LINKS)) {
            output.create(new ByteArrayInputStream(bytes), IResource.FORCE | IResource.DERIVED, null);
        } else if (!isGenerated(output)) {
            throw inTheWay(output);
        } else if (!output.isDerived() || !Arrays.equals(bytes, output.readAllBytes())) {
            output.setContents(new ByteArrayInputStream(bytes), IResource.FORCE, null);
            output.setDerived(true, null);
        }
    }

    /** For a source with errors. Removing an open output would close its editor, so that one stays and says so. */
    static void retire(IFile output) throws CoreException {
        if (!isOpen(output) || !isGenerated(output)) {
            remove(output);
        } else if (!isStale(output)) {
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            write(output, STALE + text.substring(text.indexOf('\n') + 1));
        }
    }

    /** Removes the file if it is generated, and then the folders that were made for it alone. */
    static void remove(IFile output) throws CoreException {
        if (output.exists() && isGenerated(output)) {
            output.delete(true, null);
            for (IContainer folder = output.getParent(); isLeftOver(folder); folder = folder.getParent()) {
                folder.delete(true, null);
            }
        }
    }

    /** Asks the disk, which may hold files that the workspace has not seen yet. */
    private static boolean isLeftOver(IContainer folder) {
        String[] members = folder.getLocation().toFile().list();
        return folder instanceof IFolder && folder.isDerived() && members != null && members.length == 0;
    }

    private static void makeFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder) {
            makeFolder(folder.getParent());
            folder.refreshLocal(IResource.DEPTH_ZERO, null);
            if (!folder.exists()) {
                if (Files.exists(folder.getLocation().toPath(), LinkOption.NOFOLLOW_LINKS)) {
                    throw inTheWay(folder);
                }
                folder.create(IResource.FORCE | IResource.DERIVED, true, null);
            }
        }
    }

    private static UsageException inTheWay(IResource resource) {
        return new UsageException(resource.getProjectRelativePath() + " is in the way, and was not generated");
    }

    private static String header(IFile output) {
        String path = output.getProjectRelativePath().toString().replaceAll("\\R", " ");
        return "// " + path + " is generated by the Dual builder, which overwrites any change.";
    }
}
