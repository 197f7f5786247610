package org.dual.lang.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.driver.Workspace;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTogetherTest {
    private static final String LISTS =
            """
            data List (A) { Nil, Cons(A, List A) }
            def noisy(n: value) = print(show(n)); n
            def upTo(n, end) = if n > end then [] else Cons(noisy(n), upTo(n + 1, end))
            def map(f, xs) = case xs { [] => [], Cons(x, rest) => Cons(f(x), map(f, rest)) }
            def first(xs) = case xs { Cons(x, _) => x, [] => fail("empty") }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeLibraries() throws IOException {
        write("generic", "pragma functional\n" + LISTS);
        write("lazy", "pragma functional need\n" + LISTS);
        write("strict", "pragma functional value\n" + LISTS);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".dual"), text);
    }

    /** The lines that both engines and the core encoding print, joined by spaces. */
    private String run(String text, String... options) throws IOException {
        Path main = write("main", text);
        assertEquals(List.of(), Rechecker.problems(new Workspace().load(main).program()));
        Set<String> outputs = new HashSet<>();
        for (List<String> way : List.of(List.<String>of(), List.of("--engine", "steps"), List.of("--core"))) {
            outputs.add(Cli.output(Lists.concat(Lists.concat(List.of("run", main), way), List.of(options))
                    .toArray()));
        }
        assertEquals(1, outputs.size(), outputs::toString);
        return String.join(" ", outputs.iterator().next().lines().toList());
    }

    @Test
    void eachFilesDataKeepsItsLaziness() throws IOException {
        String main = "\ndef main = first(map(\\x => x * 10, upTo(1, 3)))";
        assertEquals("1 result = 10", run("pragma functional value\nimport \"lazy.dual\"" + main));
        assertEquals("1 2 3 result = 10", run("pragma functional need\nimport \"strict.dual\"" + main));
    }

    @Test
    void aGenericFileTakesTheStrategyOfItsImportOrElseOfItsImporter() throws IOException {
        String main = "\ndef main = first(upTo(1, 2))";
        assertEquals("1 2 result = 1", run("pragma functional\nimport \"generic.dual\"" + main));
        assertEquals("1 result = 1", run("pragma functional\nimport \"generic.dual\"" + main, "--strategy", "name"));
        assertEquals("1 result = 1", run("pragma functional need\nimport \"generic.dual\"" + main));
        assertEquals("1 2 result = 1", run("pragma functional need\nimport \"generic.dual\" value" + main));
    }

    @Test
    void eachStrategyHasItsOwnCopyOfTheTypes() throws IOException {
        String header = "pragma functional\nimport \"generic.dual\" as s\nimport \"generic.dual\" need as l\n";
        assertEquals("1 2 3 result = 4", run(header + "def main = s::first(s::upTo(1, 2)) + l::first(l::upTo(3, 4))"));
        String error = Cli.run("check", write("main", header + "def main = s::first(l::upTo(1, 2))"))
                .err();
        assertTrue(error.contains("has the type `l::List Int`, but `s::List A` is expected"), error);
        assertTrue(error.contains("generic.dual by need"), error);
    }

    @Test
    void twoCopiesUnderOneNameAreAmbiguous() throws IOException {
        Path main = write(
                "main",
                "pragma functional\nimport \"generic.dual\"\nimport \"generic.dual\" need\ndef main = upTo(1, 2)");
        assertTrue(Cli.run("check", main).err().contains("E203"));
    }

    @Test
    void aFileThatNamesItsStrategyTakesNoOther() {
        assertEquals(
                2,
                Cli.run("run", "--strategy", "value", folder.resolve("lazy.dual"))
                        .status());
    }

    @Test
    void systemCdSeesTheTranslation() throws IOException {
        assertEquals(
                "5 1 2 k = 6",
                run(
                        """
                        import "generic.dual" need as l
                        import "generic.dual"
                        def lazily(out k: Int) = <l::upTo(delay[need](5), delay[need](9)) || case {
                          l::Cons(delay(x), _) => <x || k>, l::Nil => <0 || k> }>
                        def main(out k: Int) = <lazily + first(map(wrap(\\x => x), upTo(1, 2))) || k>
                        """));
    }

    @Test
    void aFunctionalFileSeesWhatReadsBack() throws IOException {
        write(
                "cd",
                """
                import "std:function"
                import "main.dual"
                data Handler (A : +) : + { Handler(Fn A Int, FromPos[need] A) }
                codata Maker : + { Make(Fn Int Int, out Fn Int Int) }
                def adder(n: Int): Fn Int Int = \\x => x + n
                def twice(f: Fn Int Int, x: Int): Int = f(f(x))
                def back(w: Wrapped): Int = unwrapped(w)
                """);
        assertEquals(
                "f g result = (12, (7, (9, (4, Handler(_, 1)))))",
                run(
                        """
                        pragma functional
                        import "cd.dual"
                        import "std:function"
                        data Wrapped { Wrapped(Int) }
                        def unwrapped(w) = let Wrapped(n) = w in n
                        def handle(h) = let Handler(f, x) = h in let def call(y) = f(y) in twice(f, call(x))
                        def maker = cocase { Make(f) = \\x => f(x) + 1 }
                        def apply(f: Fn Int Int) = f(3)
                        def main = (
                          twice((print("f"); adder(1)), (print("g"); 10)),
                          handle(Handler(adder(2), 1)),
                          apply(maker#Make(adder(5))),
                          back(Wrapped(4)),
                          Handler(\\x => x, 1))
                        """));
    }

    @Test
    void theReleasedLibraryServes() throws IOException {
        assertEquals(
                "result = ([1, 4, 9], (Some(\"b\"), 3))",
                run(
                        """
                        pragma functional need
                        import "std:list"
                        import "std:option" as option
                        import "std:array" as array
                        def square(x) = x * x
                        def main =
                          let r: value = array::ref(0) in
                          (map(square, range(1, 4)), last(["a", "b"]), (array::assign(r, 3); array::read(r)))
                        """));
    }

    @Test
    void definitionsOfTwoFilesMayCallEachOther() throws IOException {
        write("odd", "pragma functional name\nimport \"main.dual\" need\ndef odd(n) = n != 0 && even(n - 1)");
        assertEquals(
                "result = true",
                run("pragma functional\nimport \"odd.dual\"\ndef even(n) = n == 0 || odd(n - 1)\ndef main = even(4)"));
    }

    @Test
    void anErrorInAGenericFileIsToldOnce() throws IOException {
        write("generic", "pragma functional\ndef wrong = 1 + true");
        Path main = write(
                "main",
                "pragma functional\nimport \"generic.dual\" as a\nimport \"generic.dual\" need as b\ndef main = a::wrong");
        assertEquals(1, new Workspace().load(main).diagnostics().size());
    }

    @Test
    void theEntryTakesArgumentsAndShowsItsResult() throws IOException {
        String header = "pragma functional need\nimport \"generic.dual\"\n";
        assertEquals("result = (3, \"a\")", run(header + "def main(n, s) = (n + 1, s ++ \"\")", "2", "a"));
        assertEquals("hello", run(header + "def main = print(\"hello\")"));
        assertEquals("result = []", run(header + "def main = []"));
        assertEquals("result = _", run(header + "def other = \\x => x", "--entry", "other"));
    }
}
