package org.dual.lang.testing.generated;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;

/** Seeded choices. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        this.random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean chance(int percent) {
        return below(100) < percent;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    Side side() {
        return oneOf(List.of(Side.values()));
    }

    Discipline discipline() {
        return oneOf(List.of(Discipline.values()));
    }

    <T> List<T> upTo(int most, Supplier<T> maker) {
        return Stream.generate(maker).limit(below(most + 1)).toList();
    }
}
