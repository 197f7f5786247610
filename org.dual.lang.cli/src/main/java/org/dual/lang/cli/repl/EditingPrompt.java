package org.dual.lang.cli.repl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;

/** A terminal with line editing, history and completion. */
final class EditingPrompt implements Prompt {
    private final Terminal terminal;
    private final LineReader inputs;
    private final LineReader answers;

    /** The action is run when Ctrl-C is pressed while no line is being edited. */
    EditingPrompt(Completions completions, Predicate<String> wantsMore, Runnable onInterrupt) throws IOException {
        terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build();
        terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
        LineReaderBuilder builder = reader().parser((line, cursor, context) -> parse(line, cursor, context, wantsMore))
                .completer((reader, line, candidates) -> completions
                        .after(line.line().substring(0, line.cursor()))
                        .forEach(word -> candidates.add(
                                new Candidate(word, word, null, null, null, null, word.startsWith(":")))))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, LATER_LINE);
        historyFile().ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
        inputs = builder.build();
        answers = reader().build();
    }

    /** Whether standard input and output are both a terminal. */
    static boolean isAvailable() {
        return TerminalBuilder.builder().getProviders(null, new IllegalStateException()).stream()
                .anyMatch(provider ->
                        provider.isSystemStream(SystemStream.Input) && provider.isSystemStream(SystemStream.Output));
    }

    /** {@code !} and {@code \} mean in the REPL what they mean in a file. */
    private LineReaderBuilder reader() {
        return LineReaderBuilder.builder().terminal(terminal).option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
    }

    /** Without a place for it, the history lasts only as long as the REPL. */
    private static Optional<Path> historyFile() {
        String state = Objects.requireNonNullElse(System.getenv("XDG_STATE_HOME"), "");
        try {
            Path base = state.isEmpty() ? Path.of(System.getProperty("user.home"), ".local", "state") : Path.of(state);
            return Optional.of(Files.createDirectories(base.resolve("dual")))
                    .filter(Files::isWritable)
                    .map(folder -> folder.resolve("history"));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> readInput() {
        try {
            return Optional.of(inputs.readLine(FIRST_LINE));
        } catch (UserInterruptException e) {
            return Optional.of("");
        } catch (EndOfFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> readAnswer(String prompt) {
        try {
            return Optional.of(answers.readLine(prompt));
        } catch (UserInterruptException | EndOfFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException e) {
            throw new UsageException("cannot restore the terminal: " + FileText.reason(e));
        }
    }

    /** Finds the word to complete, and asks for more lines while an input is incomplete. */
    private static ParsedLine parse(String line, int cursor, Parser.ParseContext context, Predicate<String> wantsMore) {
        if (context == Parser.ParseContext.ACCEPT_LINE && wantsMore.test(line)) {
            throw new EOFError(-1, -1, "incomplete");
        }
        return new WordAtCursor(line, cursor, Completions.lastWord(line.substring(0, cursor)));
    }

    /** A line in which nothing is quoted or escaped, as it would be in a shell. */
    private record WordAtCursor(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }
    }
}
