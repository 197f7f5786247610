package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.run.Invocation;

/**
 * Builds a reduction graph. The search is breadth first, so that it is fair, but it follows each new command a long
 * way down, so that it meets normal forms even when the graph is too wide to finish.
 */
public final class Explorer {
    /** The most steps of a dive that do not make the command smaller. */
    private static final int PATIENCE = 100;

    private static final long ROOM = 5_000_000;
    private static final long ROOM_PER_STEP = 200;

    private static final class State {
        private final int position;
        private final Command command;
        private final int size;
        private int stepsTaken;
        private ReductionGraph.Status status = ReductionGraph.Status.UNFINISHED;

        State(int position, Command command, int size) {
            this.position = position;
            this.command = command;
            this.size = size;
        }
    }

    private final Reductions reductions;
    private final Fingerprint.Taker fingerprints;
    private final Map<Fingerprint, State> known = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private final Set<ReductionGraph.Edge> edges = new LinkedHashSet<>();
    private long fuel;

    private Explorer(Program program, long fuel) {
        long room = ROOM + ROOM_PER_STEP * Math.min(fuel, Integer.MAX_VALUE);
        this.reductions = new Reductions(program);
        this.fingerprints = new Fingerprint.Taker(new Budget(room, "the commands grow too large"));
        this.fuel = fuel;
    }

    /** Explores the entry of a λμμ̃ program, which need not be focused. The fuel bounds all its steps together. */
    public static ReductionGraph explore(Invocation invocation) {
        Explorer explorer = new Explorer(invocation.program(), invocation.fuel().orElse(Long.MAX_VALUE));
        ReductionGraph.Ending ending;
        try {
            explorer.add(invocation.program().bodies().get(invocation.entry()));
            ending = explorer.search();
        } catch (Budget.Exceeded e) {
            ending = ReductionGraph.Ending.TOO_LARGE;
        }
        List<ReductionGraph.Node> nodes =
                Lists.map(explorer.states, state -> new ReductionGraph.Node(state.command, state.status));
        return new ReductionGraph(nodes, Collections.unmodifiableSet(explorer.edges), ending);
    }

    private ReductionGraph.Ending search() {
        for (int i = 0; i < states.size(); i++) {
            State state = states.get(i);
            while (state.status == ReductionGraph.Status.UNFINISHED && fuel > 0) {
                dive(state);
            }
            // Learning that a command has no further step costs no fuel.
            advance(state);
        }
        return states.stream().anyMatch(state -> state.status == ReductionGraph.Status.UNFINISHED)
                ? ReductionGraph.Ending.OUT_OF_FUEL
                : ReductionGraph.Ending.COMPLETE;
    }

    private void dive(State from) {
        State state = from;
        int patience = PATIENCE;
        while (patience > 0) {
            State next = advance(state).orElse(null);
            if (next == null) {
                return;
            }
            patience -= next.size < state.size ? 0 : 1;
            state = next;
        }
    }

    /** Takes the next untried step of a state, and gives the result if that is new. */
    private Optional<State> advance(State state) {
        if (state.status != ReductionGraph.Status.UNFINISHED) {
            return Optional.empty();
        }
        Reductions.Step step = reductions.step(state.command, state.stepsTaken).orElse(null);
        if (step == null) {
            state.status = state.stepsTaken == 0 ? ReductionGraph.Status.NORMAL : ReductionGraph.Status.EXPLORED;
        }
        if (step == null || fuel == 0) {
            return Optional.empty();
        }
        int firstNew = states.size();
        State next = add(step.result());
        edges.add(new ReductionGraph.Edge(state.position, step.rule(), next.position));
        state.stepsTaken++;
        fuel--;
        return next.position == firstNew ? Optional.of(next) : Optional.empty();
    }

    private State add(Command command) {
        return known.computeIfAbsent(fingerprints.of(command), fingerprint -> {
            State state = new State(states.size(), command, fingerprint.size());
            states.add(state);
            return state;
        });
    }
}
