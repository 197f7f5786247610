package org.dual.lang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Code;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandHasHelpAndIsInTheReference() {
        String reference = Programs.read(Programs.ROOT.resolve("docs/commands.md"));
        Main.commandLine().getSubcommands().forEach((name, command) -> {
            assertTrue(Cli.output(name, "--help").startsWith("Usage: dual " + name), name);
            assertTrue(Cli.output("--help").contains("\n  " + name + " "), name);
            assertTrue(reference.contains("dual " + name), name);
            command.getCommandSpec().options().stream()
                    .filter(option -> !option.hidden())
                    .forEach(option -> assertTrue(
                            Arrays.stream(option.names()).anyMatch(reference::contains),
                            name + " " + option.longestName()));
        });
    }

    @Test
    void aFileAndALinkToItAreReportedOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("wrong.dual"), "def f: Int = true");
        Path link = Files.createSymbolicLink(folder.resolve("link.dual"), file);
        assertEquals(Cli.run("check", file), Cli.run("check", file, link));
    }

    @Test
    void everyErrorCodeIsInTheManual() {
        String manual = Programs.read(Programs.ROOT.resolve("docs/errors.md"));
        for (Code code : Code.values()) {
            assertTrue(manual.contains("### " + code.id()), code.id());
        }
    }

    @Test
    void wrongUsageHasStatusTwo() {
        assertEquals(2, Cli.run().status());
        assertEquals(2, Cli.run("check").status());
        assertEquals(2, Cli.run("run", "--fuel", "x", "a.dual").status());
        Cli misspelled = Cli.run("chek");
        assertEquals(2, misspelled.status());
        assertTrue(misspelled.err().contains("dual check"), misspelled.err());
        assertTrue(Cli.output("--version").startsWith("dual "));
    }

    @Test
    void anErrorShowsItsLineWithAMarker() throws IOException {
        Path file = Files.writeString(folder.resolve("a.dual"), "def main(count: Int, out k: Int) =\n\t<cuont || k>\n");
        String expected = file + ":2:3: error[E201]: unknown name `cuont`\n"
                + "  2 |     <cuont || k>\n"
                + "    |      ^^^^^\n"
                + "  help: did you mean `count`?\n";
        assertEquals(new Cli(1, "", expected), Cli.run("check", file));
    }

    @Test
    void jsonKeepsTheUsersTextAsText() throws IOException {
        Path file = Files.writeString(folder.resolve("a.dual"), "def \"a\\\"b\" = c");
        Cli result = Cli.run("check", "--format", "json", file);
        JsonObject error =
                JsonParser.parseString(result.out()).getAsJsonArray().get(0).getAsJsonObject();
        assertEquals(1, result.status());
        assertEquals("expected a name, found `\"a\\\"b\"`", error.get("message").getAsString());
        assertEquals(List.of(1, 5, 11), Lists.map(List.of("line", "column", "endColumn"), key -> error.get(key)
                .getAsInt()));
    }

    @Test
    void aClosedPipeEndsARunQuietly() throws IOException {
        Path file = Files.writeString(folder.resolve("a.dual"), "def main = print(\"again\"); main");
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(0, Main.run(new Terminal(InputStream.nullInputStream(), closed, err), "run", file.toString()));
        assertEquals(0, err.size());
    }

    @Test
    void helpThatCannotBeWrittenIsAnError() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No room in the pipeline");
            }
        };
        Terminal terminal = new Terminal(InputStream.nullInputStream(), full, OutputStream.nullOutputStream());
        assertEquals(Exit.USAGE, Main.run(terminal, "--help"));
    }
}
