package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Values;
import org.dual.lang.source.Origin;

/**
 * Focusing: afterwards every argument of a structure, a call or an {@code if} is a (co)value of its discipline. An
 * argument that is one already stays in place, so focusing twice changes nothing.
 */
public final class Focus extends Rewriter {
    /** An argument that was moved out, and the name left in its place. */
    private record Named(Name name, Term term) {}

    private Origin origin = Origin.NONE;

    private Focus() {}

    public static Program of(Program program) {
        return program.mapBodies(Focus::of);
    }

    public static Command of(Command command) {
        return new Focus().command(command);
    }

    @Override
    public Command command(Command command) {
        Origin outer = origin;
        origin = command.origin();
        Command focused = super.command(command);
        origin = outer;
        return focused;
    }

    @Override
    protected Term structure(Term.Structure structure) {
        List<Term> arguments = new ArrayList<>(terms(structure.arguments()));
        List<Named> moved = new ArrayList<>();
        for (int position : structure.xtor().paperOrder()) {
            arguments.set(position, valueOf(arguments.get(position), Name.WILDCARD, moved));
        }
        Term focused = new Term.Structure(structure.xtor(), structure.type(), structure.hidden(), arguments);
        if (moved.isEmpty()) {
            return focused;
        }
        Name context = Name.fresh(structure.side().flip(), structure.type());
        return new Term.Mu(context, bind(moved, Command.Cut.of(focused, context, origin)));
    }

    @Override
    protected Command call(Command.Call call) {
        List<Named> moved = new ArrayList<>();
        List<Term> arguments = new ArrayList<>();
        for (Term argument : call.arguments()) {
            String hint = call.callee().parameters().get(arguments.size()).text();
            arguments.add(valueOf(term(argument), hint, moved));
        }
        return bind(moved, new Command.Call(call.callee(), call.typeArguments(), List.copyOf(arguments), origin));
    }

    @Override
    protected Command conditional(Command.If test) {
        List<Named> moved = new ArrayList<>();
        Term condition = valueOf(term(test.condition()), "test", moved);
        return bind(moved, new Command.If(condition, command(test.whenTrue()), command(test.whenFalse()), origin));
    }

    private static Term valueOf(Term focused, String hint, List<Named> moved) {
        if (Values.isSubstitutable(focused)) {
            return focused;
        }
        Name name = hint.equals(Name.WILDCARD)
                ? Name.fresh(focused.side(), focused.type())
                : new Name(hint, focused.side(), focused.type());
        moved.add(new Named(name, focused));
        return name;
    }

    /** The cuts that name the moved arguments, the first outermost. */
    private Command bind(List<Named> moved, Command body) {
        Command bound = body;
        for (int i = moved.size() - 1; i >= 0; i--) {
            bound = Command.Cut.let(moved.get(i).name(), moved.get(i).term(), bound, origin);
        }
        return bound;
    }
}
