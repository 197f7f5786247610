package org.dual.lang.ui.debug;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.dual.lang.cli.Exit;
import org.dual.lang.cli.repl.QueuedInput;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.launch.DialogWording;

/** The streams of a run inside Eclipse. It poses as a process, since that is what the Console view shows and types to. */
final class DebugConsole extends Process {
    private final Pipe output = open();
    private final Pipe errors = open();
    private final QueuedInput typed = new QueuedInput();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Runnable terminate;
    private final World world;
    private volatile boolean reading;
    private volatile Optional<Integer> status = Optional.empty();

    /** The listener hears when the program starts or stops waiting for input. */
    DebugConsole(Path directory, Runnable terminate, Runnable listener) {
        this.terminate = terminate;
        InputStream input = new FilterInputStream(typed) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                reading = typed.isEmpty();
                listener.run();
                try {
                    return typed.read(buffer, offset, length);
                } finally {
                    reading = false;
                    listener.run();
                }
            }
        };
        world = new World(text -> write(output, text), input, directory);
    }

    private static Pipe open() {
        try {
            return Pipe.open();
        } catch (IOException e) {
            throw new UsageException("cannot open a console: " + FileText.reason(e));
        }
    }

    World world() {
        return world;
    }

    boolean isReading() {
        return reading;
    }

    void complain(String text) {
        write(errors, text);
    }

    /** Ends the output as the command would, once, however often the run steps to its end. */
    void conclude(Outcome outcome) {
        if (status.isPresent()) {
            return;
        }
        if (outcome instanceof Outcome.Finished finished) {
            status = Optional.of(Exit.DONE);
            world.printResult(finished.line());
        } else if (outcome instanceof Outcome.Failed failed) {
            status = Optional.of(Exit.RUN_FAILED);
            complain(failed.origin()
                    .span()
                    .map(span -> new Diagnostic(Code.RUN_FAILED, span, failed.message()).render())
                    .orElse(failed.message() + "\n"));
        } else {
            status = Optional.of(Exit.OUT_OF_FUEL);
            complain("out of fuel; " + DialogWording.MORE_FUEL + "\n");
        }
    }

    private static void write(Pipe pipe, String text) {
        try {
            Channels.newOutputStream(pipe.sink()).write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException terminated) {
            throw new CancellationException();
        }
    }

    void close() {
        typed.close();
        try {
            output.sink().close();
            errors.sink().close();
        } catch (IOException e) {
            Plugin.log(e);
        }
        closed.countDown();
    }

    @Override
    public OutputStream getOutputStream() {
        return new OutputStream() {
            @Override
            public void write(int next) {
                typed.add(next);
            }

            @Override
            public void close() {
                typed.close();
            }
        };
    }

    @Override
    public InputStream getInputStream() {
        return Channels.newInputStream(output.source());
    }

    @Override
    public InputStream getErrorStream() {
        return Channels.newInputStream(errors.source());
    }

    @Override
    public int waitFor() throws InterruptedException {
        closed.await();
        return exitValue();
    }

    @Override
    public int exitValue() {
        if (closed.getCount() > 0) {
            throw new IllegalThreadStateException("the run has not ended");
        }
        return status.orElse(Exit.RUN_FAILED);
    }

    @Override
    public void destroy() {
        terminate.run();
    }
}
