package org.dual.lang.jvm.flow;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Scope;

/**
 * How a routine, or every closure or thunk of one sort, is called. If it is <em>direct</em>, one continuation parameter
 * is not passed at all: it is the JVM's own return address. Otherwise the code never returns, and runs on an empty stack.
 */
public final class Convention {
    static final int NONE = -1;

    private final List<Sort> parameters;
    int returnIndex = NONE;

    /** The code that is called this way. */
    final List<Scope> scopes = new ArrayList<>();

    final List<Exit.Transfer> sites = new ArrayList<>();

    /** For thunks, the blocks that make them. */
    final List<Block> makers = new ArrayList<>();

    Convention(List<Sort> parameters) {
        this.parameters = parameters;
    }

    public boolean isDirect() {
        return returnIndex != NONE;
    }

    public List<Sort> parameters() {
        return parameters;
    }

    /** The sorts of the values that come back. */
    public List<Sort> results() {
        return isDirect() ? parameters.get(returnIndex).parameters() : List.of();
    }

    /** Of parameters or arguments, the one that stands for the return address, or null. */
    public <T> T returnOf(List<T> all) {
        return isDirect() ? all.get(returnIndex) : null;
    }

    /** Of parameters or arguments, those that are really passed. */
    public <T> List<T> passed(List<T> all) {
        List<T> passed = new ArrayList<>(all);
        if (isDirect()) {
            passed.remove(returnIndex);
        }
        return passed;
    }
}
