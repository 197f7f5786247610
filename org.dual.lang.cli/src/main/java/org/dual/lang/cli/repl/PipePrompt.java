package org.dual.lang.cli.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;

/** Reads a script from a pipe or a file, and shows no prompts. */
final class PipePrompt implements Prompt {
    private final BufferedReader reader;

    PipePrompt(InputStream in) {
        this.reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    @Override
    public Optional<String> readInput() {
        Optional<String> input = line();
        while (input.filter(Repl::wantsMore).isPresent()) {
            Optional<String> more = line();
            if (more.isEmpty()) {
                break;
            }
            input = Optional.of(input.get() + "\n" + more.get());
        }
        return input;
    }

    @Override
    public Optional<String> readAnswer(String prompt) {
        return line();
    }

    @Override
    public boolean isInteractive() {
        return false;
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
