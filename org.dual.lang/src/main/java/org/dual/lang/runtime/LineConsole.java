package org.dual.lang.runtime;

import java.util.function.Consumer;

/** A console for a receiver that takes whole lines. Closing it hands over a last line that was never ended. */
public final class LineConsole implements Console, AutoCloseable {
    private final Consumer<String> printLine;
    private final StringBuilder begun = new StringBuilder();

    public LineConsole(Consumer<String> printLine) {
        this.printLine = printLine;
    }

    @Override
    public void write(String text) {
        int from = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
            print(text.substring(from, end));
            from = end + 1;
        }
        begun.append(text, from, text.length());
    }

    @Override
    public void print(String line) {
        String whole = begun.isEmpty() ? line : begun + line;
        begun.setLength(0);
        printLine.accept(whole);
    }

    @Override
    public void close() {
        if (!begun.isEmpty()) {
            print("");
        }
    }
}
