package org.dual.lang.calculus;

import java.util.List;
import org.dual.lang.calculus.types.Type;

/** Rebuilds a command part by part, keeping its binders. A pass overrides the parts that it changes. */
public abstract class Rewriter {
    public Command command(Command command) {
        if (command instanceof Command.Cut cut) {
            return cut(cut);
        }
        return command instanceof Command.Call call ? call(call) : conditional((Command.If) command);
    }

    public Term term(Term term) {
        if (term instanceof Name name) {
            return name(name);
        }
        if (term instanceof Term.Structure structure) {
            return structure(structure);
        }
        if (term instanceof Term.Match match) {
            return match(match);
        }
        return term instanceof Term.Mu mu ? mu(mu) : term;
    }

    public Type type(Type type) {
        return type;
    }

    protected Command cut(Command.Cut cut) {
        return new Command.Cut(term(cut.producer()), term(cut.consumer()), cut.origin());
    }

    protected Command call(Command.Call call) {
        return new Command.Call(
                call.callee(), Lists.map(call.typeArguments(), this::type), terms(call.arguments()), call.origin());
    }

    protected Command conditional(Command.If test) {
        return new Command.If(
                term(test.condition()), command(test.whenTrue()), command(test.whenFalse()), test.origin());
    }

    protected Term name(Name name) {
        return name;
    }

    protected Term structure(Term.Structure structure) {
        return new Term.Structure(
                structure.xtor(),
                type(structure.type()),
                Lists.map(structure.hidden(), this::type),
                terms(structure.arguments()));
    }

    protected Term match(Term.Match match) {
        return new Term.Match(match.side(), type(match.type()), Lists.map(match.branches(), this::branch));
    }

    protected Branch branch(Branch branch) {
        return branch.withBody(command(branch.body()));
    }

    protected Term mu(Term.Mu mu) {
        return new Term.Mu(mu.binder(), command(mu.body()));
    }

    protected final List<Term> terms(List<Term> terms) {
        return Lists.map(terms, this::term);
    }
}
