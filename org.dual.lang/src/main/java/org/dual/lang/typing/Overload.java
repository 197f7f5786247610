package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.source.Origin;
import org.dual.lang.sugar.Cmd;
import org.dual.lang.sugar.Expr;
import org.dual.lang.sugar.Site;
import org.dual.lang.typing.solver.Unifier;
import org.dual.lang.typing.solver.Unknown;
import org.dual.lang.typing.solver.Wrong;

/** A call of a built-in that works on several types. Its operands have one type, {@code Int} if nothing says otherwise. */
final class Overload {
    /** For each such built-in, the parameters that have the type of the operands. */
    private static final Map<Signature, BitSet> VARYING = new HashMap<>();

    static {
        for (Builtin builtin : Builtin.all()) {
            List<Name> parameters = builtin.signature().parameters();
            for (Builtin other : builtin.overloads()) {
                for (int i = 0; i < parameters.size(); i++) {
                    Type theirs = other.signature().parameters().get(i).type();
                    if (!Primitive.of(theirs)
                            .equals(Primitive.of(parameters.get(i).type()))) {
                        VARYING.computeIfAbsent(builtin.signature(), key -> new BitSet())
                                .set(i);
                    }
                }
            }
        }
    }

    private final Inference inference;
    private final Cmd.Call call;
    private final Builtin usual;
    private Type operands;
    private Builtin chosen;

    private Overload(Cmd.Call call, Inference inference) {
        this.inference = inference;
        this.call = call;
        this.usual = Builtin.of(call.callee()).orElseThrow();
        this.operands = inference.unknown(Discipline.VALUE);
    }

    static Optional<Overload> of(Cmd.Call call, Inference inference) {
        return VARYING.containsKey(call.callee()) ? Optional.of(new Overload(call, inference)) : Optional.empty();
    }

    Supplier<Command> check() {
        BitSet varying = VARYING.get(call.callee());
        List<Supplier<Term>> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            int i = arguments.size();
            arguments.add(inference.check(
                    argument,
                    varying.get(i)
                            ? operands
                            : call.callee().parameters().get(i).type()));
            if (chosen == null
                    && i < usual.inputs().size()
                    && Unknown.at(inference.solutions.expose(operands)) == null) {
                choose(found(), argument.site());
            }
        }
        if (chosen == null) {
            inference.chooseLater(this);
        }
        Origin origin = call.site().origin();
        return () -> new Command.Call(chosen.signature(), List.of(), Lists.map(arguments, Supplier::get), origin);
    }

    Type operands() {
        return operands;
    }

    /** The row for what is known of the operands. */
    Builtin found() {
        return Primitive.of(inference.solutions.expose(operands))
                .flatMap(type -> type == Primitive.INT ? Optional.empty() : usual.at(type))
                .orElse(usual);
    }

    /** Settles on a row once all else is known. */
    void choose(Builtin row) {
        choose(row, call.arguments().get(0).site());
    }

    private void choose(Builtin row, Site operand) {
        chosen = row;
        Type wanted = row.inputs().get(0);
        if (!inference.unifier.attempt(List.of(new Unifier.Equation(wanted, operands, conflict -> {})))) {
            inference.expect(operand, Side.PRODUCER, wanted, operands);
            operands = Wrong.TYPE;
        }
    }
}
