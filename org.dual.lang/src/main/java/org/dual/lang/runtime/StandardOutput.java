package org.dual.lang.runtime;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Timer;
import java.util.TimerTask;

/** Writes text in UTF-8 through a buffer, which is flushed many times a second so that no line waits for long. */
final class StandardOutput extends TimerTask implements Console {
    private static final long PAUSE_MILLISECONDS = 25;

    private final OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    private volatile UncheckedIOException closed;

    StandardOutput() {
        new Timer("dual-flush", true).schedule(this, PAUSE_MILLISECONDS, PAUSE_MILLISECONDS);
    }

    /** Throws once nobody reads the output, which ends the run. */
    @Override
    public void write(String text) {
        if (closed != null) {
            throw closed;
        }
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void run() {
        try {
            flush();
        } catch (UncheckedIOException e) {
            closed = e;
            cancel();
        }
    }
}
