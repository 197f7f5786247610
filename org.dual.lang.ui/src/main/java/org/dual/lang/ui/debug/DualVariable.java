package org.dual.lang.ui.debug;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.debug.NamedValue;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** A name in scope or a part of a value, and also its value. Looking at one never runs the program. */
final class DualVariable extends DebugElement implements IVariable {
    /** The variables of a frame or the parts of a value. They are read when asked for, and keep their objects by name. */
    static final class Group {
        private final IDebugTarget target;
        private Optional<Supplier<List<NamedValue>>> unread = Optional.empty();
        private Map<String, DualVariable> members = Map.of();

        Group(IDebugTarget target) {
            this.target = target;
        }

        synchronized void become(Supplier<List<NamedValue>> values) {
            unread = Optional.of(values);
        }

        synchronized IVariable[] members() {
            unread.ifPresent(values -> {
                Map<String, DualVariable> next = new LinkedHashMap<>();
                for (NamedValue value : values.get()) {
                    DualVariable variable = Optional.ofNullable(members.get(value.name()))
                            .orElseGet(() -> new DualVariable(target, value));
                    variable.become(value);
                    next.put(value.name(), variable);
                }
                members = next;
            });
            unread = Optional.empty();
            return members.values().toArray(IVariable[]::new);
        }
    }

    /** What a variable stands for now. */
    final class Value extends DebugElement implements IValue {
        private Value(IDebugTarget target) {
            super(target);
        }

        /** The value, with a sentence on its state unless it was never suspended. */
        String detail() {
            return current.value()
                    + switch (current.status()) {
                        case PLAIN -> "";
                        case WAITING -> "\n\nSuspended: it runs when it is demanded.";
                        case RUNNING -> "\n\nIt has been demanded, and has not returned.";
                        case COMPUTED -> "\n\nIt has been computed, and is shared from now on.";
                    };
        }

        @Override
        public String getValueString() {
            return current.value() + (current.status() == NamedValue.Status.COMPUTED ? " <computed>" : "");
        }

        @Override
        public String getReferenceTypeName() {
            return current.type();
        }

        @Override
        public boolean isAllocated() {
            return true;
        }

        @Override
        public IVariable[] getVariables() {
            return parts.members();
        }

        @Override
        public boolean hasVariables() {
            return getVariables().length > 0;
        }

        @Override
        public String getModelIdentifier() {
            return DualBreakpoint.MODEL;
        }
    }

    private final Group parts;
    private final Value value;
    private volatile NamedValue current;
    private volatile boolean changed;

    private DualVariable(IDebugTarget target, NamedValue first) {
        super(target);
        parts = new Group(target);
        value = new Value(target);
        current = first;
    }

    private void become(NamedValue next) {
        changed = !next.value().equals(current.value()) || next.status() != current.status();
        current = next;
        parts.become(next::children);
    }

    @Override
    public String getName() {
        return current.name();
    }

    @Override
    public String getReferenceTypeName() {
        return current.type();
    }

    @Override
    public Value getValue() {
        return value;
    }

    @Override
    public boolean hasValueChanged() {
        return changed;
    }

    @Override
    public String getModelIdentifier() {
        return DualBreakpoint.MODEL;
    }

    @Override
    public boolean supportsValueModification() {
        return false;
    }

    @Override
    public boolean verifyValue(String expression) {
        return false;
    }

    @Override
    public boolean verifyValue(IValue other) {
        return false;
    }

    @Override
    public void setValue(String expression) throws DebugException {
        notSupported("A name stands for one value.", null);
    }

    @Override
    public void setValue(IValue other) throws DebugException {
        setValue(other.getValueString());
    }
}
