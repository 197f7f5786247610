package org.dual.lang.runtime;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The size of a deep stack. Only the part that is used takes memory, but all of it takes addresses. */
public final class Stacks {
    private static final long WANTED = 2L << 30;

    /** Under a limit the JVM keeps half of the addresses for its heap and more for its classes and code. */
    private static final int SHARE_OF_ADDRESSES = 32;

    private static final String LIMIT = "Max address space";

    public static final long BYTES = Math.min(WANTED, addresses() / SHARE_OF_ADDRESSES);

    private Stacks() {}

    /** The limit of {@code ulimit -v}, where the system tells it. */
    private static long addresses() {
        try (InputStream in = new FileInputStream("/proc/self/limits")) {
            String limits = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            String rest =
                    limits.substring(limits.indexOf(LIMIT) + LIMIT.length()).stripLeading();
            return Character.isDigit(rest.charAt(0))
                    ? Long.parseLong(rest.substring(0, rest.indexOf(' ')))
                    : Long.MAX_VALUE;
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException e) {
            return Long.MAX_VALUE;
        }
    }
}
