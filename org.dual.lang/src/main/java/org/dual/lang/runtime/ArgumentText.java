package org.dual.lang.runtime;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Keeps the arguments of a process whole in a locale that knows only ASCII, where Java loses all other letters. */
public final class ArgumentText {
    private ArgumentText() {}

    static boolean localeIsAscii() {
        return List.of("ANSI_X3.4-1968", "US-ASCII").contains(System.getProperty("sun.jnu.encoding", ""));
    }

    /** The arguments of {@code main}. If Java could not decode some, they are read again from the system as UTF-8. */
    public static List<String> recover(String[] arguments) {
        List<String> given = List.of(arguments);
        if (String.join("", given).indexOf('\uFFFD') < 0) {
            return given;
        }
        try {
            byte[] line = Files.readAllBytes(Path.of("/proc/self/cmdline"));
            List<String> words = Arrays.asList(new String(line, StandardCharsets.UTF_8).split("\0", -1));
            int end = words.size() - 1;
            List<String> recovered = words.subList(Math.max(0, end - given.size()), end);
            // Arguments that came from a file are not on the command line.
            return asciiOf(recovered).equals(asciiOf(given)) ? recovered : given;
        } catch (IOException e) {
            return given;
        }
    }

    private static String asciiOf(List<String> words) {
        return String.join("\0", words).replaceAll("\\P{ASCII}", "");
    }

    /** An argument for another JVM, in a form that survives every locale. */
    static String escape(String argument) {
        return URLEncoder.encode(argument, StandardCharsets.UTF_8);
    }

    static String unescape(String escaped) {
        return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    }
}
