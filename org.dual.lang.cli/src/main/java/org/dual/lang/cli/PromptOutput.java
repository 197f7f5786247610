package org.dual.lang.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.dual.lang.runtime.Console;

/** Prints lines through the terminal's buffer, and flushes it many times a second, so that no line waits for long. */
public final class PromptOutput implements Consumer<String>, Console, AutoCloseable {
    private static final long PAUSE_MILLISECONDS = 25;

    private final Terminal terminal;
    private final Timer flusher = new Timer("dual-flush", true);
    private volatile Terminal.Closed closed;

    public PromptOutput(Terminal terminal) {
        this.terminal = terminal;
        flusher.schedule(new Flush(), PAUSE_MILLISECONDS, PAUSE_MILLISECONDS);
    }

    /** Throws {@link Terminal.Closed} once nobody reads the output, which ends the run. */
    @Override
    public void write(String text) {
        if (closed != null) {
            throw closed;
        }
        terminal.print(text);
    }

    @Override
    public void accept(String line) {
        print(line);
    }

    @Override
    public void close() {
        flusher.cancel();
    }

    private final class Flush extends TimerTask {
        @Override
        public void run() {
            try {
                terminal.flush();
            } catch (Terminal.Closed e) {
                closed = e;
                cancel();
            }
        }
    }
}
