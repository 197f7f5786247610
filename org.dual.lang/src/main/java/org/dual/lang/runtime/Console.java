package org.dual.lang.runtime;

/** Where a program's output goes. */
@FunctionalInterface
public interface Console {
    /** Takes text, which need not end a line. */
    void write(String text);

    default void print(String line) {
        write(line.concat("\n"));
    }
}
