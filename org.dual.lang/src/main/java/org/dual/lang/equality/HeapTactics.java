package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Term;
import org.dual.lang.equality.Configuration.Binding;

/** What is left to try when two commands with shared bindings do not match binding by binding. */
final class HeapTactics {
    private final Comparison comparison;
    private final Compatibility compatibility;
    private final Settler settler;
    private final Theory theory;
    private final Work work;
    private final Derivation derivation;
    private final Reducer reducer;

    HeapTactics(
            Comparison comparison,
            Compatibility compatibility,
            Settler settler,
            Theory theory,
            Work work,
            Derivation derivation) {
        this.comparison = comparison;
        this.compatibility = compatibility;
        this.settler = settler;
        this.theory = theory;
        this.work = work;
        this.derivation = derivation;
        this.reducer = new Reducer(theory, work, derivation);
    }

    /** Whether one of the tactics proves the two equal. */
    boolean rearrange(Configuration one, Configuration other, int rounds) {
        if (one.heap().isEmpty() && other.heap().isEmpty()) {
            return false;
        }
        if (one.heap().size() != other.heap().size()
                && (nested(one, other, rounds) || normalized(one, other, rounds))) {
            return true;
        }
        return rounds > 0
                && (after(
                                () -> derivation.onLeft(() -> unfoldWaiting(one)),
                                left -> comparison.commands(left, other.command(), Comparison.guess(rounds)))
                        || after(
                                () -> derivation.onRight(() -> unfoldWaiting(other)),
                                right -> comparison.commands(one.command(), right, Comparison.guess(rounds))));
    }

    /** A binding may vanish inside the next one, behind a demand. */
    private boolean nested(Configuration one, Configuration other, int rounds) {
        return comparison.holds(() -> compatibility.compare(
                derivation.onLeft(() -> settler.nest(one)), derivation.onRight(() -> settler.nest(other)), rounds));
    }

    /** A use in dead code may keep a binding from moving, or from being a value. */
    private boolean normalized(Configuration one, Configuration other, int rounds) {
        Supplier<Optional<List<Command>>> both = () -> {
            Optional<Command> left = derivation.onLeft(() -> normalize(one.command()));
            Optional<Command> right = derivation.onRight(() -> normalize(other.command()));
            return left.or(() -> right)
                    .map(changed -> List.of(left.orElseGet(one::command), right.orElseGet(other::command)));
        };
        return rounds > 0
                && after(both, sides -> comparison.commands(sides.get(0), sides.get(1), Comparison.guess(rounds)));
    }

    private Optional<Command> normalize(Command command) {
        Optional<Command> normal =
                NormalForm.of(command, theory, work).filter(result -> !AlphaEquality.holds(result, command));
        normal.ifPresent(result -> derivation.step(Axiom.NORMALIZE, () -> result));
        return normal;
    }

    /** A recursive call that waits in one heap may be a value on the other side. */
    private Optional<Command> unfoldWaiting(Configuration state) {
        List<Binding> heap = new ArrayList<>(state.heap());
        for (int i = 0; i < heap.size(); i++) {
            Binding binding = heap.get(i);
            Configuration body = reducer.reduce(binding.computation().body());
            if (reducer.canUnfold(body)) {
                Configuration unfolded =
                        derivation.under(() -> "inside the binding of " + binding.name(), () -> reducer.unfold(body));
                heap.set(
                        i,
                        new Binding(
                                binding.name(),
                                new Term.Mu(binding.computation().binder(), unfolded.command())));
                return Optional.of(Configuration.around(heap, state.eye()));
            }
        }
        return Optional.empty();
    }

    /** Whether a rewriting applies, and the goal holds afterwards. */
    private <T> boolean after(Supplier<Optional<T>> rewriting, Function<T, Optional<Parting>> goal) {
        return derivation.attempt(
                () -> rewriting
                        .get()
                        .filter(result -> goal.apply(result).isEmpty())
                        .isPresent(),
                Boolean::booleanValue);
    }
}
