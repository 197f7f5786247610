package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.equality.Configuration.Binding;
import org.dual.lang.source.Origin;

/**
 * Reduces a command and then brings its shared bindings into a standard order, by the swap and η rules. Bindings are
 * never dropped or exchanged: the theory has no such rules, and a producer that returns twice can see their order.
 */
final class Settler {
    /**
     * @param split a name that some waiting computation inspects first, and whose cases might settle it further
     */
    record Settled(Configuration state, Optional<Name> split) {}

    private final Theory theory;
    private final Work work;
    private final Derivation derivation;
    private final Reducer reducer;
    private final Inhabitants inhabitants;
    private final BiPredicate<Term, Name> expands;

    /** The last argument decides whether a term is an η-expansion of a name. */
    Settler(Theory theory, Work work, Derivation derivation, Inhabitants inhabitants, BiPredicate<Term, Name> expands) {
        this.theory = theory;
        this.work = work;
        this.derivation = derivation;
        this.reducer = new Reducer(theory, work, derivation);
        this.inhabitants = inhabitants;
        this.expands = expands;
    }

    Settled settle(Command command) {
        Command current = command;
        while (true) {
            Configuration state = reducer.reduce(current);
            Optional<Name> split = state.inspected().filter(inhabitants::isInvertible);
            Optional<Command> next = cancel(state).or(() -> contractEye(state));
            List<Binding> settled = new ArrayList<>();
            while (next.isEmpty() && settled.size() < state.heap().size()) {
                Binding binding = state.heap().get(settled.size());
                Settled inner = inside(binding.name(), binding.computation());
                next = improve(settled, binding, inner.state(), state);
                split = split.or(inner::split);
                Name result = binding.computation().binder();
                settled.add(new Binding(
                        binding.name(), new Term.Mu(result, inner.state().command())));
            }
            if (next.isEmpty()) {
                return new Settled(new Configuration(settled, state.eye()), split);
            }
            current = next.get();
        }
    }

    private Settled inside(Name name, Term.Mu abstraction) {
        return derivation.under(() -> "inside the binding of " + name, () -> settle(abstraction.body()));
    }

    /** Rewrites the binding that follows those {@code before}, whose computation has settled to {@code body}. */
    private Optional<Command> improve(List<Binding> before, Binding binding, Configuration body, Configuration whole) {
        Name name = binding.name();
        Name result = binding.computation().binder();
        Term.Mu computation = new Term.Mu(result, body.command());
        Function<Term, Command> bind = term -> {
            work.spend(whole.heap().size());
            return Command.Cut.let(name, term, whole.after(before.size()), Origin.NONE);
        };
        Axiom swap = Axiom.swap(name.discipline());
        if (!body.heap().isEmpty() && mayLeave(body.heap().get(0), result)) {
            // <mu a. let y = v in c || e>  =  let y = v in <mu a. c || e>
            Binding first = body.heap().get(0);
            Name moved = first.name().retyped(first.name().type());
            Command rest = bind.apply(new Term.Mu(result, work.replace(first.name(), moved, body.after(0))));
            return cite(
                    swap, Configuration.around(Lists.append(before, new Binding(moved, first.computation())), rest));
        }
        if (body.heap().isEmpty()
                && body.eye() instanceof Command.Cut cut
                && cut.term(result.side()) == result
                && !FreeNames.of(cut.term(name.side())).contains(result)) {
            return cite(Axiom.eta(name.side()), Configuration.around(before, bind.apply(cut.term(name.side()))));
        }
        Name demanded = body.demanded().orElse(null);
        if (demanded == null) {
            return Optional.empty();
        }
        Optional<Axiom> eta = expansion(computation, demanded);
        if (eta.isPresent()) {
            return cite(eta.get(), Configuration.around(before, bind.apply(demanded)));
        }
        int start = Configuration.indexOf(before, demanded);
        if (start < 0 || !servesOnly(before.subList(start, before.size()), name, whole.after(before.size()))) {
            return Optional.empty();
        }
        // The same swap from right to left, which lets the computation run the binding that it demands.
        Term sunk = sink(before.subList(start, before.size()), computation);
        return cite(swap, Configuration.around(before.subList(0, start), bind.apply(sunk)));
    }

    /** The other standard order: each binding lies inside the next one, if nothing else uses it. */
    Configuration nest(Configuration state) {
        List<Binding> heap = new ArrayList<>();
        for (int i = 0; i < state.heap().size(); i++) {
            work.spend(state.heap().size());
            Binding binding = state.heap().get(i);
            Command scope = state.after(i);
            while (!heap.isEmpty() && servesOnly(List.of(Lists.last(heap)), binding.name(), scope)) {
                binding =
                        new Binding(binding.name(), sink(List.of(heap.remove(heap.size() - 1)), binding.computation()));
                cite(Axiom.swap(binding.name().discipline()), Configuration.around(Lists.append(heap, binding), scope));
            }
            heap.add(binding);
        }
        return new Configuration(heap, state.eye());
    }

    private static Term.Mu sink(List<Binding> bindings, Term.Mu computation) {
        Name result = computation.binder().retyped(computation.type());
        return new Term.Mu(result, Configuration.around(bindings, Command.Cut.of(computation, result, Origin.NONE)));
    }

    private static boolean mayLeave(Binding binding, Name result) {
        return binding.name().discipline() == result.discipline()
                && !FreeNames.of(binding.computation()).contains(result);
    }

    /** Whether some bindings have the discipline of the next one, and are not used in its scope. */
    private boolean servesOnly(List<Binding> bindings, Name next, Command scope) {
        FreeNames used = FreeNames.of(new Term.Mu(next, scope));
        work.spend((long) bindings.size() + used.names().size());
        return bindings.stream()
                .allMatch(
                        binding -> binding.name().discipline() == next.discipline() && !used.contains(binding.name()));
    }

    /** A match that only passes everything on to a shared name is that name, and so demands it. */
    private Optional<Command> contractEye(Configuration state) {
        if (!(state.eye() instanceof Command.Cut cut)
                || !cut.discipline().isShared()
                || !(cut.term(cut.discipline().computingSide()) instanceof Term.Match match)) {
            return Optional.empty();
        }
        for (int i = state.heap().size() - 1; i >= 0; i--) {
            Name name = state.heap().get(i).name();
            work.spend(1);
            Optional<Axiom> eta = expansion(match, name);
            if (eta.isPresent()) {
                Term other = cut.term(match.side().flip());
                return cite(eta.get(), state.withEye(Command.Cut.of(name, other, cut.origin())));
            }
        }
        return Optional.empty();
    }

    /** The arguments of the connective may differ, as they do once an irrelevant hidden type has been replaced. */
    private Optional<Axiom> expansion(Term term, Name name) {
        return inhabitants
                .connectiveOf(name.type())
                .filter(connective -> term.side() == name.side()
                        && inhabitants.connectiveOf(term.type()).equals(Optional.of(connective)))
                .filter(connective -> expands.test(term, name))
                .map(Axiom::eta);
    }

    /** {@code to(x, mu~ y. from(y, k)) = <x || k>} for known inverses. It spares a proof the cases of x. */
    private Optional<Command> cancel(Configuration state) {
        if (!(state.eye() instanceof Command.Call call)
                || theory.inverseOf(call.callee()).isEmpty()) {
            return Optional.empty();
        }
        Side side = call.arguments().get(0).discipline().computingSide();
        if (!(argument(call, side.flip()) instanceof Term.Mu next)) {
            return Optional.empty();
        }
        return derivation.attempt(
                () -> {
                    Configuration inner = inside(next.binder(), next).state();
                    if (inner.heap().isEmpty()
                            && inner.eye() instanceof Command.Call back
                            && theory.inverseOf(call.callee()).equals(Optional.of(back.callee()))
                            && Lists.pairwise(call.typeArguments(), back.typeArguments(), TypeEquality::holds)
                            && argument(back, side) == next.binder()
                            && !FreeNames.of(argument(back, side.flip())).contains(next.binder())) {
                        Command direct =
                                Command.Cut.of(argument(call, side), argument(back, side.flip()), call.origin());
                        return cite(Axiom.ISO, state.withEye(direct));
                    }
                    return Optional.<Command>empty();
                },
                Optional::isPresent);
    }

    private static Term argument(Command.Call conversion, Side side) {
        return conversion.arguments().get(side.pick(0, 1));
    }

    private Optional<Command> cite(Axiom rule, Command result) {
        derivation.step(rule, () -> result);
        return Optional.of(result);
    }
}
