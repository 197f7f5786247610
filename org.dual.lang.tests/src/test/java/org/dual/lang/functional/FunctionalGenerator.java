package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;

/** Writes well-typed generic functional programs, with no types but those of the declarations. */
public final class FunctionalGenerator {
    private enum Sort {
        INT,
        BOOL,
        LIST,
        PAIR,
        FUNCTION,
        OBJECT,
        MIX,
        AGAIN
    }

    private record Local(String name, Sort sort) {}

    private static final String HEADER =
            """
            pragma functional
            import "std:list" as strict
            data List (A) { Nil, Cons(A, List A) }
            data Again { First(Again -> 1), Second(Int) }
            data Mix { Mix(value Int, name Int, need Int, coneed Int, Int) }
            codata Object { Get(out Int), Put(Int, out Object) }
            def say(n: value, v) = print(show(n)); v
            def object(n) = cocase { Get = n, Put(0) = object(1), Put(m) = object(m - n) }
            def map(f, xs) = case xs { [] => [], Cons(x, rest) => Cons(f(x), map(f, rest)) }
            def sum(xs, total) = case xs { [] => total, Cons(x, rest) => sum(rest, total + x) }
            def double(n) = n + n
            def pair(p: Int * List Int) = p
            def function(f: Int -> Int) = f
            def main =
            """;
    private static final List<String> PLACES = List.of("", "", "", ": value", ": name", ": need", ": coneed");

    private final Random random;
    private final boolean effects;
    private final List<Local> scope = new ArrayList<>();
    private int names;

    /** With effects, a program prints, may fail, and returns to continuations more than once. */
    public FunctionalGenerator(long seed, boolean effects) {
        this.random = new Random(seed);
        this.effects = effects;
    }

    public String program() {
        StringBuilder text = new StringBuilder(HEADER);
        for (int i = 0; i < 4; i++) {
            Sort sort = sort();
            String value = of(sort, 3);
            text.append("  let " + bind(sort) + pick(PLACES) + " = " + value + " in\n");
        }
        return text + "  "
                + (random.nextBoolean() ? of(Sort.INT, 4) : "(" + of(Sort.INT, 3) + ", " + of(Sort.PAIR, 3) + ")")
                + "\n";
    }

    private String of(Sort sort, int depth) {
        List<Local> known = scope.stream().filter(local -> local.sort() == sort).toList();
        if (!known.isEmpty() && random.nextInt(depth + 2) < 2) {
            return pick(known).name();
        }
        if (depth == 0 || random.nextInt(5) < 2) {
            return own(sort, depth);
        }
        return "(" + (effects && random.nextInt(5) < 2 ? effect(sort, depth - 1) : around(sort, depth - 1)) + ")";
    }

    /** A form that only this sort has. */
    private String own(Sort sort, int depth) {
        int next = Math.max(0, depth - 1);
        boolean leaf = depth == 0;
        return switch (sort) {
            case INT -> leaf ? Integer.toString(random.nextInt(5)) : number(next);
            case BOOL -> leaf ? Boolean.toString(random.nextBoolean()) : truth(next);
            case LIST ->
                leaf
                        ? pick(List.of("([] : List Int)", "[3]", "[0, 2]"))
                        : random.nextBoolean()
                                ? "Cons(" + of(Sort.INT, next) + ", " + of(Sort.LIST, next) + ")"
                                : "map(" + of(Sort.FUNCTION, next) + ", " + of(Sort.LIST, next) + ")";
            case PAIR -> "pair((" + of(Sort.INT, next) + ", " + of(Sort.LIST, next) + "))";
            case FUNCTION ->
                "function(" + (leaf ? "double" : within(Sort.INT, x -> "\\" + x + " => " + of(Sort.INT, next))) + ")";
            case OBJECT ->
                leaf || random.nextBoolean()
                        ? "object(" + of(Sort.INT, next) + ")"
                        : of(sort, next) + "#Put(" + of(Sort.INT, next) + ")";
            case MIX ->
                Stream.generate(() -> of(Sort.INT, next)).limit(5).collect(Collectors.joining(", ", "Mix(", ")"));
            case AGAIN -> effects && random.nextInt(3) > 0 ? "callcc(First)" : "Second(" + of(Sort.INT, next) + ")";
        };
    }

    private String number(int depth) {
        return switch (random.nextInt(7)) {
            case 0 -> "sum(" + of(Sort.LIST, depth) + ", " + of(Sort.INT, depth) + ")";
            case 1 -> "(" + of(Sort.FUNCTION, depth) + ")(" + of(Sort.INT, depth) + ")";
            case 2 -> of(Sort.OBJECT, depth) + "#Get";
            case 3 ->
                "strict::foldLeft(" + within(Sort.INT, a -> "\\" + a + ", _ => " + of(Sort.INT, depth)) + ", "
                        + of(Sort.INT, depth) + ", strict::map("
                        + of(Sort.FUNCTION, 0).replaceAll(".+", "\\\\n => ($0)(n)") + ", strict::range(0, 2)))";
            default ->
                "(" + of(Sort.INT, depth) + pick(List.of(" + ", " - ", " * ", effects ? " / " : " + "))
                        + of(Sort.INT, depth) + ")";
        };
    }

    private String truth(int depth) {
        Sort sort = pick(List.of(Sort.INT, Sort.LIST, Sort.PAIR, Sort.MIX));
        return switch (random.nextInt(4)) {
            case 0 -> "(" + of(Sort.BOOL, depth) + pick(List.of(" && ", " || !")) + of(Sort.BOOL, depth) + ")";
            case 1 -> "(" + of(Sort.INT, depth) + " <= " + of(Sort.INT, depth) + ")";
            default -> "(" + of(sort, depth) + pick(List.of(" == ", " != ")) + of(sort, depth) + ")";
        };
    }

    /** A form that has any sort. */
    private String around(Sort sort, int depth) {
        Sort other = sort();
        Supplier<String> rest = () -> of(sort, depth);
        return switch (random.nextInt(6)) {
            case 0 -> "if " + of(Sort.BOOL, depth) + " then " + rest.get() + " else " + rest.get();
            case 1 -> {
                String value = of(other, depth);
                yield within(other, x -> "let " + x + pick(PLACES) + " = " + value + " in " + rest.get());
            }
            case 2 ->
                "case " + of(Sort.PAIR, depth) + " { (0, _) => " + rest.get() + ", "
                        + within(Sort.INT, x -> "(_, [" + x + "]) if " + of(Sort.BOOL, depth) + " => " + rest.get())
                        + ", "
                        + within(Sort.INT, x -> within(Sort.LIST, y -> "(" + x + ", " + y + ") => " + rest.get()))
                        + " }";
            case 3 ->
                "case " + of(Sort.MIX, depth) + " { Mix(_, 1, _, 2, _) => " + rest.get() + ", "
                        + within(
                                Sort.INT,
                                x -> within(Sort.INT, y -> "Mix(_, " + x + ", _, " + y + ", _) => " + rest.get()))
                        + " }";
            case 4 -> {
                String loop = "loop" + names++;
                String body = within(
                        Sort.INT,
                        n -> "(" + n + ": value, any) = if " + n + " <= 0 then " + rest.get() + " else " + loop + "("
                                + n + " - 1, any)");
                yield "let def " + loop + body + " in " + loop + "(1, " + of(other, depth) + "); " + loop + "(0, true)";
            }
            default -> {
                String argument = of(other, depth);
                yield "(" + within(other, x -> "\\" + x + pick(PLACES) + " => " + rest.get()) + ")(" + argument + ")";
            }
        };
    }

    private String effect(Sort sort, int depth) {
        String k = "k" + names++;
        return switch (random.nextInt(12)) {
            case 0 -> "if " + of(Sort.BOOL, depth) + " then " + of(sort, depth) + " else fail(\"" + k + "\")";
            case 1 -> "print(show(" + of(pick(List.of(Sort.PAIR, Sort.MIX)), depth) + ")); " + of(sort, depth);
            case 2, 3 ->
                "callcc(\\" + k + " => if " + of(Sort.BOOL, depth) + " then " + k + "(" + of(sort, depth) + ") else "
                        + of(sort, depth) + ")";
            case 4, 5, 6 ->
                "case " + of(Sort.AGAIN, depth) + " { First(" + k + ") => " + k + "(Second(" + of(Sort.INT, depth)
                        + ")); " + of(sort, depth) + ", "
                        + within(Sort.INT, n -> "Second(" + n + ") => " + of(sort, depth)) + " }";
            default -> "say(" + names + ", " + of(sort, depth) + ")";
        };
    }

    private String within(Sort sort, UnaryOperator<String> text) {
        String result = text.apply(bind(sort));
        scope.remove(scope.size() - 1);
        return result;
    }

    private String bind(Sort sort) {
        scope.add(new Local("x" + names++, sort));
        return Lists.last(scope).name();
    }

    private Sort sort() {
        return random.nextBoolean() ? Sort.INT : pick(List.of(Sort.values()));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
