package org.dual.lang.calculus;

import java.util.List;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;

/** Visits every part of a command in reading order. Override what matters, and call {@code super} to go on. */
public abstract class Walker {
    public void command(Command command) {
        if (command instanceof Command.Cut cut) {
            term(cut.producer());
            term(cut.consumer());
        } else if (command instanceof Command.Call call) {
            call.typeArguments().forEach(this::type);
            call.arguments().forEach(this::term);
        } else if (command instanceof Command.If conditional) {
            term(conditional.condition());
            command(conditional.whenTrue());
            command(conditional.whenFalse());
        }
    }

    public void term(Term term) {
        type(term.type());
        if (term instanceof Term.Structure structure) {
            structure.hidden().forEach(this::type);
            structure.arguments().forEach(this::term);
        } else if (term instanceof Term.Match match) {
            for (Branch branch : match.branches()) {
                scope(branch.hidden(), branch.binders(), branch.body());
            }
        } else if (term instanceof Term.Mu mu) {
            scope(List.of(), List.of(mu.binder()), mu.body());
        }
    }

    protected void scope(List<TypeVar> hidden, List<Name> binders, Command body) {
        binders.forEach(binder -> type(binder.type()));
        command(body);
    }

    protected void type(Type type) {}
}
