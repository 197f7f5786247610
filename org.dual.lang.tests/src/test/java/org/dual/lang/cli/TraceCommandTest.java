package org.dual.lang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.steps.Examples;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandTest {
    @TempDir
    Path folder;

    private static List<JsonObject> objects(String lines) {
        return lines.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    @Test
    void takesThePapersSixSteps() {
        List<JsonObject> steps =
                objects(Cli.output("trace", "--format", "json", Examples.conformance("run/need-identity")));
        assertEquals(
                List.of("beta-q", "beta-mu", "beta-q", "beta-mu~-need", "beta-q", "beta-q"),
                Lists.map(steps, step -> step.get("rule").getAsString()));
        assertEquals("<five |need| a>", steps.get(5).get("command").getAsString());
        assertEquals("a = five", steps.get(5).get("result").getAsString());
    }

    @Test
    void keepsPrintedLinesInsideTheJson() {
        Path file = Examples.file(folder, "def main = print(\"a\\n\\\"b\\\"\"); fail(\"no\")");
        Cli trace = Cli.run("trace", "--format", "json", file);
        assertEquals("a\n\"b\"", objects(trace.out()).get(0).get("printed").getAsString());
        assertEquals(Exit.RUN_FAILED, trace.status());
    }

    @Test
    void showsRuleHeapAndRedex() {
        Path file =
                Examples.file(folder, "data L : need { L }\ndef main(out k: L) = let x = L in let y = L in <y || k>");
        assertEquals(
                """
                step 1: beta-mu~-need  at FILE:2:35
                  heap      x : need = L
                  demanded  y
                  redex     <L |need| mu~ y. <y |need| k>>

                end after 1 step  at FILE:2:48
                  heap      x : need = L
                  command   <L |need| k>

                k = L
                """,
                Cli.output("trace", file).replace(file.toString(), "FILE"));
    }

    @Test
    void writesTheSmallCalculusInItsOwnSyntax() {
        String trace = Cli.output("trace", "--strategy", "need", Examples.conformance("lambdamu/identity"));
        assertTrue(trace.contains("<cocase { x . r => <x || r> } || five . a>"), trace);
    }

    @Test
    void cutsALongTraceWithANote() {
        String trace = Cli.output("trace", "--max-steps", 7, Examples.conformance("run/omega"));
        assertTrue(trace.endsWith("The trace is cut here, after 7 steps. The run goes on.\n"), trace);
    }

    @Test
    void readsStandardInput() {
        Path file =
                Examples.file(folder, "import \"std:io\"\nimport \"std:option\"\ndef main: Option String = readLine()");
        assertTrue(Cli.runWithInput("é\n", "trace", file).out().endsWith("result = Some(\"é\")\n"));
    }
}
