package org.dual.lang.jvm.ir;

import java.util.List;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.source.Origin;

/** What a variable is bound to. */
public sealed interface Value extends Node {
    /** The same form with other parts. */
    Value with(List<Var> operands, List<Scope> scopes);

    /** Whether it may be dropped when its variable is unused. */
    default boolean isPure() {
        return true;
    }

    record Construct(Tag tag, List<Var> operands) implements Value {
        @Override
        public Value with(List<Var> newOperands, List<Scope> scopes) {
            return new Construct(tag, newOperands);
        }
    }

    /** A value that is code and the variables free in it. */
    sealed interface Code extends Value {
        Scope scope();

        @Override
        default List<Var> operands() {
            return List.of();
        }

        @Override
        default List<Scope> scopes() {
            return List.of(scope());
        }
    }

    /** A function or a continuation; this form does not tell them apart. It may be known to be entered at most once. */
    record Lambda(Scope scope, boolean once) implements Code {
        public Lambda(Scope scope) {
            this(scope, false);
        }

        @Override
        public Value with(List<Var> operands, List<Scope> scopes) {
            return new Lambda(scopes.get(0), once);
        }
    }

    /** A shared computation. Its one parameter is the continuation that updates it. */
    record Delay(Scope scope) implements Code {
        @Override
        public Value with(List<Var> operands, List<Scope> scopes) {
            return new Delay(scopes.get(0));
        }
    }

    /** A shared variable whose value is known already. */
    record Ready(Var content) implements Value {
        @Override
        public List<Var> operands() {
            return List.of(content);
        }

        @Override
        public Value with(List<Var> operands, List<Scope> scopes) {
            return new Ready(operands.get(0));
        }
    }

    /** Any built-in but {@code fail}. It is never pure, since an operand may turn out to be a free name. */
    record Operation(Builtin builtin, List<Var> operands, Origin origin, boolean nonZeroDivisor) implements Value {
        public Operation(Builtin builtin, List<Var> operands, Origin origin) {
            this(builtin, operands, origin, false);
        }

        @Override
        public Value with(List<Var> newOperands, List<Scope> scopes) {
            return new Operation(builtin, newOperands, origin, nonZeroDivisor);
        }

        @Override
        public boolean isPure() {
            return false;
        }

        public Operation withNonZeroDivisor() {
            return new Operation(builtin, operands, origin, true);
        }

        public boolean dividesSafely() {
            return divides() && (nonZeroDivisor || (operands.get(1).value() instanceof Long divisor && divisor != 0));
        }

        public boolean mayDivideByZero() {
            return divides() && !dividesSafely();
        }

        private boolean divides() {
            return builtin == Builtin.DIV || builtin == Builtin.REM;
        }
    }

    /** A value that the program does not compute. */
    sealed interface Input extends Value {
        @Override
        default List<Var> operands() {
            return List.of();
        }

        @Override
        default Value with(List<Var> operands, List<Scope> scopes) {
            return this;
        }
    }

    /** Whether no continuation was taken from the JVM's stack lately. It may first note that one just was. */
    record Calm(boolean disturbed) implements Input {
        @Override
        public boolean isPure() {
            return false;
        }
    }

    /** Fills a field of an unboxed option that is empty. Nothing ever looks at it. */
    record Absent() implements Input {}

    record FreeName(String name, boolean consumer) implements Input {}

    /** An argument on the command line of a built program. If an optional one is missing, the name stays free. */
    record Argument(int index, String name, Primitive type, boolean optional) implements Input {}

    /** Pushes the first operand on a stack of spilled variables: the second operand, or else the empty stack. */
    record Push(Tag slot, List<Var> operands) implements Value {
        @Override
        public Value with(List<Var> newOperands, List<Scope> scopes) {
            return new Push(slot, newOperands);
        }
    }

    /** Reads the spilled variable that was pushed with the same slot. */
    record Fetch(Tag slot, Var stack, int height) implements Value {
        @Override
        public List<Var> operands() {
            return List.of(stack);
        }

        @Override
        public Value with(List<Var> operands, List<Scope> scopes) {
            return new Fetch(slot, operands.get(0), height);
        }
    }
}
