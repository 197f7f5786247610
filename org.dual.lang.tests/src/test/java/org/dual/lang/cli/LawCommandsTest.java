package org.dual.lang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code dual prove}, {@code dual iso} and {@code dual encode}. */
class LawCommandsTest {
    private static final String SHAPES =
            """
            data Shape : + { Dot, Box(Int, Int) }
            data List (X : +) : + { Nil, Cons(X, List X) }
            // The area.
            def area(s: Shape, _: Shape): Int =
              mu k. <s || case { Dot => <0 || k>, Box(w, h) => <w * h || k> }> // in cells
            def map[A: +, B: +](f: A -> ToNeg B, xs: List A, out k: List B) =
              <xs || case { Nil => <Nil || k>, Cons(x, r) => <Cons(mu a. <f || x . unwrap(a)>, map(f, r)) || k> }>
            def main(out k: List Int) =
              map(cocase { s . unwrap(r) => print("one"); area(s, Dot, r) }, Cons(Dot, Cons(Box(2, 3), Nil)), k)
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "laws", ".dual"), text);
    }

    @Test
    void proveShowsEachStepWithItsRule() throws IOException {
        Path file = file(
                "law pair(p: Int * Int, out k: Int * Int) : let q = p in <q || case { (x, y) => <(x, y) || k> }> = <p || k>");
        assertEquals(
                """
                law pair
                  left    let q = p in <q || case { (x, y) => <(x, y) || k> }>
                  right   <p || k>
                  left  = <p || case { (x, y) => <(x, y) || k> }>   [beta-mu~]
                  if p is (x1, x2) [eta-p]:
                    left    <(x1, x2) | Int * Int | case { (x, y) => <(x, y) || k> }>
                    right   <(x1, x2) || k>
                    left  = <(x1, x2) || k>   [beta-p]
                    both sides are the same
                proved pair

                """,
                Cli.output("prove", file));
    }

    @Test
    void proveGoesOnPastAFalseClaimAndPicksByName() throws IOException {
        Path file = file("law wrong(out k: Int) : <1 || k> = <2 || k>\niso unit[A: +] : A * 1 ~ A\n");
        Cli all = Cli.run("prove", file);
        assertEquals(1, all.status());
        assertTrue(all.err().contains("law wrong is false"), all.err());
        assertTrue(all.out().contains("unit_from and then unit_to") && all.out().contains("proved unit"), all.out());
        assertEquals(new Cli(0, all.out(), ""), Cli.run("prove", file, "unit"));
        assertEquals(
                new Cli(2, "", "dual: " + file + " has no law or iso named unti; did you mean unit?\n"),
                Cli.run("prove", file, "unti"));
    }

    @Test
    void proveLeavesOutTheClaimsOfImports() throws IOException {
        Path library = file("iso theirs : 1 + 0 ~ 1\n");
        String out = Cli.output("prove", file("import \"" + library.getFileName() + "\"\niso ours : 1 * 1 ~ 1\n"));
        assertEquals(
                List.of("proved ours"),
                out.lines().filter(line -> line.startsWith("proved")).toList());
    }

    @Test
    void isoPrintsTheLawsAndWitnessesThatCheck() throws IOException {
        String out = Cli.output("iso", file(SHAPES), "--var", "A: +", "A * Shape", "Int * Int * A + A");
        assertTrue(out.contains("//   A * (B + C) ~ A * B + A * C\n") && out.contains("//   A + B ~ B + A\n"), out);
        Path pasted = file(SHAPES + out + "def test(out k: Int * Int * Bool + Bool) = iso_to((true, Box(2, 3)), k)");
        assertEquals("k = inl((2, (3, true)))\n", Cli.output("run", "--entry", "test", pasted));
    }

    @Test
    void isoWithOneTypeTakesItsEncoding() throws IOException {
        Path file = file(SHAPES);
        assertTrue(Cli.output("iso", file, "Shape")
                .startsWith("// Shape ~ FromPos[+] (1 + ToPos Int * ToPos Int * 1 + 0)\n"));
        assertTrue(Cli.output("iso", "--simplify", file, "List").startsWith("// List X ~ 1 + X * List X\n"));
    }

    @Test
    void isoSaysWhatIsWrong() throws IOException {
        Path file = file(SHAPES);
        Cli different = Cli.run("iso", file, "Shape", "Int");
        assertEquals(1, different.status());
        assertTrue(different.err().endsWith("  left   1 + Int * Int\n  right  Int\n"), different.err());
        assertEquals(1, Cli.run("iso", file, "Shape", "Top").status());
        for (String bad : List.of("Shap", "Int +", "", "Int def f = fail(\"\")", "Int /*", "List Top")) {
            Cli result = Cli.run("iso", file, "Shape", bad);
            assertEquals(2, result.status(), bad);
            assertFalse(result.err().contains("'Shape'"), result.err());
        }
    }

    @Test
    void encodeSplitsOneDefinitionAndKeepsTheRest() throws IOException {
        assertEquals(
                """
                data Shape : + { Dot, Box(Int, Int) }
                data List (X : +) : + { Nil, Cons(X, List X) }
                // The area.
                def area(s: Shape, ignored: Shape): Int =
                  mu result.
                  let s = area_s_to(s) in
                  let ignored = area_ignored_to(ignored) in
                  area_worker(s, ignored, result)

                iso area_s : Shape ~ 1 + Int * Int
                iso area_ignored : Shape ~ 1 + Int * Int

                def area_worker(s: 1 + Int * Int, ignored: 1 + Int * Int, out result: Int) =
                  let ignored = area_ignored_from(ignored) in
                  let s = area_s_from(s) in
                  <mu k. <s || case { Dot => <0 || k>, Box(w, h) => <w * h || k> }> || result> // in cells
                """
                        + SHAPES.substring(SHAPES.indexOf("def map")),
                Cli.output("encode", "--simplify", file(SHAPES), "area"));
    }

    @Test
    void encodingAgainAndAgainKeepsTheOutputAndTheLineEnds() throws IOException {
        String text = SHAPES.replace("\n", "\r\n");
        for (String name : List.of("map", "map", "area", "main", "map_worker")) {
            text = Cli.output("encode", file(text), name);
        }
        assertFalse(text.replace("\r\n", "").contains("\n"));
        assertEquals("one\none\nk = Cons(0, Cons(6, Nil))\n", Cli.output("run", file(text)));
    }

    @Test
    void encodeRefusesWhatItCannotSplit() throws IOException {
        Cli unknown = Cli.run("encode", file(SHAPES), "aera");
        assertEquals(2, unknown.status());
        assertTrue(unknown.err().endsWith("did you mean area?\n"), unknown.err());
        assertEquals(
                2,
                Cli.run("encode", file("pragma untyped\ndef f(x: +, out k: +) = <x || k>"), "f")
                        .status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bot", "Top", "Int", "Days"})
    void encodeWritesOnlyTypesThatTheFileCanName(String hidden) throws IOException {
        Files.writeString(
                folder.resolve("days.dual"), "data Days : + { Days(Int) }\ndata Age : + { Age(Days), Unborn }");
        String text = "import \"days.dual\"\ndata " + hidden + " : + { Own(Bool) }\n"
                + "def f(g: Age -> ToNeg Bool, out k: Bool) = <g || Unborn . unwrap(k)>\n"
                + "def generic[Top: +, Int: +](g: Age -> ToNeg Top, out k: Top) = <g || Unborn . unwrap(k)>\n"
                + "def main(out k: Bool) = f(cocase { _ . unwrap(r) => <true || r> }, k)\n";
        for (String name : List.of("f", "generic")) {
            String encoded = Cli.output("encode", file(text), name);
            assertTrue(encoded.contains("iso " + name + "_g"), encoded);
            assertEquals("k = true\n", Cli.output("run", file(encoded)));
        }
    }

    @Test
    void anUntypedFileProvesNoIsomorphismByEta() throws IOException {
        Cli claimed = Cli.run("check", file("pragma untyped\niso u : 1 * Int ~ Int"));
        assertTrue(claimed.err().contains(":2:5: error[E602]"), claimed.err());
        assertEquals(1, Cli.run("iso", file("pragma untyped"), "1 * Int", "Int").status());
        Files.writeString(folder.resolve("typed.dual"), "iso u : 1 * Int ~ Int");
        Cli.output("check", file("pragma untyped\nimport \"typed.dual\"\niso same : Int ~ Int"));
    }
}
