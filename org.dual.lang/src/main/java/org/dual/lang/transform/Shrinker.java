package org.dual.lang.transform;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Values;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.source.Origin;

/**
 * Takes the β and η steps of a focused command that make it smaller: those that copy nothing larger than a name. A pass
 * is linear, since a term that is inlined waits unread under its name until the one place that uses it.
 */
public final class Shrinker extends Renamer {
    /** A pass can leave a redex behind, when it drops a use that it had counted. */
    private static final int MOST_PASSES = 8;

    private final Map<Name, Integer> usesBefore = new HashMap<>();
    private final Map<Name, Integer> usesAfter = new HashMap<>();
    private final Map<Name, Term> waiting = new HashMap<>();
    /** For a name that a pass made and that has taken over from one of the source, that one. */
    private final Map<Name, Name> replaced = new HashMap<>();

    private final Map<Name, Name> replacedBefore;
    private boolean changed;

    private Shrinker(Command command, Map<Name, Name> replacedBefore) {
        this.replacedBefore = replacedBefore;
        new Walker() {
            @Override
            public void term(Term term) {
                if (term instanceof Name name) {
                    usesBefore.merge(name, 1, Integer::sum);
                }
                super.term(term);
            }
        }.command(command);
    }

    public static Command of(Command focused) {
        Command command = new Renamer().command(focused);
        boolean changed = true;
        Map<Name, Name> replaced = Map.of();
        for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
            Shrinker shrinker = new Shrinker(command, replaced);
            command = shrinker.command(command);
            changed = shrinker.changed;
            replaced = shrinker.replaced;
        }
        return Focus.of(command);
    }

    @Override
    protected Command cut(Command.Cut cut) {
        for (Side side : Side.values()) {
            Term term = resolve(cut.term(side));
            Term other = resolve(cut.term(side.flip()));
            if (term instanceof Term.Mu mu && isCheap(mu.binder(), other) && Values.isSubstitutable(other)) {
                changed = true;
                waiting.put(mu.binder(), other);
                if (mu.binder().isWritten()
                        && other instanceof Name made
                        && super.name(made) instanceof Name heir
                        && !heir.isWritten()) {
                    replaced.putIfAbsent(heir, mu.binder());
                }
                return command(mu.body());
            }
            if (term instanceof Term.Match match && other instanceof Term.Structure structure) {
                Optional<Branch> branch = match.branchFor(structure.xtor());
                if (branch.isPresent()) {
                    changed = true;
                    return enter(branch.get(), structure, cut.origin());
                }
            }
        }
        return super.cut(cut);
    }

    private Command enter(Branch branch, Term.Structure structure, Origin origin) {
        for (int i = 0; i < branch.hidden().size(); i++) {
            replace(branch.hidden().get(i), type(structure.hidden().get(i)));
        }
        Command body = branch.body();
        for (int i = branch.binders().size() - 1; i >= 0; i--) {
            body = Command.Cut.let(
                    branch.binders().get(i), structure.arguments().get(i), body, origin);
        }
        return command(body);
    }

    private boolean isCheap(Name binder, Term term) {
        return usesBefore.getOrDefault(binder, 0) <= 1
                || term instanceof Name
                || (term instanceof Term.Literal literal && !(literal.value() instanceof String));
    }

    private Term resolve(Term term) {
        return term instanceof Name name ? waiting.getOrDefault(name, name) : term;
    }

    @Override
    protected Name binder(Name binder) {
        return replacedBefore.getOrDefault(binder, binder).retyped(type(binder.type()));
    }

    @Override
    protected Term name(Name name) {
        if (waiting.containsKey(name)) {
            return term(waiting.get(name));
        }
        Name renamed = (Name) super.name(name);
        usesAfter.merge(renamed, 1, Integer::sum);
        return renamed;
    }

    @Override
    protected Term mu(Term.Mu original) {
        Term.Mu mu = (Term.Mu) super.mu(original);
        if (mu.body() instanceof Command.Cut cut
                && cut.term(mu.binder().side()) == mu.binder()
                && usesAfter.get(mu.binder()) == 1) {
            changed = true;
            return cut.term(mu.side());
        }
        return mu;
    }
}
