package org.dual.lang.sugar;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/** Writes one random program twice: with sugar, and with what the manual's table says that each form means. */
final class SugarGenerator {
    /** The two texts of a piece of program. */
    record Twin(String sweet, String plain) {}

    private static final List<String> BOXES = List.of("V", "N", "L", "C");

    private static final String PRELUDE =
            """
            data V : + { V(Int) }
            data N : - { N(Int) }
            data L : need { L(Int) }
            data C : coneed { C(Int) }
            data List : + { Nil, Cons(Int, List) }
            codata Object : - { Get(out Int), Add(Int, out Int) }
            def say(n: Int, out k: Int) = print(show(n)); <n || k>
            def sum(xs: List, out k: Int) = <xs || case { Nil => <0 || k>, Cons(x, r) => <x + sum(r) || k> }>
            def openV(b: V, out k: Int) = <b || case { V(n) => <n || k> }>
            def openN(b: N, out k: Int) = <b || case { N(n) => <n || k> }>
            def openL(b: L, out k: Int) = <b || case { L(n) => <n || k> }>
            def openC(b: C, out k: Int) = <b || case { C(n) => <n || k> }>
            """;

    private final Random random;
    private final List<String> scope = new ArrayList<>();
    private int names;

    SugarGenerator(long seed) {
        random = new Random(seed);
    }

    Twin program() {
        Twin body = producer("Int", 5);
        String heading = PRELUDE + "def main(out k: Int) = <(%s) || k>\n";
        return new Twin(heading.replace("%s", body.sweet()), heading.replace("%s", body.plain()));
    }

    private Twin producer(String type, int depth) {
        if (depth <= 0) {
            return leaf(type);
        }
        int inner = depth - 1;
        return switch (random.nextInt(5)) {
            case 0, 1 -> control(type, inner, "mu #k.", "<%s || #k>", () -> producer(type, inner));
            case 2 -> function(type, inner);
            default -> type.equals("Int") ? number(inner) : type.equals("Bool") ? truth(inner) : box(type, inner);
        };
    }

    /** A consumer that goes on to a covariable of {@code Int}. */
    private Twin consumer(String box, String end, int depth) {
        if (depth > 0 && random.nextBoolean()) {
            return control(box, depth - 1, "mu~ #k.", "<#k || %s>", () -> consumer(box, end, depth - 1));
        }
        String name = "n" + names++;
        return same(
                "case { " + box + "(" + name + ") => <#0 || " + end + "> }",
                with(name + ":Int", () -> producer("Int", depth - 1)));
    }

    /** The forms that serve on both sides: a command with a cut at each leaf. */
    private Twin control(String type, int depth, String binder, String cut, Supplier<Twin> leaf) {
        String one = cut.formatted("#1");
        String two = cut.formatted("#2");
        String name = "v" + names++;
        String bound = anyType();
        String box = anyBox();
        return switch (random.nextInt(random.nextInt(12) == 0 ? 7 : 6)) {
            case 0 ->
                twin(
                        "if #0 then #1 else #2",
                        binder + " if #0 then " + one + " else " + two,
                        producer("Bool", depth),
                        leaf.get(),
                        leaf.get());
            case 1 ->
                twin(
                        "let " + name + " : " + bound + " = #0 in #1",
                        binder + " <#0 | " + bound + " | mu~ " + name + ". " + one + ">",
                        producer(bound, depth),
                        with(name + ":" + bound, leaf));
            case 2 -> twin("#0; #1", binder + " <#0 | + | mu~ _. " + one + ">", producer("Int", depth), leaf.get());
            case 3 ->
                twin(
                        "let " + box + "(" + name + ") = #0 in #1",
                        binder + " <#0 || case { " + box + "(" + name + ") => " + one + " }>",
                        producer(box, depth),
                        with(name + ":Int", leaf));
            case 4, 5 ->
                twin(
                        "case #0 { B(0) => #1, B(n) if #3 => #2, B(_) => #4 }"
                                .replace("B(", box + "(")
                                .replace("(n)", "(" + name + ")"),
                        binder + " <#0 || case { " + box + "(" + name + ") => if " + name + " == 0 then " + one
                                + " else if #3 then " + two + " else " + cut.formatted("#4") + " }>",
                        producer(box, depth),
                        leaf.get(),
                        with(name + ":Int", leaf),
                        with(name + ":Int", () -> producer("Bool", depth)),
                        leaf.get());
            default -> twin("fail(\"" + type + "\")", binder + " fail(\"" + type + "\")");
        };
    }

    private Twin function(String type, int depth) {
        String name = "x" + names++;
        Twin argument = producer("Int", depth);
        if (BOXES.contains(type) && random.nextBoolean()) {
            return twin(
                    "(" + type + ")(#0)",
                    "mu #k. <cocase { y . unwrap(r) => <" + type + "(y) || r> } || #0 . unwrap(#k)>",
                    argument);
        }
        return twin(
                "let #f : Int -> ToNeg " + type + " = \\" + name + " => #0 in #f(#1)",
                "mu #j. let #f : Int -> ToNeg " + type + " = cocase { " + name + " . unwrap(#r) => <#0 || #r> } in"
                        + " <mu #k. <#f || #1 . unwrap(#k)> || #j>",
                with(name + ":Int", () -> producer(type, depth)),
                argument);
    }

    private Twin number(int depth) {
        String box = anyBox();
        String end = "e" + names++;
        return switch (random.nextInt(7)) {
            case 0 -> twin("-#0", "0 - #0", producer("Int", depth));
            case 1 -> same("#0 + say(#1)", producer("Int", depth), producer("Int", depth));
            case 2 -> twin("sum([#0, #1])", "sum(Cons(#0, Cons(#1, Nil)))", producer("Int", depth), leaf("Int"));
            case 3 ->
                twin(
                        "cocase { Get = #0, Add(m) = m + #1 }#Add(#2)",
                        "mu #k. <cocase { Get(#r) => <#0 || #r>, Add(m, #r) => <m + #1 || #r> } || Add(#2, #k)>",
                        leaf("Int"),
                        producer("Int", depth),
                        producer("Int", depth));
            case 4 ->
                twin(
                        "(open" + box + ")(" + (box.equals("V") ? "#0" : "wrap(#0)") + ")",
                        box.equals("V")
                                ? "mu #k. <cocase { y . unwrap(r) => openV(y, r) } || #0 . unwrap(#k)>"
                                : "mu #k. <cocase { wrap(y) . unwrap(r) => open" + box
                                        + "(y, r) } || wrap(#0) . unwrap(#k)>",
                        producer(box, depth));
            default -> same("mu " + end + ". <#0 | " + box + " | #1>", producer(box, depth), consumer(box, end, depth));
        };
    }

    private Twin truth(int depth) {
        Twin left = producer("Bool", depth);
        return switch (random.nextInt(4)) {
            case 0 ->
                twin("#0 && #1", "mu #k. if #0 then <#1 || #k> else <false || #k>", left, producer("Bool", depth));
            case 1 -> twin("#0 || #1", "mu #k. if #0 then <true || #k> else <#1 || #k>", left, producer("Bool", depth));
            case 2 -> twin("!#0", "mu #k. if #0 then <false || #k> else <true || #k>", left);
            default -> same("#0 < #1", producer("Int", depth), leaf("Int"));
        };
    }

    private Twin box(String type, int depth) {
        return same(type + "(#0)", producer("Int", depth));
    }

    private Twin leaf(String type) {
        List<String> visible =
                scope.stream().filter(name -> name.endsWith(":" + type)).toList();
        if (!visible.isEmpty() && random.nextInt(4) > 0) {
            return same(visible.get(random.nextInt(visible.size())).replace(":" + type, ""));
        }
        String number = "say(" + random.nextInt(4) + ")";
        return same(type.equals("Int") ? number : type.equals("Bool") ? number + " < 2" : type + "(" + number + ")");
    }

    private String anyBox() {
        return BOXES.get(random.nextInt(BOXES.size()));
    }

    private String anyType() {
        return random.nextInt(3) == 0 ? "Int" : anyBox();
    }

    private Twin with(String variable, Supplier<Twin> body) {
        scope.add(variable);
        Twin made = body.get();
        scope.remove(scope.size() - 1);
        return made;
    }

    private Twin same(String template, Twin... parts) {
        return twin(template, template, parts);
    }

    /** In a template, {@code #0} is a part in parentheses, and {@code #k} a new name. */
    private Twin twin(String sweet, String plain, Twin... parts) {
        int suffix = names++;
        return new Twin(fill(sweet, suffix, i -> parts[i].sweet()), fill(plain, suffix, i -> parts[i].plain()));
    }

    private static String fill(String template, int suffix, IntFunction<String> part) {
        return java.util.regex.Pattern.compile("#([0-9a-z])").matcher(template).replaceAll(found -> {
            char mark = found.group(1).charAt(0);
            return Matcher.quoteReplacement(
                    Character.isDigit(mark) ? "(" + part.apply(mark - '0') + ")" : mark + "_" + suffix);
        });
    }
}
