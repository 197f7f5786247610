package org.dual.lang.calculus.types;

/** The two sides of a cut. */
public enum Side {
    PRODUCER,
    CONSUMER;

    public Side flip() {
        return pick(CONSUMER, PRODUCER);
    }

    public <T> T pick(T forProducer, T forConsumer) {
        return this == PRODUCER ? forProducer : forConsumer;
    }

    /** The discipline at which this side holds only normal forms: {@code +} for producers. */
    public Discipline polarity() {
        return pick(Discipline.VALUE, Discipline.NAME);
    }

    public String noun() {
        return pick("producer", "consumer");
    }
}
