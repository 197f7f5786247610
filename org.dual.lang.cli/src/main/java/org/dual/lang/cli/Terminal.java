package org.dual.lang.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.dual.lang.source.Diagnostic;

/** The standard streams, as UTF-8 in every locale. Output is buffered until {@link #flush} or the command's end. */
public final class Terminal {
    /** Thrown when output cannot be written, as when {@code head} has read enough. */
    public static final class Closed extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        Closed(IOException cause) {
            super(cause);
        }
    }

    private final InputStream in;
    private final OutputStream rawOut;
    private final Writer out;
    private final PrintWriter err;

    public Terminal(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.rawOut = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    }

    private Terminal(InputStream in, Terminal outputs) {
        this.in = in;
        this.rawOut = outputs.rawOut;
        this.out = outputs.out;
        this.err = outputs.err;
    }

    /** The same outputs with another input. */
    Terminal reading(InputStream other) {
        return new Terminal(other, this);
    }

    public static Terminal system() {
        return new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    }

    public InputStream in() {
        return in;
    }

    /** Standard output as bytes, for a protocol. */
    public OutputStream rawOut() {
        return rawOut;
    }

    public Writer out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public synchronized void print(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new Closed(e);
        }
    }

    public synchronized void println(String line) {
        print(line);
        print("\n");
    }

    public synchronized void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new Closed(e);
        }
    }

    /** Writes to standard error, after what was printed before. */
    public void report(Diagnostic diagnostic) {
        flush();
        err.print(diagnostic.render());
        err.flush();
    }

    /** Writes a message that has no place in a file. */
    public void complain(String message) {
        flush();
        err.print("dual: " + message + "\n");
        err.flush();
    }
}
