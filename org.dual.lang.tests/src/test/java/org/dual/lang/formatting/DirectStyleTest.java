package org.dual.lang.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The layout of direct style and of functional files. */
class DirectStyleTest {
    private static final String FUNCTIONAL = "pragma functional\n";

    private static void assertFormats(String expected, String text) {
        assertEquals(expected, RoundTrip.format(text, Notation.KEEP));
        assertEquals(expected, RoundTrip.format(expected, Notation.KEEP));
    }

    @Test
    void spacesEveryForm() {
        String expected =
                """
                pragma functional need
                import "std:base" value as b
                data List (A) { Nil, Cons(A, need List A) }
                type F (A) = (A, value A) -> () -> A
                def f[A](n, total: value): Int = case n { Cons(x, _) if x > 0 => - -x, [] => 0, -1 => 2.5 }
                def g = let (a, c) = (1 : Int) in let def h(x) = !x && a || c in h(a)(c); b::map(\\x, y: Int => x#D(y), [1, 2])
                def s = cocase { Head = 1, Tail(n) = s#Tail }
                """;
        String spread = expected.lines()
                .map(line -> String.join("  ", RoundTrip.tokens(line)) + "\n")
                .collect(Collectors.joining());
        assertFormats(expected, spread);
    }

    @Test
    void aChainBreaksAtEveryLinkOrAtNone() {
        String wide = "w".repeat(50);
        assertFormats(
                FUNCTIONAL
                        + "def f =\n  if a then W\n  else if b then W\n  else if c then 1\n  else 2\n"
                                .replace("W", wide),
                FUNCTIONAL + "def f = if a then W else if b then W else if c then 1 else 2".replace("W", wide));
        assertFormats(
                FUNCTIONAL + "def f =\n  let x = 1 in\n  print(x);\n  let y = 2 in\n  y\n",
                FUNCTIONAL + "def f = let x = 1 in print(x);\nlet y = 2 in y");
    }

    @Test
    void blocksStartOnTheLineThatIntroducesThem() {
        String text =
                """
                def f(x: Int, out k: Int) = case x {
                  0 => <1 || k>,
                  _ => f(0, k)
                }
                def g: T = forEach(xs, \\x =>
                  print(x);
                  print(x))
                def h: T = [
                  "a", // first
                  "b",
                ]
                def i: T =
                  let def loop(n) =
                    print(n);
                    loop(n + 1)
                  in
                  pair(1, if a then b
                          else c)
                """;
        assertFormats(text, text.replaceAll("(?m)^ +", ""));
    }

    @Test
    void onlyTheBarsOfACutBecomeASymbol() {
        assertEquals(
                "def f = ⟨(λx ⇒ −x || !x) ‖ k⟩\n",
                RoundTrip.format("def f = <(\\x => -x || !x) || k>", Notation.UNICODE));
    }

    @Test
    void longChainsStayLevel() {
        for (String link : List.of("if x == 1000 then 1 else ", "let x = 1000 in ", "print(1000); ")) {
            List<String> lines = RoundTrip.format(FUNCTIONAL + "def f = " + link.repeat(5_000) + "0", Notation.KEEP)
                    .lines()
                    .toList();
            assertEquals(5_003, lines.size(), link);
            assertTrue(lines.stream().skip(2).allMatch(line -> line.matches("  \\S.{0,30}")), link);
        }
    }

    @Test
    void aLongListFillsItsLines() {
        List<String> lines = RoundTrip.format(FUNCTIONAL + "def f = [" + "1000, ".repeat(10_000) + "0]", Notation.KEEP)
                .lines()
                .toList();
        assertTrue(lines.subList(2, lines.size() - 1).stream()
                .allMatch(line -> line.length() > 110 && line.length() <= 120));
    }
}
