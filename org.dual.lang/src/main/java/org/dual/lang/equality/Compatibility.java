package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Term;
import org.dual.lang.equality.Configuration.Binding;

/** Two settled commands are equal if they have equal bindings around the same kind of command, with equal parts. */
final class Compatibility {
    private final Comparison commands;
    private final TermComparison terms;
    private final Derivation derivation;
    private final Work work;

    Compatibility(Comparison commands, TermComparison terms, Derivation derivation, Work work) {
        this.commands = commands;
        this.terms = terms;
        this.derivation = derivation;
        this.work = work;
    }

    Optional<Parting> compare(Configuration one, Configuration other, int rounds) {
        Optional<Parting> here = Optional.of(Parting.between(derivation.path(), one, other, false));
        if (!Lists.pairwise(
                one.heap(),
                other.heap(),
                (a, b) -> a.name().discipline() == b.name().discipline())) {
            return here;
        }
        List<Name> names = Lists.map(
                one.heap(), binding -> binding.name().retyped(binding.name().type()));
        Configuration left = renamed(one, names);
        Configuration right = renamed(other, names);
        if (!haveOneHead(left.eye(), right.eye())) {
            return here;
        }
        // The eyes go first: a waiting computation may unfold without end, as a stream does.
        Optional<Parting> parting = eyes(left.eye(), right.eye(), rounds)
                .or(() -> terms.compare(
                        Lists.map(left.heap(), Binding::computation),
                        Lists.map(right.heap(), Binding::computation),
                        rounds));
        if (parting.isEmpty()) {
            derivation.note(() -> "both sides have equal parts");
        }
        return parting;
    }

    private Configuration renamed(Configuration state, List<Name> names) {
        Renamer renaming = work.substitution();
        List<Binding> heap = new ArrayList<>();
        for (Binding binding : state.heap()) {
            Name name = names.get(heap.size());
            heap.add(new Binding(name, (Term.Mu) renaming.term(binding.computation())));
            renaming.replace(binding.name(), name);
        }
        return new Configuration(heap, renaming.command(state.eye()));
    }

    /** Two cuts must have one name in common, which also puts them at one type. */
    private static boolean haveOneHead(Command left, Command right) {
        if (left instanceof Command.Cut first && right instanceof Command.Cut second) {
            return first.producer() == second.producer() || first.consumer() == second.consumer();
        }
        if (left instanceof Command.Call first && right instanceof Command.Call second) {
            return first.callee() == second.callee();
        }
        return left instanceof Command.If && right instanceof Command.If;
    }

    private Optional<Parting> eyes(Command left, Command right, int rounds) {
        if (left instanceof Command.If first && right instanceof Command.If second) {
            return terms.compare(first.condition(), second.condition(), rounds)
                    .or(() -> commands.goal(first.whenTrue(), second.whenTrue(), rounds))
                    .or(() -> commands.goal(first.whenFalse(), second.whenFalse(), rounds));
        }
        return terms.compare(partsOf(left), partsOf(right), rounds);
    }

    private static List<Term> partsOf(Command eye) {
        return eye instanceof Command.Cut cut
                ? List.of(cut.producer(), cut.consumer())
                : ((Command.Call) eye).arguments();
    }
}
