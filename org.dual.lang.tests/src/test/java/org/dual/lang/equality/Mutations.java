package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.source.Origin;
import org.dual.lang.transform.Focus;

/**
 * Changes one place in a focused command by something that looks like a rule of the theory, but without the side
 * conditions on disciplines and values. The result is well typed, and is equal to the original only sometimes.
 */
final class Mutations extends Rewriter {
    private final List<Supplier<Command>> candidates = new ArrayList<>();
    private final int chosen;

    private Mutations(int chosen) {
        this.chosen = chosen;
    }

    static Command of(Command command, Random random) {
        Mutations counter = new Mutations(-1);
        counter.command(command);
        int count = counter.candidates.size();
        return count == 0 ? command : Focus.of(new Mutations(random.nextInt(count)).command(command));
    }

    @Override
    public Command command(Command command) {
        int earlier = candidates.size();
        for (Side side : Side.values()) {
            if (command instanceof Command.Cut cut) {
                atCut(cut.term(side), cut.term(side.flip()));
            }
        }
        for (Name name : FreeNames.of(command).names()) {
            atName(name, command);
        }
        return earlier <= chosen && chosen < candidates.size()
                ? candidates.get(chosen).get()
                : super.command(command);
    }

    private void atCut(Term term, Term other) {
        expand(term).ifPresent(expanded -> candidates.add(() -> cut(expanded, other)));
        if (!(term instanceof Term.Mu outer)) {
            return;
        }
        Name name = outer.binder();
        candidates.addAll(Collections.nCopies(4, () -> Substitution.of(name, other, outer.body())));
        for (Side side : Side.values()) {
            if (outer.body() instanceof Command.Cut inner
                    && inner.term(side) instanceof Term.Mu second
                    && !FreeNames.of(inner.term(side.flip())).contains(name)) {
                // Both the swap rules and the exchange of two bindings have this form.
                Supplier<Command> swapped = () -> cut(
                        new Term.Mu(second.binder(), cut(new Term.Mu(name, second.body()), other)),
                        inner.term(side.flip()));
                candidates.addAll(Collections.nCopies(12, swapped));
            }
        }
    }

    private void atName(Name name, Command command) {
        expand(name).ifPresent(expanded -> candidates.add(() -> Substitution.of(name, expanded, command)));
        Types.headOf(name.type(), Connective.class)
                .filter(connective -> connective.side() == name.side())
                .ifPresent(connective -> candidates.add(() ->
                        cut(name, match(connective, name.type(), found -> Substitution.of(name, found, command)))));
        for (Name other : FreeNames.of(command).names()) {
            if (other != name && other.side() == name.side() && TypeEquality.holds(other.type(), name.type())) {
                candidates.add(() -> Substitution.of(name, other, command));
            }
        }
    }

    /** The η-expansion of any term, value or not, on either side. */
    private static Optional<Term> expand(Term term) {
        return Types.headOf(term.type(), Connective.class).map(connective -> {
            if (connective.side() != term.side()) {
                return match(connective, term.type(), found -> cut(term, found));
            }
            Name result = Name.fresh(term.side().flip(), term.type());
            return new Term.Mu(result, cut(term, match(connective, term.type(), found -> cut(found, result))));
        });
    }

    private static Term match(Connective connective, Type type, Function<Term, Command> body) {
        return new Term.Match(connective.side().flip(), type, Lists.map(connective.xtors(), xtor -> {
            List<TypeVar> hidden = Lists.map(xtor.hidden(), TypeVar::fresh);
            List<Type> types = Types.variables(hidden);
            List<Name> parts = Lists.map(xtor.fieldsAt(type, types), field -> Name.fresh(field.side(), field.type()));
            return new Branch(xtor, hidden, parts, body.apply(new Term.Structure(xtor, type, types, parts)));
        }));
    }

    private static Command cut(Term one, Term other) {
        return Command.Cut.of(one, other, Origin.NONE);
    }
}
