package org.dual.lang.calculus.types;

import java.util.Arrays;
import java.util.Optional;

/** An evaluation discipline: the kind of a type that classifies producers and consumers. */
public enum Discipline implements Kind {
    VALUE("+", "value"),
    NAME("-", "name"),
    NEED("need", "need"),
    CONEED("coneed", "coneed");

    private final String symbol;
    private final String strategy;

    Discipline(String symbol, String strategy) {
        this.symbol = symbol;
        this.strategy = strategy;
    }

    /** The discipline that a word on the command line names. */
    public static Optional<Discipline> ofStrategy(String word) {
        return Arrays.stream(values())
                .filter(discipline -> discipline.strategy.equals(word))
                .findFirst();
    }

    public Discipline dual() {
        return switch (this) {
            case VALUE -> NAME;
            case NAME -> VALUE;
            case NEED -> CONEED;
            case CONEED -> NEED;
        };
    }

    /** The side whose abstractions are computations, never to be copied or dropped. */
    public Side computingSide() {
        return this == VALUE || this == NEED ? Side.PRODUCER : Side.CONSUMER;
    }

    /** Whether computations wait in the heap until they are demanded. */
    public boolean isShared() {
        return this == NEED || this == CONEED;
    }

    /** The word for this discipline on the command line. */
    public String strategy() {
        return strategy;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
