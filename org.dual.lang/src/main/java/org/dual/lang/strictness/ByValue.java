package org.dual.lang.strictness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.source.Origin;

/**
 * Changes the discipline of the places that the analyses allow. A definition becomes its worker, and each of its calls
 * does what the wrapper would. From its first demand on, a place is replaced by {@code delay} of its value.
 */
final class ByValue extends Rewriter {
    private final Cheapness cheapness;
    private final Demands demands;
    private final Map<Signature, Signature> workers = new HashMap<>();
    private final Map<Name, Term> meanings = new HashMap<>();
    private boolean changed;

    ByValue(Cheapness cheapness, Demands demands) {
        this.cheapness = cheapness;
        this.demands = demands;
    }

    boolean changed() {
        return changed;
    }

    Program program(Program program) {
        for (Definition definition : program.definitions()) {
            Signature old = definition.signature();
            List<Name> strict = strict(old);
            List<Name> parameters =
                    Lists.map(old.parameters(), name -> strict.contains(name) ? Places.valueOf(name) : name);
            changed |= !strict.isEmpty();
            workers.put(
                    old,
                    strict.isEmpty()
                            ? old
                            : new Signature(old.text(), old.typeParameters(), parameters, old.isGenerated()));
        }
        return program.withDefinitions(Lists.map(program.definitions(), this::definition));
    }

    private List<Name> strict(Signature signature) {
        List<Name> strict = new ArrayList<>(demands.of(signature));
        signature.parameters().stream()
                .filter(name -> cheapness.isFilled(name) && !strict.contains(name))
                .forEach(strict::add);
        return strict;
    }

    private Definition definition(Definition definition) {
        List<Name> parameters = definition.signature().parameters();
        Signature worker = workers.get(definition.signature());
        meanings.clear();
        for (int i = 0; i < parameters.size(); i++) {
            if (worker.parameters().get(i) != parameters.get(i)) {
                meanings.put(
                        parameters.get(i),
                        Places.holding(parameters.get(i), worker.parameters().get(i)));
            }
        }
        return new Definition(worker, command(definition.body()));
    }

    @Override
    protected Term name(Name name) {
        return meanings.getOrDefault(name, name);
    }

    @Override
    protected Command cut(Command.Cut cut) {
        Origin origin = cut.origin();
        if (cut.consumer() instanceof Term.Mu let && Places.isPlace(let.binder())) {
            Optional<List<Name>> ahead =
                    cheapness.isFilled(let.binder()) ? Optional.of(List.of()) : demands.ahead(let.binder());
            if (ahead.isPresent()) {
                changed = true;
                return demandAll(
                        ahead.get(),
                        origin,
                        () -> demand(term(cut.producer()), let.binder(), origin, () -> command(let.body())));
            }
        }
        if (cut.producer() instanceof Name place
                && Places.isPlace(place)
                && !meanings.containsKey(place)
                && cut.consumer() instanceof Term.Match) {
            return demand(place, place, origin, () -> super.cut(cut));
        }
        return super.cut(cut);
    }

    @Override
    protected Command call(Command.Call call) {
        Signature callee = call.callee();
        Signature worker = workers.getOrDefault(callee, callee);
        if (worker == callee) {
            return super.call(call);
        }
        List<Integer> positions = Lists.map(strict(callee), callee.parameters()::indexOf);
        return demandAll(Lists.map(positions, call.arguments()::get), call.origin(), () -> {
            List<Term> arguments = new ArrayList<>(terms(call.arguments()));
            positions.forEach(i -> arguments.set(
                    i, ((Term.Structure) arguments.get(i)).arguments().get(0)));
            return new Command.Call(worker, call.typeArguments(), List.copyOf(arguments), call.origin());
        });
    }

    private Command demandAll(List<? extends Term> places, Origin origin, Supplier<Command> rest) {
        for (Term term : places) {
            if (term instanceof Name place && !meanings.containsKey(place)) {
                return demand(place, place, origin, () -> demandAll(places, origin, rest));
            }
        }
        return rest.get();
    }

    /** Evaluates a producer, and goes on with a variable standing for what it gave. */
    private Command demand(Term producer, Name place, Origin origin, Supplier<Command> rest) {
        Name value = Places.valueOf(place);
        meanings.put(place, Places.holding(place, value));
        Command body = rest.get();
        meanings.remove(place);
        return Places.demand(producer, value, body, origin);
    }
}
