package org.dual.lang.runtime.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What to say when standard output cannot be written. */
public final class OutputFailure {
    private OutputFailure() {}

    /** Empty if the reader has left, as {@code head} does when it has enough: that is no error. */
    public static Optional<String> complaint(IOException failure) {
        String reason = Objects.requireNonNullElse(failure.getMessage(), "the system refused");
        return reason.equals(closedPipeMessage())
                ? Optional.empty()
                : Optional.of("dual: cannot write the output: " + reason.toLowerCase(Locale.ROOT));
    }

    /** Java gives an error only as words in the user's language, so these are learnt from a pipe of our own. */
    private static String closedPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException closed) {
            return closed.getMessage();
        }
    }
}
