package org.dual.lang.jvm.ir;

import java.util.List;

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

    /** A new variable, bound to a value at the end of a list of bindings. */
    public static Var bind(boolean consumer, Value value, List<Binding> out) {
        Var name = new Var(consumer);
        out.add(new Binding(name, value));
        return name;
    }
}
