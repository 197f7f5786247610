package org.dual.lang.runtime;

import java.util.List;
import java.util.stream.Stream;

/**
 * The continuation of a thunk that may return many times: {@code mu~ x. H[<x || E>]}. The first return updates the
 * thunk in place and puts H back. Each later one runs on a copy of E and H as they were at the demand.
 */
final class Update extends Continuation {
    /** A demand for a thunk at some time. H is the regions from the thunk's own up to {@code last}. */
    record Demand(TrackedThunk thunk, Continuation waiting, Region last, long time) {
        boolean hasLaterBindings() {
            return last != thunk.region || last.occupied;
        }
    }

    private final Heap heap;
    private final Demand demand;

    /** The replays that have copied this continuation, oldest first. They apply to its free variables. */
    private final List<Replay> copiedBy;

    Update(Heap heap, Demand demand, List<Replay> copiedBy) {
        this.heap = heap;
        this.demand = demand;
        this.copiedBy = copiedBy;
    }

    /** Copying waits until the copy is entered, so that a chain of demands is not walked at every return. */
    Update copy(Replay replay) {
        return new Update(
                heap,
                demand,
                Stream.concat(copiedBy.stream(), Stream.of(replay)).toList());
    }

    @Override
    public void enter(Object value, int depth) {
        Continuation waiting = demand.waiting();
        if (copiedBy.isEmpty() && demand.thunk().value == null) {
            updateInPlace(value);
        } else {
            waiting = (Continuation) new Replay(heap, demand, value, copiedBy).copy(waiting);
        }
        heap.resume(waiting, value, depth);
    }

    private void updateInPlace(Object value) {
        demand.thunk().value = value;
        // An empty stretch is left out, or a walk down a stream would keep one region for each cell.
        if (demand.hasLaterBindings()) {
            demand.thunk().region.moveAfter(heap.top, heap.clock);
            heap.top = demand.last();
        }
    }
}
