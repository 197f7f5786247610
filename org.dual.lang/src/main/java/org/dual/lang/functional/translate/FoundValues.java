package org.dual.lang.functional.translate;

import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Family;

/**
 * Where a pattern has inspected a place, its name stands for {@code delay(v)}. This takes out the matches that only open
 * that again, so that the name reads as the value found.
 */
public final class FoundValues extends Renamer {
    private FoundValues() {}

    public static Program named(Program program) {
        return program.mapBodies(body -> new FoundValues().command(body));
    }

    @Override
    protected Command cut(Command.Cut cut) {
        if (cut.producer() instanceof Term.Structure found
                && cut.consumer() instanceof Term.Match match
                && Family.memberOf(found.xtor().owner()).isPresent()
                && found.hidden().isEmpty()
                && found.arguments().get(0) instanceof Name value) {
            Branch branch = match.branches().get(0);
            replace(branch.binders().get(0), term(value));
            return command(branch.body());
        }
        return super.cut(cut);
    }

    @Override
    protected Term mu(Term.Mu original) {
        Term.Mu mu = (Term.Mu) super.mu(original);
        return mu.body() instanceof Command.Cut cut
                        && cut.consumer() == mu.binder()
                        && cut.producer() instanceof Name value
                ? value
                : mu;
    }
}
