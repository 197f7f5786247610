package org.dual.lang.runtime.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The one way to write a file. Only its content changes: links to it stay links, and it keeps its mode and its owner.
 * A write that fails leaves what was there.
 */
public final class CarefulWrite {
    private static final int MAX_LINKS = 40;

    private CarefulWrite() {}

    public static void to(Path target, byte[] content) throws IOException {
        if (!Files.exists(target)) {
            create(linkEnd(target), content, false);
        } else if (Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "it is a folder");
        } else if (!Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        } else if (!Files.isRegularFile(target)) {
            Files.write(target, content);
        } else if (!swap(target.toRealPath(), content)) {
            overwrite(target, content);
        }
    }

    /** Writes a copy that is shown and not edited, with its folders, in place of an earlier one. */
    public static void readOnlyCopy(Path file, String text) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        create(file, text.getBytes(StandardCharsets.UTF_8), true);
    }

    /** A link may lead to a file that does not exist yet. */
    private static Path linkEnd(Path path) throws IOException {
        Path end = path;
        for (int links = 0; Files.isSymbolicLink(end); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "its links go round in a circle");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return end;
    }

    private static void create(Path file, byte[] content, boolean readOnly) throws IOException {
        Path draft = draftBeside(file);
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (readOnly) {
                draft.toFile().setReadOnly();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Puts a finished draft in the file's place, so that a reader sees the old content or the new. Declines if no draft
     * can pass for the file, as when it has a second name or belongs to someone else.
     */
    private static boolean swap(Path file, byte[] content) throws IOException {
        if (!Files.isWritable(file.getParent())) {
            return false;
        }
        Path draft = draftBeside(file);
        try {
            // Copying is the only way to carry over access lists and extended attributes.
            Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
            if (!Files.isWritable(draft)) {
                return false;
            }
            Files.write(draft, content, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
            if (!identity(draft).equals(identity(file))) {
                return false;
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Map<String, Object> identity(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? Files.readAttributes(file, "unix:uid,gid,mode,nlink,dev")
                : Map.of();
    }

    /** Writes in place. The file grows first, so that a full disk is met before any old byte changes. */
    private static void overwrite(Path file, byte[] content) throws IOException {
        byte[] old = Files.readAllBytes(file);
        int shared = Math.min(old.length, content.length);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            try {
                put(channel, ByteBuffer.wrap(content, shared, content.length - shared));
                put(channel, ByteBuffer.wrap(content, 0, shared));
                channel.force(false);
            } catch (IOException failure) {
                put(channel.truncate(old.length), ByteBuffer.wrap(old));
                throw failure;
            }
            channel.truncate(content.length);
        }
    }

    private static void put(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, bytes.position());
        }
    }

    private static Path draftBeside(Path file) {
        return file.resolveSibling(
                ".dual-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
