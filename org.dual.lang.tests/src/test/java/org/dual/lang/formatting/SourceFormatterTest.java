package org.dual.lang.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFormatterTest {
    private static String format(String text) {
        return format(text, Notation.KEEP);
    }

    private static String format(String text, Notation notation) {
        return RoundTrip.format(text, notation);
    }

    static Stream<Path> samples() {
        return Stream.of("examples", "org.dual.lang.tests/conformance", "org.dual.lang/src/main/resources")
                .flatMap(folder -> Programs.under(Programs.ROOT.resolve(folder)).stream())
                .filter(file ->
                        RoundTrip.attempt(Programs.read(file), Notation.KEEP).isPresent());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void samplesRoundTrip(Path file) {
        RoundTrip.check(Programs.read(file));
    }

    @Test
    void spacesEveryConstruct() {
        assertEquals(
                """
                pragma untyped
                import "std:list"
                codata S (X : +) (F : (+ -> -) -> -) : need { Get[Y : -](X, out F (\\Z : +. Y)), End }
                type T = forall X : +. ToPos[+] X * (1 + 0) -> not X par Bot & Top

                def f[A : +](x: A, out k: -) = <x | A : + | mu~ y. g[A](y, -1 - 2); <y || 1 . k>>
                def g: Int = mu k. let out j : Int = k in if 1 < 2 then <(1, [j, j]) | + | j> else g(k)
                def h = <cocase { spec[X](x . fst(k)) => h } || case { wrap[-]((a, b)) => h, _ => h }>
                law l(x: Int) : h = h
                iso i[A : +] : A ~ A
                """,
                format(
                        """
                        pragma   untyped import"std:list"
                        codata S(X:+)(F:(+->-)->-):need{Get[Y:-](X,out F(\\Z:+.Y)),End}
                          type T=forall X:+.ToPos [+]X*(1+0)->not X par Bot&Top



                        def f [A:+] (x:A,out k:-)=<x|A:+|mu~y.g[A](y,-1-2);<y||1 .k>>
                        def g:Int=mu k.let out j:Int=k in if 1<2 then<(1,[j,j])|+|j>else g(k)
                        def h=<cocase{spec[X](x.fst(k))=>h}||case{wrap[-]((a,b))=>h,_=>h}> law l(x:Int):h=h
                        iso i[A:+]:A~A"""));
    }

    @Test
    void keepsCommentsAndTheBreaksBetweenStatementsAndBranches() {
        assertEquals(
                """
                // head

                def f(x: 1 + 1, /* inline */ out k: Int) = // why
                  let a = 1 in // one

                  /* two */
                  print("// no comment");
                  <x || case {
                    inl(_) => <a || k>, // left
                    // right
                    inr(_) => <2 || k> // last
                  }> // end
                // tail
                """,
                format(
                        """
                        // head


                        def f(x: 1 + 1,/* inline */out k: Int) =   // why
                        let a = 1 in// one

                               /* two */
                        print("// no comment");
                        <x || case { inl(_) => <a || k>, // left
                        // right
                        inr(_) => <2 || k> // last
                        }> // end
                           // tail"""));
    }

    @Test
    void breaksWhatIsTooWide() {
        String wide = "w".repeat(50);
        assertEquals(
                """
                def f(x: 1 + 1) =
                  <x || case {
                    inl(_) =>
                      g(W, W,
                        W),
                    inr(_) => g(W)
                  }>
                """
                        .replace("W", wide),
                format("def f(x: 1 + 1) = <x || case { inl(_) => g(W, W, W), inr(_) => g(W) }>".replace("W", wide)));
    }

    @Test
    void breaksBeforeAPatternAndNotInside() {
        String wide = "w".repeat(100);
        assertEquals(
                "def f =\n  g(W,\n    cocase { a . b . k =>\n      h(W) })\n".replace("W", wide),
                format("def f = g(W, cocase { a . b . k => h(W) })".replace("W", wide)));
    }

    @Test
    void keepsTheWritersBreaksAndLevelsARunOfMatches() {
        String text =
                """
                def f =
                  <x || case { (a, b) =>
                  <a || case { wrap(c) =>
                    <g(
                      1,
                      2)
                      || k> }> }>
                def g: T = cocase { y . k =>
                  if y then g
                  else f
                }
                """;
        assertEquals(text, format(text.replaceAll("\n +", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void keepsLineEnds(String lineEnd) {
        String text = "/* a\n b */\ndef f = // c\n  f\n\ndef g = g\n".replace("\n", lineEnd);
        assertEquals(text, format(text));
    }

    @Test
    void convertsEachSymbolByItsRole() {
        String ascii =
                """
                type T = forall X : -. ToPos X * (1 + 0) -> not neg Top par FromNeg[-] Bot & ToNeg FromPos[+] 1
                type U = \\X : + -> +. exists Y : +. X Y
                def f = <mu a. <1 + 2 * 3 - 4 < 5 || a> || mu~ x. <cocase { y . b => g("<->") } || x . a>> // ->
                iso i : 1 ~ 1
                """;
        String unicode =
                """
                type T = ∀X : −. ↓X ⊗ (1 ⊕ 0) → ¬⊖⊤ ⅋ ⇓[−] ⊥ & ↑⇑[+] 1
                type U = λX : + → +. ∃Y : +. X Y
                def f = ⟨μa. ⟨1 + 2 * 3 − 4 < 5 ‖ a⟩ ‖ μ̃x. ⟨cocase { y · b ⇒ g("<->") } ‖ x · a⟩⟩ // ->
                iso i : 1 ≈ 1
                """;
        assertEquals(unicode, format(ascii, Notation.UNICODE));
        assertEquals(ascii, format(unicode, Notation.ASCII));
        assertEquals(unicode, format(unicode));
    }

    @Test
    void aUsersOwnTopIsNotTheSymbol() {
        String text = "type Top = 1\ntype T = Top & ⊤ & ";
        assertEquals(text + "⊥\n", format(text + "Bot", Notation.UNICODE));
        assertEquals(text + "Bot\n", format(text + "⊥", Notation.ASCII));
    }

    @Test
    void leavesWhatDoesNotParse() {
        assertEquals(Optional.empty(), RoundTrip.attempt("def f = <1 | k>", Notation.KEEP));
        assertEquals(Optional.empty(), RoundTrip.attempt("def f = f /* open", Notation.KEEP));
    }

    @Test
    void anEmptyFileStaysEmpty() {
        assertEquals("", format(" \n\n"));
        assertEquals("// alone\n", format("\n// alone"));
    }

    @Test
    void deepCodeGrowsLinearly() {
        String text = "def f = " + "<mu a. ".repeat(4000) + "f" + " || k>".repeat(4000);
        assertTrue(format(text).length() < 10 * text.length());
    }
}
