package org.dual.lang.jvm.ir;

/** A variable, which is bound exactly once, or else a constant. Compared by identity. */
public final class Var {
    private final boolean consumer;
    private final Object constant;

    private Var(boolean consumer, Object constant) {
        this.consumer = consumer;
        this.constant = constant;
    }

    public Var(boolean consumer) {
        this(consumer, null);
    }

    /** The value of a literal. */
    public static Var constant(Object value) {
        return new Var(false, value);
    }

    /** Whether it was a consumer in the source, or by co-need a producer. It only breaks ties between conventions. */
    public boolean isConsumer() {
        return consumer;
    }

    public boolean isConstant() {
        return constant != null;
    }

    public Object value() {
        return constant;
    }

    public Var fresh() {
        return new Var(consumer, constant);
    }
}
