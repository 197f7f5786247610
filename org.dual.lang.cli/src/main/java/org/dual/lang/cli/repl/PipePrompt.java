package org.dual.lang.cli.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import org.dual.lang.cli.Terminal;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;

/** Reads lines from a stream that offers no editing: a script in a pipe, or a person at the console of an IDE. */
final class PipePrompt implements Prompt {
    private final Terminal terminal;
    private final BufferedReader reader;
    private final Predicate<String> wantsMore;
    private final boolean interactive;

    PipePrompt(Terminal terminal, Predicate<String> wantsMore, boolean interactive) {
        this.wantsMore = wantsMore;
        this.terminal = terminal;
        this.reader = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
        this.interactive = interactive;
    }

    @Override
    public Optional<String> readInput() {
        Optional<String> input = readAnswer(FIRST_LINE);
        while (input.filter(wantsMore).isPresent()) {
            Optional<String> more = readAnswer(LATER_LINE);
            if (more.isEmpty()) {
                break;
            }
            input = Optional.of(input.get() + "\n" + more.get());
        }
        return input;
    }

    @Override
    public Optional<String> readAnswer(String prompt) {
        if (interactive) {
            terminal.print(prompt);
            terminal.flush();
        }
        return line();
    }

    @Override
    public boolean isInteractive() {
        return interactive;
    }

    @Override
    public void close() {}

    private Optional<String> line() {
        try {
            return Optional.ofNullable(reader.readLine()).map(line -> line.replaceFirst("^\uFEFF", ""));
        } catch (IOException e) {
            throw new UsageException("cannot read the input: " + FileText.reason(e));
        }
    }
}
