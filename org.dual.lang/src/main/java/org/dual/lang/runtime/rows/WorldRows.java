package org.dual.lang.runtime.rows;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.dual.lang.runtime.Console;
import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.World;
import org.dual.lang.runtime.io.CarefulWrite;

/** Input, output and failure. A row that may not succeed tells whether it did, and leaves a text for {@link #lastAnswer}. */
public final class WorldRows {

    private WorldRows() {}

    @PrimitiveRow(name = "print", effect = Effect.OUTPUT, inputs = "s")
    public static void print(Console console, String s) {
        console.print(s);
    }

    @PrimitiveRow(name = "io.write", effect = Effect.OUTPUT, inputs = "s")
    public static void write(Console console, String s) {
        console.write(s);
    }

    @PrimitiveRow(name = "fail", effect = Effect.END, inputs = "message")
    public static void fail(String message, int site) {
        throw Ending.failure(message, site);
    }

    @PrimitiveRow(name = "io.finish", effect = Effect.END, inputs = "line")
    @SuppressWarnings("DoNotCallSuggester")
    public static void finish(String line, int site) {
        throw Ending.finished(line);
    }

    @PrimitiveRow(name = "io.lastAnswer", effect = Effect.EXTERNAL)
    public static String lastAnswer(World world) {
        return world.takeAnswer();
    }

    @PrimitiveRow(name = "io.tryReadLine", effect = Effect.EXTERNAL)
    public static boolean tryReadLine(World world) {
        String line = world.readLine();
        return world.answer(line != null, line == null ? "" : line);
    }

    @PrimitiveRow(name = "io.tryReadFile", effect = Effect.EXTERNAL, inputs = "path")
    public static boolean tryReadFile(World world, String path) {
        try {
            return world.answer(true, Files.readString(world.resolve(path)));
        } catch (IOException | InvalidPathException e) {
            return world.answer(false, "cannot read " + path + ": " + reason(e));
        }
    }

    @PrimitiveRow(name = "io.tryWriteFile", effect = Effect.EXTERNAL, inputs = "path text")
    public static boolean tryWriteFile(World world, String path, String text) {
        try {
            CarefulWrite.to(world.resolve(path), text.getBytes(StandardCharsets.UTF_8));
            return world.answer(true, "");
        } catch (IOException | InvalidPathException e) {
            return world.answer(false, "cannot write " + path + ": " + reason(e));
        }
    }

    private static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof CharacterCodingException) {
            return "it is not UTF-8";
        }
        if (e instanceof InvalidPathException) {
            return "no file can have that name here";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null ? fault.getReason() : e.getMessage();
    }

    @PrimitiveRow(name = "io.argumentCount", effect = Effect.EXTERNAL)
    public static long argumentCount(World world) {
        return world.arguments().size();
    }

    @PrimitiveRow(name = "io.argumentAt", effect = Effect.EXTERNAL, inputs = "i")
    public static String argumentAt(World world, long i) {
        return i >= 0 && i < world.arguments().size() ? world.arguments().get((int) i) : "";
    }
}
