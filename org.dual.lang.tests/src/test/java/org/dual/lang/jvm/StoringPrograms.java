package org.dual.lang.jvm;

import java.util.List;
import java.util.Random;
import org.dual.lang.calculus.Lists;

/**
 * Seeded programs that keep by-need values and continuations in references, where they outlive their scopes. Thunks
 * print, escape, return again, and demand what is stored.
 */
final class StoringPrograms {
    private static final String HEADER =
            """
            import "std:array"
            data Lazy : need { Box(Int) }
            data Way : + { Nowhere, Back(out Int) }
            def open(x: Lazy, out k: Int) = <x || case { Box(n) => <n || k> }>
            def fetch(r: Ref (ToPos Lazy), out k: Lazy) = <read(r) || case { wrap(x) => <x || k> }>
            def again(fuel: Ref Int, w: Ref Way, n: Int, out k: Int) =
              <read(w) || case {
                Back(j) if read(fuel) > 0 => assign(fuel, read(fuel) - 1); <n || j>,
                _ => <n || k>
              }>
            def main(out k: Int) =
              let fuel = ref(3) in let w0 = ref(Nowhere) in let w1 = ref(Nowhere) in
              let r0 = ref(wrap(Box(0))) in let r1 = ref(wrap(Box(1))) in
            """;

    private final Random random;
    private final boolean reentrant;
    private int labels;

    private StoringPrograms(long seed, boolean reentrant) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.reentrant = reentrant;
    }

    static String of(long seed, boolean reentrant) {
        return HEADER + new StoringPrograms(seed, reentrant).statements(List.of(), 10, 2, "<%s || k>");
    }

    private String statements(List<String> scope, int count, int depth, String end) {
        if (count == 0) {
            return end.formatted(number(scope));
        }
        String name = "x" + labels++;
        int choice = random.nextInt(8);
        if (choice < 3 && depth > 0) {
            String body = statements(scope, random.nextInt(4), depth - 1, "<Box(%s) || a>");
            return "let %s : Lazy = mu a. print(\"%s\"); %s in\n".formatted(name, name, body)
                    + statements(Lists.append(scope, name), count - 1, depth, end);
        }
        String statement = choice < 5 && !scope.isEmpty()
                ? "assign(r" + random.nextInt(2) + ", wrap(" + pick(scope) + "))"
                : "print(show(" + number(scope) + "))";
        return statement + ";\n" + statements(scope, count - 1, depth, end);
    }

    private String number(List<String> scope) {
        int which = random.nextInt(2);
        return switch (random.nextInt(reentrant ? 7 : 4)) {
            case 0 -> "open(fetch(r" + which + "))";
            case 4, 5 -> "(mu j. assign(w" + which + ", Back(j)); <" + labels++ + " || j>)";
            case 6 -> "again(fuel, w" + which + ", " + labels++ + ")";
            default -> scope.isEmpty() ? String.valueOf(labels++) : "open(" + pick(scope) + ")";
        };
    }

    private String pick(List<String> names) {
        return names.get(random.nextInt(names.size()));
    }
}
