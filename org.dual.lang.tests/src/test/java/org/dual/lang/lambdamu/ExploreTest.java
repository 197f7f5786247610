package org.dual.lang.lambdamu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploreTest {
    private static final String OMEGA = "<cocase { f . r => <f || f . r> } || cocase { f . r => <f || f . r> } . a>";
    private static final String GROWING =
            "<cocase { f . r => <f || f . f . r> } || cocase { f . r => <f || f . f . r> } . a>";

    @TempDir
    Path folder;

    private Cli explore(String command, Object... options) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.dual"), "pragma lambdamu\ndef main(x, y, out a, out b) = " + command);
        return Cli.run(
                Stream.concat(Stream.of("explore", file), Stream.of(options)).toArray());
    }

    @Test
    void theCriticalPairIsDrawnWithItsRules() throws IOException {
        assertEquals(
                """
                digraph reductions {
                  node [shape=box, fontname="monospace"];
                  n0 [label="<mu _. <x || a> || mu~ _. <y || b>>"];
                  n1 [label="<x || a>", peripheries=2];
                  n2 [label="<y || b>", peripheries=2];
                  n0 -> n1 [label="beta-mu"];
                  n0 -> n2 [label="beta-mu~"];
                }
                """,
                explore("<mu _. <x || a> || mu~ _. <y || b>>", "--format", "dot")
                        .out());
    }

    @Test
    void reductsAreTheSameUpToBinderNamesAndBranchOrder() throws IOException {
        String one = "<x || case { inl(p) => <p || a>, inr(q) => <q || b> }>";
        String other = "<x || case { inr(u) => <u || b>, inl(v) => <v || a> }>";
        assertEquals(
                "1 normal form:\n  " + one + "\nconfluent (2 commands, 2 steps)\n",
                explore("<mu _. " + one + " || mu~ _. " + other + ">").out());
    }

    @Test
    void reductionGoesUnderBindersAndIgnoresEverySubSyntax() throws IOException {
        assertEquals(
                "1 normal form:\n  <cocase { z . r => <z || y . r> } || a>\nconfluent (3 commands, 2 steps)\n",
                explore(
                                "<cocase { z . r => <inr(mu k. <z || y . k>) || case { inl(_) => <x || b>, inr(w) => <w || r> }> } || a>")
                        .out());
    }

    @Test
    void aLoopAloneIsConfluent() throws IOException {
        assertEquals(new Cli(0, "no normal form\nconfluent (1 command, 1 step)\n", ""), explore(OMEGA));
    }

    @Test
    void oneNormalFormBesideALoopIsNotConfluent() throws IOException {
        assertEquals(
                "1 normal form:\n  <y || b>\nnot confluent: some reducts loop and never meet the others (3 commands, 4 steps)\n",
                explore("<mu _. " + OMEGA + " || mu~ _. <y || b>>").out());
    }

    @Test
    void anEndlessGraphStopsAtTheFuelAndClaimsNothing() throws IOException {
        Cli result = explore(GROWING, "--fuel", 30);
        assertEquals(4, result.status());
        assertEquals("no normal form so far\nconfluence unknown (31 commands, 30 steps)\n", result.out());
    }

    @Test
    void twoNormalFormsRefuteConfluenceEvenInAnEndlessGraph() throws IOException {
        Cli result = explore("<mu _. <mu _. " + GROWING + " || mu~ _. <x || a>> || mu~ _. <y || b>>", "--fuel", 1000);
        assertEquals(4, result.status());
        assertTrue(
                result.out().startsWith("2 normal forms so far:")
                        && result.out().contains("\nnot confluent ("),
                result.out());
    }

    @Test
    void justEnoughFuelFinishes() throws IOException {
        assertEquals(
                0, explore("<mu _. <x || a> || mu~ _. <y || b>>", "--fuel", 2).status());
        assertEquals(
                4, explore("<mu _. <x || a> || mu~ _. <y || b>>", "--fuel", 1).status());
    }

    @Test
    void commandsThatDoubleAtEveryStepAreStopped() throws IOException {
        String doubling = "let x = cocase { _ . k => <x || x . k> } in ".repeat(60) + "<x || a>";
        Cli result = explore(doubling);
        assertEquals(4, result.status());
        assertTrue(result.err().contains("too large"), result.err());
    }
}
