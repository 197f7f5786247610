package org.dual.lang.strictness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.source.Cancellation;

/**
 * Finds the places that can be evaluated where they are filled, since they will be demanded before anything could tell.
 * Either their order is kept and nothing else happens first, or both they and all that they overtake are pure.
 */
final class Demands {
    private final Map<Signature, Command> bodies;
    private final Purity purity;
    private final Cheapness cheapness;

    /** What each definition demands of its parameters, and what follows a jump to each local covariable. */
    private final Map<Object, Demand> known = new HashMap<>();

    /** For each such {@code let}, the variables that must be demanded ahead of it. */
    private final Map<Name, List<Name>> lets = new HashMap<>();

    Demands(Program program, Purity purity, Cheapness cheapness, Predicate<Signature> fixed) {
        this.bodies = program.bodies();
        this.purity = purity;
        this.cheapness = cheapness;
        if (!purity.mayReenter()) {
            Cycles.inDependencyOrder(bodies.keySet(), caller -> callees(bodies.get(caller)))
                    .forEach(group -> solve(group, fixed));
        }
    }

    /** The parameters that a caller may evaluate, in the order in which it must. */
    List<Name> of(Signature signature) {
        Demand demand = known.getOrDefault(signature, Demand.NONE);
        List<Name> strict = new ArrayList<>(demand.first());
        for (Name parameter : signature.parameters()) {
            if (demand.sure().contains(parameter) && purity.isPure(parameter) && !strict.contains(parameter)) {
                strict.add(parameter);
            }
        }
        return strict;
    }

    /** If a {@code let} may be evaluated at once, what must be demanded before it. */
    Optional<List<Name>> ahead(Name variable) {
        return Optional.ofNullable(lets.get(variable));
    }

    static Set<Signature> callees(Command body) {
        Set<Signature> callees = new LinkedHashSet<>();
        new Walker() {
            @Override
            public void command(Command command) {
                if (command instanceof Command.Call call
                        && Builtin.of(call.callee()).isEmpty()) {
                    callees.add(call.callee());
                }
                super.command(command);
            }
        }.command(body);
        return callees;
    }

    /** A recursive call is taken to demand all that it can until that is refuted. It promises no order. */
    private void solve(Cycles.Component<Signature> group, Predicate<Signature> fixed) {
        for (Signature member : group.members()) {
            List<Name> places = Lists.map(Places.of(member), member.parameters()::get);
            known.put(member, fixed.test(member) ? Demand.NONE : new Demand(List.of(), new HashSet<>(places)));
        }
        Map<Signature, Demand> found = new HashMap<>();
        for (boolean again = true; again; ) {
            again = false;
            for (Signature member : group.members()) {
                Cancellation.check();
                Demand demand = command(bodies.get(member));
                if (!fixed.test(member)) {
                    again |= known.get(member).sure().retainAll(demand.sure()) && group.cyclic();
                    found.put(
                            member, new Demand(demand.first(), known.get(member).sure()));
                }
            }
        }
        known.putAll(found);
    }

    private Demand command(Command command) {
        if (command instanceof Command.If test) {
            return command(test.whenTrue()).or(command(test.whenFalse()));
        }
        return command instanceof Command.Cut cut ? cut(cut) : call((Command.Call) command);
    }

    private Demand cut(Command.Cut cut) {
        Term producer = cut.producer();
        if (Places.binds(cut)) {
            return let(producer, (Term.Mu) cut.consumer());
        }
        Demand next = term(cut.consumer());
        if (producer instanceof Term.Mu computation) {
            known.put(computation.binder(), next);
            return command(computation.body());
        }
        term(producer);
        if (Places.isPlace(producer)) {
            return demanding(producer, next);
        }
        if (cut.discipline() == Discipline.VALUE) {
            return next;
        }
        boolean shared = cut.discipline() == Discipline.NEED && producer instanceof Name;
        return next.afterRunning(shared ? purity.isPure((Name) producer) : purity.closuresArePure());
    }

    private Demand demanding(Term place, Demand next) {
        return cheapness.isFilled(place) ? next : next.afterDemanding((Name) place, purity.isPure((Name) place));
    }

    private Demand let(Term producer, Term.Mu let) {
        Name variable = let.binder();
        Demand body = command(let.body());
        int position = body.first().indexOf(variable);
        lets.remove(variable);
        if (!(producer instanceof Term.Mu thunk)) {
            term(producer);
            return body.outside(variable);
        }
        if (position < 0 && !(body.sure().contains(variable) && purity.isPure(variable))) {
            known.remove(thunk.binder());
            command(thunk.body());
            return body.outside(variable);
        }
        List<Name> ahead = body.first().subList(0, position < 0 ? body.first().size() : position);
        lets.put(variable, ahead);
        Demand rest = body.given(variable);
        for (Name earlier : ahead) {
            rest = rest.given(earlier);
        }
        known.put(thunk.binder(), rest);
        return inOrder(ahead, command(thunk.body()));
    }

    private Demand inOrder(List<? extends Term> places, Demand next) {
        Demand demand = next;
        for (int i = places.size() - 1; i >= 0; i--) {
            demand = demanding(places.get(i), demand);
        }
        return demand;
    }

    private Demand call(Command.Call call) {
        Signature callee = call.callee();
        Demand next = outputs(call.arguments());
        Optional<Builtin> builtin = Builtin.of(callee);
        if (builtin.isPresent()) {
            return Purity.isHarmless(builtin.get(), call.arguments()) ? next : Demand.NONE;
        }
        List<Term> strict = Lists.map(of(callee), parameter -> call.arguments()
                .get(callee.parameters().indexOf(parameter)));
        int ordered = known.get(callee).first().size();
        Demand running = cheapness.isTotal(callee) ? next : next.afterRunning(purity.isPure(callee));
        if (ordered < strict.size()) {
            running = inOrder(strict.subList(ordered, strict.size()), running).afterRunning(true);
        }
        return inOrder(strict.subList(0, ordered), running);
    }

    /** What follows when one of the consumers among some arguments is given a value. */
    private Demand outputs(List<Term> arguments) {
        Demand common = null;
        for (Term argument : arguments) {
            Demand demand = term(argument);
            if (argument.side() == Side.CONSUMER) {
                common = common == null ? demand : common.or(demand);
            }
        }
        return common == null ? Demand.NONE : common;
    }

    /** What follows when a consumer is given a value. Producers are visited for the sake of their {@code let}s. */
    private Demand term(Term term) {
        if (term instanceof Term.Mu mu) {
            return command(mu.body()).outside(mu.binder());
        }
        if (term instanceof Term.Structure structure) {
            return outputs(structure.arguments()).afterRunning(purity.closuresArePure());
        }
        if (!(term instanceof Term.Match match)) {
            return known.getOrDefault(term, Demand.NONE);
        }
        Demand common = null;
        for (Branch branch : match.branches()) {
            Demand demand = command(branch.body());
            for (Name binder : branch.binders()) {
                demand = demand.outside(binder);
            }
            common = common == null ? demand : common.or(demand);
        }
        return common == null ? Demand.NONE : common;
    }
}
