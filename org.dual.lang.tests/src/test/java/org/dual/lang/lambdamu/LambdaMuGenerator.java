package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Side;

/** Random λμμ̃ source text. A careless generator uses names at any type, so its programs can loop or get stuck. */
final class LambdaMuGenerator {
    /** An atom, or a function or sum type: the side of its structures, and its two parts. */
    private record Shape(Side structures, List<Shape> parts) {}

    private record Bound(String text, Side side, Shape type) {}

    private record Callable(String text, List<Bound> parameters) {}

    private static final Shape ATOM = new Shape(null, List.of());
    private static final List<Bound> FREE = List.of(
            new Bound("x", Side.PRODUCER, ATOM),
            new Bound("y", Side.PRODUCER, ATOM),
            new Bound("a", Side.CONSUMER, ATOM),
            new Bound("b", Side.CONSUMER, ATOM));

    private final Random random;
    private final boolean careless;
    private final List<Callable> definitions = new ArrayList<>();
    private int names;

    private LambdaMuGenerator(long seed, boolean careless) {
        this.random = new Random(seed);
        this.careless = careless;
    }

    static String program(long seed, boolean careless) {
        LambdaMuGenerator generator = new LambdaMuGenerator(seed, careless);
        String helper = generator.definition(
                "helper", Lists.append(FREE, generator.fresh(Side.CONSUMER, generator.type(2))), 2);
        return "pragma lambdamu\n" + helper + generator.definition("main", FREE, 5);
    }

    private String definition(String name, List<Bound> parameters, int depth) {
        String list =
                String.join(", ", Lists.map(parameters, each -> each.side().pick("", "out ") + each.text()));
        String body = command(parameters, depth);
        definitions.add(new Callable(name, parameters));
        return "def " + name + "(" + list + ") = " + body + "\n";
    }

    private String command(List<Bound> scope, int depth) {
        if (depth > 0 && !definitions.isEmpty() && random.nextInt(10) == 0) {
            Callable callee = pick(definitions);
            List<String> arguments =
                    Lists.map(callee.parameters(), each -> term(each.side(), each.type(), scope, depth - 2));
            return callee.text() + "(" + String.join(", ", arguments) + ")";
        }
        // Most commands bind names or use the newest, so that bindings are demanded and continuations resumed.
        Bound newest = Lists.last(scope);
        if (depth > 0 && newest.type() != ATOM && random.nextInt(4) > 0) {
            String other = newest.type().structures() == newest.side()
                    ? match(newest.type(), scope, depth - 1)
                    : structure(newest.type(), scope, depth - 1);
            return newest.side().pick(cut(newest.text(), other), cut(other, newest.text()));
        }
        Shape type = depth <= 0 ? ATOM : type(2);
        return depth > 0 && random.nextBoolean()
                ? cut(abstraction(Side.PRODUCER, type, scope, depth), abstraction(Side.CONSUMER, type, scope, depth))
                : cut(term(Side.PRODUCER, type, scope, depth), term(Side.CONSUMER, type, scope, depth));
    }

    private static String cut(String producer, String consumer) {
        return "<" + producer + " || " + consumer + ">";
    }

    private String abstraction(Side side, Shape type, List<Bound> scope, int depth) {
        Bound binder = fresh(side.flip(), type);
        return "(" + side.pick("mu ", "mu~ ") + binder.text() + ". " + command(Lists.append(scope, binder), depth - 1)
                + ")";
    }

    private String term(Side side, Shape type, List<Bound> scope, int depth) {
        List<Bound> usable = scope.stream()
                .filter(name -> name.side() == side && (careless || name.type().equals(type)))
                .toList();
        if (!usable.isEmpty() && (depth <= 0 || (depth < 5 && random.nextInt(3) == 0))) {
            return usable.get(Math.max(random.nextInt(usable.size()), random.nextInt(usable.size())))
                    .text();
        }
        if (type == ATOM || random.nextInt(3) == 0) {
            return abstraction(side, type, scope, depth);
        }
        return type.structures() == side ? structure(type, scope, depth - 1) : match(type, scope, depth - 1);
    }

    private String structure(Shape type, List<Bound> scope, int depth) {
        if (type.structures() == Side.CONSUMER) {
            return term(Side.PRODUCER, type.parts().get(0), scope, depth) + " . "
                    + term(Side.CONSUMER, type.parts().get(1), scope, depth);
        }
        int tag = random.nextInt(2);
        return (tag == 0 ? "inl(" : "inr(") + term(Side.PRODUCER, type.parts().get(tag), scope, depth) + ")";
    }

    private String match(Shape type, List<Bound> scope, int depth) {
        Bound first = fresh(Side.PRODUCER, type.parts().get(0));
        Bound second = fresh(type.structures(), type.parts().get(1));
        if (type.structures() == Side.CONSUMER) {
            return "cocase { " + first.text() + " . " + second.text() + " => "
                    + command(Lists.concat(scope, List.of(first, second)), depth) + " }";
        }
        return "case { inl(" + first.text() + ") => " + command(Lists.append(scope, first), depth) + ", inr("
                + second.text() + ") => " + command(Lists.append(scope, second), depth) + " }";
    }

    private Shape type(int depth) {
        return depth == 0 || random.nextInt(4) == 0
                ? ATOM
                : new Shape(pick(List.of(Side.values())), List.of(type(depth - 1), type(depth - 1)));
    }

    private Bound fresh(Side side, Shape type) {
        return new Bound(side.pick("v", "k") + names++, side, type);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
