package org.dual.lang.cli.repl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A terminal with line editing, history and completion. */
final class EditingPrompt implements Prompt {
    private final Terminal terminal;
    private final LineReader inputs;
    private final LineReader answers;

    /** The action is run when Ctrl-C is pressed while no line is being edited. */
    EditingPrompt(Completions completions, Runnable onInterrupt) throws IOException {
        terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build();
        terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
        LineReaderBuilder builder = reader().parser(new InputParser())
                .completer((reader, line, candidates) -> completions
                        .after(line.line().substring(0, line.cursor()))
                        .forEach(word -> candidates.add(
                                new Candidate(word, word, null, null, null, null, word.startsWith(":")))))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "    | ");
        historyFile().ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
        inputs = builder.build();
        answers = reader().build();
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
            return Optional.of(inputs.readLine("dual> "));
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

    /** Splits a line into words as {@link Completions} does, and asks for more lines while an input is incomplete. */
    private static final class InputParser extends DefaultParser {
        InputParser() {
            setEscapeChars(null);
            setQuoteChars(new char[0]);
        }

        @Override
        public ParsedLine parse(String line, int cursor, Parser.ParseContext context) {
            if (context == Parser.ParseContext.ACCEPT_LINE && Repl.wantsMore(line)) {
                throw new EOFError(-1, -1, "incomplete");
            }
            return super.parse(line, cursor, context);
        }

        @Override
        public boolean isDelimiterChar(CharSequence line, int position) {
            return Completions.separates(line.toString(), position);
        }
    }
}
