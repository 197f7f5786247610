package org.dual.lang.cli.repl;

import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;

/** What a person has typed and no one has read yet. Unlike a pipe it has no limit, and any thread may read or write. */
public final class QueuedInput extends InputStream {
    private static final int END = -1;

    private final BlockingDeque<Integer> bytes = new LinkedBlockingDeque<>();

    public void add(int typed) {
        bytes.add(typed & 0xFF);
    }

    /** Readers get the end of the input once they have read the rest. */
    @Override
    public void close() {
        bytes.add(END);
    }

    @Override
    public int read() throws InterruptedIOException {
        try {
            int next = bytes.take();
            if (next == END) {
                bytes.addFirst(END);
            }
            return next;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** Whether a read would have to wait. */
    public boolean isEmpty() {
        return bytes.isEmpty();
    }

    /** Waits for the first byte only. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws InterruptedIOException {
        int count = 0;
        while (count < length && (count == 0 || !bytes.isEmpty())) {
            int next = read();
            if (next == END) {
                return count == 0 ? END : count;
            }
            buffer[offset + count++] = (byte) next;
        }
        return count;
    }
}
