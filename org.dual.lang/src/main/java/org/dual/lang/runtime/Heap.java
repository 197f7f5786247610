package org.dual.lang.runtime;

import java.util.List;

/** The order of the tracked thunks, which decides what starts again when one of them returns a second time. */
public final class Heap {
    private final Machine machine;

    /** The newest region. */
    Region top = new Region(null);

    /** Ticks at each demand that may be answered many times. */
    long clock = 1;

    /** How many regions have been put between others. */
    long insertions;

    Heap(Machine machine) {
        this.machine = machine;
    }

    /** Binds a thunk that returns at most once. */
    public void add(TrackedThunk thunk) {
        top.occupied = true;
        thunk.region = top;
        thunk.stamp = clock;
    }

    /** Binds a thunk that may return many times. */
    public void addResumable(TrackedThunk thunk) {
        top = new Region(top);
        thunk.region = top;
        thunk.stamp = clock;
    }

    /** Goes back to the place of a thunk that is about to be computed, and gives the place to come back to. */
    public Object open(TrackedThunk thunk) {
        Region before = top;
        top = begin(thunk) ? thunk.region : top;
        thunk.disposable = thunk.stamp == clock;
        thunk.stamp = clock;
        return before;
    }

    /** Comes back from a thunk. If it escaped instead, the later bindings are gone with its continuation. */
    public void close(Object before) {
        if (machine.pending == null) {
            top = (Region) before;
        }
    }

    /** Gives the value of a shared variable to a continuation, which the thunk may keep and use again. */
    public void demand(Object shared, Continuation waiting, int depth) {
        if (!(shared instanceof TrackedThunk thunk)) {
            resume(waiting, shared, depth);
        } else if (thunk.value != null) {
            resume(waiting, thunk.value, depth);
        } else if (!begin(thunk)) {
            TrackedThunk here = (TrackedThunk) thunk.duplicate();
            here.storable = false;
            addResumable(here);
            thunk.stamp = clock;
            demand(here, new Keeper(thunk, waiting), depth);
        } else {
            thunk.disposable = thunk.stamp == clock;
            thunk.stamp = ++clock;
            Update update = new Update(this, new Update.Demand(thunk, waiting, top, clock), List.of());
            top = thunk.region.previousAt(clock);
            thunk.start(update, depth + 1);
        }
    }

    /** Tells whether the thunk's binding is in scope. One that was stored may have left it, and is computed here. */
    private boolean begin(TrackedThunk thunk) {
        if (!thunk.storable) {
            return true;
        }
        thunk.begin();
        Region region = top;
        while (region != null && region != thunk.region) {
            region = region.previousAt(Long.MAX_VALUE);
        }
        return region != null;
    }

    /** Gives a stored thunk the first value that its stand-in returns. */
    private final class Keeper extends Continuation {
        private final Thunk stored;
        Continuation lazyWaiting;

        Keeper(Thunk stored, Continuation waiting) {
            this.stored = stored;
            this.lazyWaiting = waiting;
        }

        @Override
        public void enter(Object value, int depth) {
            stored.value = stored.value == null ? value : stored.value;
            resume(lazyWaiting, value, depth);
        }
    }

    void resume(Continuation waiting, Object value, int depth) {
        if (depth < Machine.TAIL_DEPTH) {
            waiting.enter(value, depth + 1);
        } else {
            machine.pending = new Pending() {
                @Override
                public Object run() {
                    waiting.enter(value, 0);
                    return null;
                }
            };
        }
    }
}
