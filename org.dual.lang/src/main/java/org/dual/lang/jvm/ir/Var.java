package org.dual.lang.jvm.ir;

import java.util.List;

/** A variable, which is bound exactly once, or else a constant. Compared by identity. */
public final class Var {
    private final boolean consumer;
    private final boolean returnAddress;
    private final Object constant;

    private Var(boolean consumer, boolean returnAddress, Object constant) {
        this.returnAddress = returnAddress;
        this.consumer = consumer;
        this.constant = constant;
    }

    public Var(boolean consumer) {
        this(consumer, false, null);
    }

    /** The value of a literal. */
    public static Var constant(Object value) {
        return new Var(false, false, value);
    }

    /** Whether it was a consumer in the source, or by co-need a producer. It only breaks ties between conventions. */
    public boolean isConsumer() {
        return consumer;
    }

    /** A consumer that counts as a continuation even if it takes one, which would otherwise make it a function. */
    public static Var returnAddress() {
        return new Var(true, true, null);
    }

    public boolean isReturnAddress() {
        return returnAddress;
    }

    public boolean isConstant() {
        return constant != null;
    }

    public Object value() {
        return constant;
    }

    public Var fresh() {
        return new Var(consumer, returnAddress, constant);
    }

    /** A new variable, bound to a value at the end of a list of bindings. */
    public static Var bind(boolean consumer, Value value, List<Binding> out) {
        Var name = new Var(consumer);
        out.add(new Binding(name, value));
        return name;
    }
}
