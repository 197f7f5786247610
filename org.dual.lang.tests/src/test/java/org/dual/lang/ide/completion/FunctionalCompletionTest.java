package org.dual.lang.ide.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.FunctionalSample;
import org.dual.lang.ide.services.Marked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionalCompletionTest {
    private static List<Proposal> proposals(Marked at) {
        return Completion.at(at.file(), at.text(), Map.of(), at.offset());
    }

    private static List<String> inserted(Marked at) {
        return Lists.map(proposals(at), found -> found.change().text().replaceAll("\\s+", " "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            def g(n: Int, t: Tree Int): Tree Int = $    | t; Leaf; Node(?, ?, ?); g(?, ?); let x = ? in
            def g(f: Int -> Bool): Bool = f$            | f(?); false; fail(?)
            def g: Int = twice($                        | \\x => ?
            def g: Int -> List Int -> Int = \\n => si$  | size
            def g: Int * Bool * Int = $                 | (?, ?, ?)
            def g: Stream Int = $                       | cocase { Head = ?, Drop(x) = ? }
            def g(n: Int): Int = case [n] { Cons(one, _) => o$ | one
            def g = let def again(n) = n + 1 in if ag$  | again(?)
            def g(xs) = size xs + tw$                   | twice
            def g = let $                               | def go(x) = ? in
            def g(x: va$                                | value
            """)
    void whatFitsComesFirst(String marked, String first) {
        List<String> expected = List.of(first.split("; "));
        assertEquals(
                expected,
                inserted(FunctionalSample.with(marked)).stream()
                        .limit(expected.size())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            def g(t: Tree Int) = case t { $             | Leaf => ?; Node(x, y, z) => ?
            def g(t: List Int) = case t { [] => 1, $ }  | Cons(x, y) => ?
            def g(t: Int * Bool) = case t { $           | (x, y) => ?
            def g(t: List Bool) = case t { Cons($       | false; true
            def g(t: Int) = case t { $                  |
            def g: Stream Int = cocase { Head = 1, $ }  | Drop(x) = ?
            def g(s: Counter) = s#$                     | Count
            def g(s) = s#$                              | Head; Drop(?); Count
            def g(s: Int) = s#$                         |
            def g(x: T$                                 | Tree
            data D { K(o$                               |
            codata D { K(o$                             | out
            def g = twice(\\t$                          |
            def g = twice(\\x \\Right$                  | ⇒; →
            def g = \\lamb$                             | λ
            de$                                         | def; def f(x) = ?; def f(x: Int): Int = ?; def main = ?
            """)
    void nothingElseIsOffered(String marked, String all) {
        assertEquals(all == null ? List.of() : List.of(all.split("; ")), inserted(FunctionalSample.with(marked)));
    }

    @Test
    void aProposalHasItsInferredSignatureAndItsComment() {
        Proposal twice = proposals(FunctionalSample.with("def g = tw$")).get(0);
        assertEquals("[A](f: A -> A, x: A): A", twice.detail());
        assertEquals(Optional.of("Applies it again."), twice.documentation());
        assertEquals(2, twice.stops().size());
    }

    @Test
    void ofSystemCdOnlyWhatHasAFunctionalTypeIsOffered(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("cd.dual"),
                """
                codata Lazy : - { Get(out Int) }
                data Box : + { Box(Int) }
                def plain(n: Int): Int = n
                def twoWays(n: Int, out a: Int, out b: Int) = <n || a>
                """);
        String head = "pragma functional\nimport \"cd.dual\" as cd\n";
        Path file = folder.resolve("main.dual");
        assertEquals(List.of("cd::Box(?)", "cd::plain(?)"), inserted(Marked.of(file, head + "def g = cd::$")));
        assertEquals(List.of("cd::Box"), inserted(Marked.of(file, head + "def g(x: cd::$")));
    }
}
