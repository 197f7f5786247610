package org.dual.lang.jvm;

import java.util.List;
import java.util.Random;
import org.dual.lang.calculus.Lists;

/**
 * Programs from a seed that are about sharing alone: nested by-need and by-co-need bindings that print when they run,
 * of which some return several times and others can be updated in place.
 */
final class SharingPrograms {
    private static final String TYPES =
            """
            data Once : need { Once(Int), Link(Once) }
            data Lazy : need { Lazy(Int, Once), Box(Step) }
            data Step : need { Step(Int, Lazy, out Step) }
            codata Co : coneed { Co(Int, Lazy, Co) }
            """;

    /** A name in scope. A way back into a binding comes with the count of its returns so far. */
    private record Known(String type, String name, String count) {}

    private final Random random;
    private int names;

    private SharingPrograms(long seed) {
        this.random = new Random(seed);
    }

    static String text(long seed) {
        return TYPES + "def main(out k: Int) =\n" + new SharingPrograms(seed).command(List.of(), "Int", "k", 22);
    }

    private String fresh() {
        return "v" + names++;
    }

    private String say(String number) {
        return "print(\"" + fresh() + " \" ++ show(" + number + "));\n";
    }

    /** A command that ends by giving something of a type to a name, unless it goes back into a binding. */
    private String command(List<Known> scope, String type, String goal, int size) {
        if (size <= 0) {
            return finish(scope, type, goal);
        }
        boolean tame = type.equals("Once");
        List<Known> usable = scope.stream()
                .filter(known ->
                        tame ? known.type().equals("Once") : !known.type().equals("Int"))
                .toList();
        if (usable.isEmpty() || random.nextInt(5) < 2) {
            String bound = tame
                    ? "Once"
                    : List.of("Once", "Once", "Lazy", "Step", "Step", "Co").get(random.nextInt(6));
            String name = fresh();
            String own = fresh();
            String body = say("0") + command(scope, bound, own, random.nextInt(1 + size / 3));
            String head =
                    bound.equals("Co") ? "let out " + name + " : Co = mu~ " : "let " + name + " : " + bound + " = mu ";
            return head + own + ". " + body + " in\n" + command(with(scope, bound, name, null), type, goal, size - 1);
        }
        Known known = usable.get(random.nextInt(usable.size()));
        if (known.count() == null) {
            return demand(scope, known, type, goal, size - 1);
        }
        return "if " + known.count() + " < 2 then " + answer(scope, known.type(), known.name(), known.count() + " + 1")
                + "\nelse " + command(scope, type, goal, size - 1);
    }

    private String demand(List<Known> scope, Known known, String type, String goal, int size) {
        String number = fresh();
        String part = fresh();
        String other = fresh();
        List<Known> counted = with(scope, "Int", number, null);
        if (known.type().equals("Once") || known.type().equals("Lazy")) {
            boolean once = known.type().equals("Once");
            boolean first = random.nextInt(4) > 0;
            String full = say(number)
                    + command(once ? counted : with(counted, "Once", part, null), type, goal, first ? size : size / 4);
            String link =
                    command(with(scope, once ? "Once" : "Step", other, null), type, goal, first ? size / 4 : size);
            String form = once ? "Once(%2$s) => %4$s, Link(%5$s)" : "Lazy(%2$s, %3$s) => %4$s, Box(%5$s)";
            return ("<%1$s || case { " + form + " => %6$s }>").formatted(known.name(), number, part, full, other, link);
        }
        List<Known> inner = with(with(counted, "Lazy", part, null), known.type(), other, number);
        String branch = "{ %s(%s, %s, %s) => %s }"
                .formatted(known.type(), number, part, other, say(number) + command(inner, type, goal, size));
        return known.type().equals("Co")
                ? "<cocase " + branch + " || " + known.name() + ">"
                : "<" + known.name() + " || case " + branch + ">";
    }

    private String finish(List<Known> scope, String type, String goal) {
        String number = pick(scope, "Int", String.valueOf(random.nextInt(9)));
        boolean link = random.nextInt(5) == 0;
        String once = pick(scope, "Once", "Once(1)");
        String step = pick(scope, "Step", null);
        return switch (type) {
            case "Int" -> "<" + number + " || k>";
            case "Once" -> "<" + (link ? "Link(" + once + ")" : "Once(" + number + ")") + " || " + goal + ">";
            case "Lazy" ->
                "<" + (link && step != null ? "Box(" + step + ")" : "Lazy(" + number + ", " + once + ")") + " || "
                        + goal + ">";
            default -> answer(scope, type, goal, "0");
        };
    }

    private String answer(List<Known> scope, String type, String goal, String count) {
        String structure = "%s(%s, %s, %s)".formatted(type, count, pick(scope, "Lazy", "Lazy(7, Once(8))"), goal);
        return type.equals("Co") ? "<" + goal + " || " + structure + ">" : "<" + structure + " || " + goal + ">";
    }

    private String pick(List<Known> scope, String type, String otherwise) {
        List<Known> found = scope.stream()
                .filter(known -> known.type().equals(type) && known.count() == null)
                .toList();
        return found.isEmpty()
                ? otherwise
                : found.get(random.nextInt(found.size())).name();
    }

    private static List<Known> with(List<Known> scope, String type, String name, String count) {
        return Lists.append(scope, new Known(type, name, count));
    }
}
