package org.dual.lang.strictness;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.runtime.rows.Effect;

/**
 * Finds the code that is pure: it gives its result once or runs for ever, and does nothing else. Definitions, their
 * parameters and {@code let}s are told apart. All closures count as one, and so do all thunks that are put in structures.
 */
final class Purity {
    private enum Common {
        CLOSURES,
        STORED_THUNKS,
        STORED_CONSUMERS
    }

    /** For each piece of code, those that may run it. A by-need variable stands for the code that a demand runs. */
    private final Map<Object, Set<Object>> runners = new HashMap<>();

    /** For each covariable, the body whose way out it is. */
    private final Map<Name, Body> homes = new HashMap<>();

    private final Set<Object> impure = new HashSet<>();

    /** The code that may keep a continuation, or leave by one that is not its own. */
    private final Set<Object> controlling = new HashSet<>();

    private final Set<Name> thunks = new HashSet<>();
    /** The code that has a term by co-need. */
    private final Set<Object> sharingConsumers = new HashSet<>();

    private final boolean returnsOnce;

    Purity(Program program) {
        controlling.add(Common.STORED_CONSUMERS);
        for (Definition definition : program.definitions()) {
            Body body = new Body(definition.signature());
            definition.signature().parameters().forEach(body::own);
            body.command(definition.body());
        }
        spread(impure);
        returnsOnce = controlling.size() == 1 && Collections.disjoint(thunks, impure);
        controlling.addAll(sharingConsumers);
        spread(controlling);
        impure.addAll(controlling);
        spread(impure);
    }

    boolean isPure(Signature definition) {
        return !impure.contains(definition);
    }

    /** Whether it is pure to demand a by-need variable. */
    boolean isPure(Name variable) {
        return !impure.contains(variable);
    }

    boolean closuresArePure() {
        return !impure.contains(Common.CLOSURES);
    }

    /** Whether a shared binding may return twice, and so reveal the order in which the bindings were made. */
    boolean mayReenter() {
        return !sharingConsumers.isEmpty() || !Collections.disjoint(thunks, controlling);
    }

    /** Whether no consumer is given two values, and no run could tell if a by-need binding were copied. */
    boolean returnsOnce() {
        return returnsOnce;
    }

    /** Whether a call of a primitive has no effect and cannot fail. */
    static boolean isHarmless(Builtin builtin, List<Term> arguments) {
        return builtin.effect() == Effect.NONE
                || ((builtin == Builtin.DIV || builtin == Builtin.REM)
                        && arguments.get(1) instanceof Term.Literal divisor
                        && !divisor.value().equals(0L));
    }

    private void runs(Object runner, Object code) {
        runners.computeIfAbsent(code, unused -> new HashSet<>()).add(runner);
    }

    private void spread(Set<Object> marked) {
        Deque<Object> unread = new ArrayDeque<>(marked);
        while (!unread.isEmpty()) {
            for (Object runner : runners.getOrDefault(unread.poll(), Set.of())) {
                if (marked.add(runner)) {
                    unread.add(runner);
                }
            }
        }
    }

    /** The commands that run one after another once some code has been entered. */
    private final class Body {
        private final Object code;

        Body(Object code) {
            this.code = code;
        }

        void own(Name binder) {
            if (binder.side() == Side.CONSUMER) {
                homes.put(binder, this);
            }
        }

        void command(Command command) {
            if (command instanceof Command.Cut cut) {
                cut(cut);
            } else if (command instanceof Command.Call call) {
                call(call);
            } else if (command instanceof Command.If test) {
                command(test.whenTrue());
                command(test.whenFalse());
            }
        }

        private void cut(Command.Cut cut) {
            Term producer = cut.producer();
            boolean shared = cut.discipline() == Discipline.NEED;
            if (!Places.binds(cut) && producer instanceof Term.Mu computation) {
                own(computation.binder());
                command(computation.body());
            } else if (shared && producer instanceof Term.Mu thunk) {
                Name variable = ((Term.Mu) cut.consumer()).binder();
                thunks.add(variable);
                new Body(variable).enter(thunk);
            } else {
                if (shared && producer instanceof Name) {
                    runs(cut.consumer() instanceof Term.Mu let ? let.binder() : code, producer);
                } else if (cut.discipline() == Discipline.NAME && !Places.binds(cut)) {
                    runs(code, Common.CLOSURES);
                }
                term(producer);
            }
            term(cut.consumer());
        }

        private void enter(Term.Mu mu) {
            own(mu.binder());
            command(mu.body());
        }

        private void call(Command.Call call) {
            Optional<Builtin> builtin = Builtin.of(call.callee());
            if (builtin.isEmpty()) {
                runs(code, call.callee());
            } else if (!isHarmless(builtin.get(), call.arguments())) {
                impure.add(code);
            }
            for (int i = 0; i < call.arguments().size(); i++) {
                Term argument = call.arguments().get(i);
                if (isShared(argument)) {
                    runs(call.callee().parameters().get(i), argument);
                }
                term(argument);
            }
        }

        private void term(Term term) {
            if (term.discipline() == Discipline.CONEED) {
                sharingConsumers.add(code);
                if (term instanceof Term.Mu && term.side() == Side.PRODUCER) {
                    // As an argument it is a value that runs at each use.
                    controlling.add(code);
                }
            }
            if (term instanceof Name name && name.side() == Side.CONSUMER && homes.get(name) != this) {
                controlling.add(code);
                controlling.add(homes.containsKey(name) ? homes.get(name).code : code);
            } else if (term instanceof Term.Mu mu) {
                (mu.side() == Side.CONSUMER ? this : new Body(Common.CLOSURES)).enter(mu);
            } else if (term instanceof Term.Match match) {
                match.branches().forEach(branch -> branch(match.side(), branch));
            } else if (term instanceof Term.Structure structure) {
                structure(structure);
            }
        }

        private void branch(Side side, Branch branch) {
            Body body = side == Side.CONSUMER ? this : new Body(Common.CLOSURES);
            for (Name binder : branch.binders()) {
                if (isShared(binder)) {
                    runs(binder, Common.STORED_THUNKS);
                } else if (side == Side.PRODUCER) {
                    body.own(binder);
                }
            }
            body.command(branch.body());
        }

        private void structure(Term.Structure structure) {
            boolean stack = structure.side() == Side.CONSUMER;
            if (stack) {
                runs(code, Common.CLOSURES);
            }
            for (Term argument : structure.arguments()) {
                if (isShared(argument)) {
                    runs(Common.STORED_THUNKS, argument);
                }
                boolean kept = !stack && argument.side() == Side.CONSUMER;
                (kept ? new Body(Common.STORED_CONSUMERS) : this).term(argument);
            }
        }
    }

    private static boolean isShared(Term term) {
        return term instanceof Name && term.side() == Side.PRODUCER && term.discipline() == Discipline.NEED;
    }
}
