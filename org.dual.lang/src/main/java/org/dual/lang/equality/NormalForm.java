package org.dual.lang.equality;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Term;

/** Reduces a command everywhere, without unfolding recursive calls.  */
final class NormalForm extends Rewriter {
    private static final int BUDGET = 50_000;

    private final Work work;
    private final Reducer reducer;

    private NormalForm(Theory theory, Work work) {
        this.work = work;
        this.reducer = new Reducer(theory, work, new Derivation(false));
    }

    /** The normal form of a focused command, if it is reached soon. */
    static Optional<Command> of(Command command, Theory theory, Work task) {
        Work work = new Work(BUDGET);
        try {
            return Optional.of(new NormalForm(theory, work).command(command));
        } catch (Budget.Exceeded e) {
            return Optional.empty();
        } finally {
            task.spend(Math.min(work.spent(), BUDGET));
        }
    }

    @Override
    public Command command(Command command) {
        Configuration state = reducer.reduce(command);
        List<Configuration.Binding> heap = Lists.map(
                state.heap(),
                binding -> new Configuration.Binding(
                        binding.name(),
                        new Term.Mu(
                                binding.computation().binder(),
                                command(binding.computation().body()))));
        return Configuration.around(heap, super.command(state.eye()));
    }

    @Override
    public Term term(Term term) {
        work.spend(1);
        return super.term(term);
    }

    @Override
    protected Term mu(Term.Mu mu) {
        Command body = command(mu.body());
        return body instanceof Command.Cut cut
                        && cut.term(mu.binder().side()) == mu.binder()
                        && !FreeNames.of(cut.term(mu.side())).contains(mu.binder())
                ? cut.term(mu.side())
                : new Term.Mu(mu.binder(), body);
    }
}
