package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;

/** The rule {@code prim}. */
final class Primitives {
    private Primitives() {}

    static Transition apply(Builtin builtin, HeapContext heap, Command.Call call) {
        List<Object> values = new ArrayList<>();
        for (Primitive wanted : builtin.inputs()) {
            Term argument = call.arguments().get(values.size());
            if (!(argument instanceof Term.Literal literal)
                    || !Primitive.of(literal.type()).equals(Optional.of(wanted))) {
                return Endings.without(wanted, argument, builtin.text(), call.origin());
            }
            values.add(literal.value());
        }
        if (builtin == Builtin.FAIL) {
            return Endings.failure((String) values.get(0), call.origin());
        }
        if (builtin == Builtin.PRINT) {
            Connective unit = Core.unit(Side.PRODUCER);
            Term done = new Term.Structure(unit.xtor(0), unit.applied(), List.of(), List.of());
            return give(done, heap, call, Optional.of((String) values.get(0)));
        }
        return builtin.compute(values)
                .map(result -> give(new Term.Literal(result), heap, call, Optional.empty()))
                .orElseGet(() -> Endings.failure("division by zero", call.origin()));
    }

    private static Transition give(Term result, HeapContext heap, Command.Call call, Optional<String> printed) {
        Command contractum = new Command.Cut(result, Lists.last(call.arguments()), call.origin());
        return new Transition.Step(Rule.PRIM, heap, call, State.of(heap, contractum), printed);
    }
}
