package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.source.Origin;
import org.dual.lang.sugar.Cmd;
import org.dual.lang.sugar.Site;
import org.dual.lang.syntax.Operation;
import org.dual.lang.typing.solver.Wrong;

/** Checks commands. */
final class CommandChecker implements Cmd.Cases<Supplier<Command>> {
    private final Inference inference;

    CommandChecker(Inference inference) {
        this.inference = inference;
    }

    /* v : A     e : A     A : S
     * -------------------------
     *       <v | A : S | e>      */
    @Override
    public Supplier<Command> cut(Cmd.Cut cut) {
        Type type = inference.constraints.typeOf(cut.constraint());
        inference.note(cut.site(), Side.PRODUCER, type);
        cut.decides().ifPresent(node -> inference.mustDecide(node, type.kind()));
        Supplier<Term> first = inference.check(cut.first(), type);
        Supplier<Term> second = inference.check(cut.second(), type);
        Side side = cut.first().side();
        Origin origin = cut.site().origin();
        return () -> new Command.Cut(
                side.pick(first, second).get(), side.pick(second, first).get(), origin);
    }

    /** The result of a call that is one short goes first, to guide the arguments; but operands need no guide. */
    @Override
    public Supplier<Command> call(Cmd.Call call) {
        Signature callee = call.callee();
        inference.report.taint(inference.declarations.isUnsound(callee));
        Optional<Overload> overload = Overload.of(call, inference);
        if (overload.isPresent()) {
            return overload.get().check();
        }
        List<Type> types = new ArrayList<>();
        for (TypeVar parameter : callee.typeParameters()) {
            types.add(
                    call.typeArguments().isEmpty()
                            ? inference.unknown(parameter.kind())
                            : inference.reader.read(call.typeArguments().get(types.size()), parameter.kind()));
        }
        TypeSubstitution instance = TypeSubstitution.of(callee.typeParameters(), types);
        int count = call.arguments().size();
        boolean resultFirst = count > 0
                && Lists.last(call.arguments()).site().role() == Site.Role.OPPOSITE
                && !(call.site().node() instanceof Operation);
        List<Supplier<Term>> arguments = new ArrayList<>(Collections.nCopies(count, null));
        for (int turn = 0; turn < count; turn++) {
            int i = resultFirst ? (turn + count - 1) % count : turn;
            Type wanted = instance.apply(callee.parameters().get(i).type());
            arguments.set(i, inference.check(call.arguments().get(i), wanted));
        }
        Origin origin = call.site().origin();
        return () -> new Command.Call(
                callee, Lists.map(types, inference.closer::type), Lists.map(arguments, Supplier::get), origin);
    }

    @Override
    public Supplier<Command> conditional(Cmd.If test) {
        Supplier<Term> condition = inference.check(test.condition(), Primitive.BOOL.applied());
        Supplier<Command> whenTrue = inference.check(test.whenTrue());
        Supplier<Command> whenFalse = inference.check(test.whenFalse());
        Origin origin = test.site().origin();
        return () -> new Command.If(condition.get(), whenTrue.get(), whenFalse.get(), origin);
    }

    @Override
    public Supplier<Command> broken(Cmd.Broken broken) {
        return inference.giveUp(broken.parts(), Wrong.TYPE);
    }
}
