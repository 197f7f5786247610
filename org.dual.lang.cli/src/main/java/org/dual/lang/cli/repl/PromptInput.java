package org.dual.lang.cli.repl;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.dual.lang.cli.Terminal;

/** The standard input of a program that runs in the REPL: the next lines, and no more of them than it asks for. */
final class PromptInput extends InputStream {
    private final Prompt prompt;
    private final Terminal terminal;
    private ByteBuffer line = ByteBuffer.allocate(0);

    PromptInput(Prompt prompt, Terminal terminal) {
        this.prompt = prompt;
        this.terminal = terminal;
    }

    @Override
    public int read() {
        return hasLine() ? line.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (!hasLine()) {
            return -1;
        }
        int count = Math.min(length, line.remaining());
        line.get(buffer, offset, count);
        return count;
    }

    private boolean hasLine() {
        if (!line.hasRemaining()) {
            terminal.flush();
            prompt.readAnswer("").ifPresent(text -> line = StandardCharsets.UTF_8.encode(text + "\n"));
        }
        return line.hasRemaining();
    }
}
