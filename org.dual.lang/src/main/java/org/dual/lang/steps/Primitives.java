package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.Console;
import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.rows.Effect;

/** The rule {@code prim}: it runs a row's method. */
final class Primitives {
    /** Gives the result of a row that acts outside the run. */
    interface Outside {
        Object perform(Builtin builtin, List<Object> inputs);
    }

    /** Keeps what a row writes, for the step to show. */
    private static final class Written implements Console {
        private String text;
        private boolean endsLine;

        @Override
        public void write(String written) {
            text = written;
        }

        @Override
        public void print(String line) {
            text = line;
            endsLine = true;
        }
    }

    private final Builtin builtin;
    private final State state;
    private final Command.Call call;
    private final StoreAccess access;

    Primitives(Builtin builtin, State state) {
        this.builtin = builtin;
        this.state = state;
        this.call = (Command.Call) state.eye();
        this.access = new StoreAccess(state.heap(), state.store());
    }

    Transition apply(Outside outside) {
        List<Object> values = new ArrayList<>();
        for (Type wanted : builtin.inputs()) {
            Term argument = call.arguments().get(values.size());
            Head head = ((Type.Apply) wanted).head();
            Object value = valueOf(argument, head);
            if (value == null) {
                return Endings.without(head, argument, builtin.text(), call.origin());
            }
            values.add(value);
        }
        if (builtin.effect() == Effect.EXTERNAL) {
            Supplier<State> next = () -> give(outside.perform(builtin, values));
            return new Transition.Step(Rule.PRIM, state.heap(), call, next, Optional.empty(), false);
        }
        Written written = new Written();
        try {
            State next = give(builtin.apply(builtin.effect() == Effect.STATE ? access : written, values));
            return new Transition.Step(
                    Rule.PRIM, state.heap(), call, () -> next, Optional.ofNullable(written.text), written.endsLine);
        } catch (Ending ending) {
            return ending.reason() == Ending.Reason.FINISHED
                    ? new Transition.End(new Outcome.Finished(ending.getMessage()))
                    : Endings.failure(ending.getMessage(), call.origin());
        }
    }

    /** What the method takes for an argument, or null if it is not of the wanted type. */
    private Object valueOf(Term argument, Head wanted) {
        if (wanted instanceof TypeVar) {
            return argument;
        }
        Object value = argument instanceof Term.Literal literal ? literal.value() : null;
        if (wanted instanceof Primitive primitive) {
            return primitive.holds(value) ? value : null;
        }
        return value instanceof Store.Address address ? access.new Opened(address) : null;
    }

    private State give(Object result) {
        Term consumer = access.renamed(Lists.last(call.arguments()));
        Term producer;
        if (result == null) {
            Connective unit = Core.unit(Side.PRODUCER);
            producer = new Term.Structure(unit.xtor(0), unit.applied(), List.of(), List.of());
        } else if (result instanceof StoreAccess.Opened made) {
            producer = new Term.Literal(made.address, consumer.type());
        } else {
            producer = result instanceof Term element ? element : new Term.Literal(result);
        }
        return State.of(access.heap, new Command.Cut(producer, consumer, call.origin()), access.store);
    }
}
