package org.dual.lang.strictness;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.source.Cancellation;

/**
 * Finds the places that can be filled at once, whether or not they are ever used: the {@code let}s that are pure and
 * take a few steps, and the parameters that get only such arguments. A loop's counter is both, so the search starts
 * from all parameters and strikes out those that get anything else.
 */
final class Cheapness {
    private static final int MOST_STEPS = 60;
    private static final int COSTLY = MOST_STEPS + 1;
    private static final int MOST_ROUNDS = 30;

    private final Map<Signature, Command> bodies;
    private final Purity purity;
    private final Set<Name> parameters = new HashSet<>();
    private final Set<Name> lets = new HashSet<>();

    /** The steps of each definition, and those that follow a jump to each local covariable. */
    private final Map<Object, Integer> steps = new HashMap<>();

    private final Set<Name> struck = new HashSet<>();

    Cheapness(Program program, Purity purity, Predicate<Signature> fixed) {
        this.bodies = program.bodies();
        this.purity = purity;
        for (Signature signature : bodies.keySet()) {
            if (!fixed.test(signature)) {
                Places.of(signature)
                        .forEach(i -> parameters.add(signature.parameters().get(i)));
            }
        }
        int round = 0;
        do {
            if (++round > MOST_ROUNDS) {
                parameters.clear();
            }
            lets.clear();
            steps.clear();
            bodies.keySet().forEach(this::definition);
        } while (parameters.removeAll(struck));
    }

    boolean isFilled(Term place) {
        return !(place instanceof Name name) || parameters.contains(name) || lets.contains(name);
    }

    /** Whether a definition reaches one of its outputs in a few steps, with no effect. */
    boolean isTotal(Signature definition) {
        return purity.isPure(definition) && steps.get(definition) < COSTLY;
    }

    private int definition(Signature signature) {
        // A recursive call is costly, and so the thunk that holds it stays one.
        if (steps.putIfAbsent(signature, COSTLY) == null) {
            Cancellation.check();
            steps.put(signature, command(bodies.get(signature)));
        }
        return steps.get(signature);
    }

    /** The most steps until an output is reached. It visits all code, costly or not. */
    private int command(Command command) {
        int count;
        if (command instanceof Command.If test) {
            count = Math.max(command(test.whenTrue()), command(test.whenFalse()));
        } else {
            count = command instanceof Command.Cut cut ? cut(cut) : call((Command.Call) command);
        }
        return Math.min(1 + count, COSTLY);
    }

    private int cut(Command.Cut cut) {
        Term producer = cut.producer();
        if (Places.binds(cut)) {
            Name variable = ((Term.Mu) cut.consumer()).binder();
            int count = producer instanceof Term.Mu thunk ? command(thunk.body()) : term(producer);
            boolean cheap = Places.isPlace(variable) && isFilled(producer) && count < COSTLY && purity.isPure(variable);
            if (cheap) {
                lets.add(variable);
            }
            return (cheap ? count : 0) + term(cut.consumer());
        }
        if (producer instanceof Term.Mu computation) {
            steps.put(computation.binder(), term(cut.consumer()));
            return command(computation.body());
        }
        // A closure that is cut against a covariable of kind - goes on at once with one of its branches.
        boolean waits = cut.discipline() == Discipline.VALUE || (Places.isPlace(producer) && isFilled(producer));
        return term(producer) + term(cut.consumer()) + (waits ? 0 : COSTLY);
    }

    private int call(Command.Call call) {
        Optional<Builtin> builtin = Builtin.of(call.callee());
        int count = builtin.isEmpty() ? definition(call.callee()) : isQuick(builtin.get()) ? 0 : COSTLY;
        for (int i = 0; i < call.arguments().size(); i++) {
            Term argument = call.arguments().get(i);
            count += term(argument);
            if (!isFilled(argument)) {
                struck.add(call.callee().parameters().get(i));
            }
        }
        return count;
    }

    private static boolean isQuick(Builtin builtin) {
        return builtin.signature().parameters().stream()
                .allMatch(name -> Primitive.of(name.type()).orElse(Primitive.STRING) != Primitive.STRING);
    }

    /** The steps that follow when a consumer is given a value. To make a producer takes none. */
    private int term(Term term) {
        int count = 0;
        if (term instanceof Name name) {
            count = steps.getOrDefault(name, 0);
        } else if (term instanceof Term.Mu mu) {
            count = command(mu.body());
        } else if (term instanceof Term.Match match) {
            for (Branch branch : match.branches()) {
                count = Math.max(count, command(branch.body()));
            }
        } else if (term instanceof Term.Structure structure) {
            structure.arguments().forEach(this::term);
            count = COSTLY;
        }
        return term.side() == Side.CONSUMER ? count : 0;
    }
}
