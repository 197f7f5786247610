package org.dual.lang.runtime;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** What one run can reach outside itself: its output, its input, its arguments and files. */
public final class World implements Console {
    private final Console console;
    private final InputStream input;
    private final Path directory;
    private BufferedReader reader;
    private List<String> arguments = List.of();
    private String answer = "";
    private boolean inLine;

    /** What the console threw, which is its own affair and no fault of the program. */
    private Throwable foreign;

    /** The input is UTF-8, and is read only if the program asks. Relative paths start from the directory. */
    public World(Console console, InputStream input, Path directory) {
        this.console = console;
        this.input = input;
        this.directory = directory;
    }

    /** With the process's own working directory. */
    public World(Console console, InputStream input) {
        this(console, input, Path.of(""));
    }

    /** With an empty input. */
    public World(Console console) {
        this(console, InputStream.nullInputStream());
    }

    /** An engine calls this as it starts. */
    public void setArguments(List<String> words) {
        arguments = List.copyOf(words);
    }

    public List<String> arguments() {
        return arguments;
    }

    @Override
    public void write(String text) {
        if (!text.isEmpty()) {
            send(text, false);
        }
    }

    @Override
    public void print(String line) {
        send(line, true);
    }

    /** Prints the result of the run, on a line of its own. An empty one is none. */
    public void printResult(String line) {
        if (line.isEmpty()) {
            return;
        }
        if (inLine) {
            print("");
        }
        print(line);
    }

    private void send(String text, boolean asLine) {
        inLine = !asLine && !text.endsWith("\n");
        try {
            if (asLine) {
                console.print(text);
            } else {
                console.write(text);
            }
        } catch (RuntimeException | Error e) {
            foreign = e;
            throw e;
        }
    }

    boolean threw(Throwable thrown) {
        return thrown == foreign;
    }

    /** Null at the end of the input, or if there is none to read. A byte that is not UTF-8 reads as U+FFFD. */
    public String readLine() {
        if (reader == null) {
            reader = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8));
        }
        try {
            return reader.readLine();
        } catch (IOException e) {
            return null;
        }
    }

    public Path resolve(String path) {
        return directory.resolve(path);
    }

    /** Keeps what an operation has to tell, and gives back whether it succeeded. */
    public boolean answer(boolean succeeded, String text) {
        answer = text;
        return succeeded;
    }

    public String takeAnswer() {
        String text = answer;
        answer = "";
        return text;
    }
}
