package org.dual.lang.ui.launch;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Rewords the command's complaints for someone who has the launch dialog, and no command line. */
public final class DialogWording extends InputStream {
    /** The console makes a link of these words. */
    static final String DIALOG = "the launch configuration";

    /** What to do about a run that was stopped by its limit. */
    public static final String MORE_FUEL = "raise or clear Fuel in " + DIALOG;

    private static final Pattern FLAG = Pattern.compile("`?--(engine|fuel|strategy|entry)[ =](\\w+)`?");

    private final BufferedReader lines;
    private InputStream line;

    /** The note, which may be empty, comes before all that the command writes. */
    DialogWording(String note, InputStream errors) {
        lines = new BufferedReader(new InputStreamReader(errors, StandardCharsets.UTF_8));
        line = bytesOf(note);
    }

    /** Other lines quote the user's text, which stays as it is. */
    private static String reword(String line) {
        if (line.startsWith("dual: out of fuel")) {
            return line + "; " + MORE_FUEL;
        }
        return line.startsWith("dual: ") && line.contains("internal error")
                ? FLAG.matcher(line)
                        .replaceAll(flag -> Character.toUpperCase(flag.group(1).charAt(0))
                                + flag.group(1).substring(1) + " set to $2 in " + DIALOG)
                : line;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? line.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return hasMore() ? line.read(buffer, offset, length) : -1;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private boolean hasMore() throws IOException {
        if (line.available() == 0) {
            String next = lines.readLine();
            line = bytesOf(next == null ? "" : reword(next) + "\n");
        }
        return line.available() > 0;
    }

    private static InputStream bytesOf(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
