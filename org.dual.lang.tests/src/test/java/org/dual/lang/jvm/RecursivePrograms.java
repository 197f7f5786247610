package org.dual.lang.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;

/**
 * Generic functional programs from a seed, made of what the optimizer rewrites: recursions with accumulators, folds,
 * streams, unary numbers, objects and continuations. Each has few kinds of effect, since one of the wrong kind turns a rewriting off.
 */
final class RecursivePrograms {
    private static final int FUNCTIONS = 3;
    private static final String HEADER =
            """
            pragma functional
            data List (A) { Nil, Cons(A, List A) }
            data Again { First(Again -> 1), Second(Int) }
            codata Counter { Get(out Int), Add(Int, out Counter) }
            def say(v) = let n : value = v in print(show(n)); n
            def counter(n) = cocase { Get = n, Add(m) = counter(n + m) }
            def map(f, xs) = case xs { [] => [], Cons(x, rest) => Cons(f(x), map(f, rest)) }
            def sum(xs, total) = case xs { [] => total, Cons(x, rest) => sum(rest, total + x) }
            def upTo(i, n) = if i > n then [] else Cons(i, upTo(i + 1, n))
            def foldl(f, total, xs) = case xs { [] => total, Cons(x, rest) => foldl(f, f(total, x), rest) }
            def unfold(f, x, n: value) = if n == 0 then [] else Cons(x, unfold(f, f(x), n - 1))
            def keep(p, xs) = case xs { [] => [], Cons(x, r) => if p(x) then Cons(x, keep(p, r)) else keep(p, r) }
            def first(n, xs) = if n <= 0 then [] else case xs { [] => [], Cons(x, r) => Cons(x, first(n - 1, r)) }
            data Nat { Z, S(Nat) }
            def nat(n) = if n <= 0 then Z else S(nat(n - 1))
            def plus(a, b) = case a { Z => b, S(m) => S(plus(m, b)) }
            def halved(n) = case n { S(S(m)) => 1 + halved(m), _ => 0 }
            """;

    private enum Effect {
        PRINT,
        FAIL,
        ESCAPE,
        REENTER
    }

    private final Random random;
    private final List<Effect> effects = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>(List.of("n", "a", "b"));
    private boolean mayRecur;
    private int names;

    private RecursivePrograms(long seed) {
        random = new Random(new Random(seed).nextLong());
        Stream.of(Effect.values()).filter(effect -> random.nextInt(5) < 2).forEach(effects::add);
    }

    static String text(long seed) {
        return new RecursivePrograms(seed).program();
    }

    private String program() {
        StringBuilder text = new StringBuilder(HEADER);
        for (int i = 0; i < FUNCTIONS; i++) {
            mayRecur = false;
            String base = number(2);
            mayRecur = true;
            String step = random.nextInt(3) == 0 ? call(2) : "(" + call(1) + " + " + number(3) + ")";
            text.append("def f%d(n: Int, a: Int, b: Int, xs: List Int, k: Int -> Int): Int =\n".formatted(i));
            text.append("  if n <= 0 then " + base + "\n  else " + step + "\n");
        }
        String first = "f0(3, 1, 2, upTo(0, 2), %s)";
        return text + "def main = "
                + (effects.contains(Effect.ESCAPE)
                        ? "callcc(\\k => " + first.formatted("k") + ")"
                        : first.formatted("\\x => x"))
                + "\n";
    }

    private String number(int depth) {
        if (depth <= 0) {
            return random.nextInt(4) == 0 ? Integer.toString(random.nextInt(4)) : pick(numbers);
        }
        int next = depth - 1;
        return "("
                + switch (random.nextInt(15)) {
                    case 0 ->
                        "if " + number(next) + " < " + number(0) + " then " + number(next) + " else " + number(next);
                    case 1 -> {
                        String value = number(next);
                        yield within(x -> "let " + x + " = " + value + " in " + number(next));
                    }
                    case 2 -> "sum(" + list(next) + ", " + number(next) + ")";
                    case 3 ->
                        "case " + list(next) + " { [] => " + number(next) + ", "
                                + within(x -> "Cons(" + x + ", _) => " + number(next)) + " }";
                    case 4 -> "counter(" + number(next) + ")#Add(" + number(next) + ")#Get";
                    case 5 -> mayRecur ? call(next) : number(next);
                    case 6, 7, 8 -> effects.isEmpty() ? number(next) : effect(next);
                    case 9, 10 ->
                        "foldl(" + within(a -> within(x -> "\\" + a + ", " + x + " => " + number(next))) + ", "
                                + number(next) + ", " + list(depth) + ")";
                    case 11 -> "halved(plus(nat(" + number(next) + " % 5), S(nat(" + number(0) + " % 3))))";
                    case 12 -> testedDivision(next);
                    default -> number(next) + pick(List.of(" + ", " - ", " * ")) + number(next);
                }
                + ")";
    }

    private String call(int depth) {
        String call = "f%d(n - 1, %s, %s, %s, k)"
                .formatted(random.nextInt(FUNCTIONS), number(depth), number(depth - 1), list(depth));
        return effects.contains(Effect.ESCAPE) && random.nextInt(4) == 0 ? "callcc(\\k => " + call + ")" : call;
    }

    private String list(int depth) {
        return switch (depth <= 0 ? 6 * random.nextInt(2) : random.nextInt(7)) {
            case 1 -> "Cons(" + number(depth - 1) + ", " + list(depth - 1) + ")";
            case 2 -> "map(" + function(depth - 1) + ", " + list(depth - 1) + ")";
            case 3 -> "keep(" + function(depth - 1) + " < 3, " + list(depth - 1) + ")";
            case 4 -> "first(" + number(0) + ", " + list(depth - 1) + ")";
            case 6 -> "unfold(" + function(depth - 1) + ", " + number(0) + ", 3)";
            default -> "xs";
        };
    }

    /** Only some tests keep the divisor from being zero. */
    private String testedDivision(int depth) {
        String divisor = pick(numbers);
        String test = effects.contains(Effect.FAIL)
                ? pick(List.of(" == ", " != ", " < ", " <= ", " > ", " >= ")) + random.nextInt(2)
                : " > 0";
        return "if " + divisor + test + " then " + number(depth) + " % " + divisor + " else " + number(depth);
    }

    private String function(int depth) {
        return within(x -> "\\" + x + " => " + number(depth));
    }

    private String effect(int depth) {
        String rarely = "if " + number(0) + " != " + random.nextInt(4) + " then " + number(depth) + " else ";
        return switch (pick(effects)) {
            case PRINT -> "say(" + number(depth) + ")";
            case FAIL ->
                random.nextBoolean()
                        ? number(depth) + " / (" + number(0) + " - 5)"
                        : rarely + "fail(\"failure " + names++ + "\")";
            case ESCAPE -> rarely + "k(" + number(depth) + ")";
            case REENTER -> {
                String again = "again" + names++;
                String value = number(0);
                yield "let " + again + " = callcc(First) in " + number(depth) + " + case " + again
                        + " { First(back) => back(Second(" + value + ")); 0, Second(m) => m }";
            }
        };
    }

    private String within(UnaryOperator<String> text) {
        numbers.add("x" + names++);
        String result = text.apply(Lists.last(numbers));
        numbers.remove(numbers.size() - 1);
        return result;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
