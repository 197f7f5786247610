package org.dual.lang.runtime;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * One further return of a thunk: a substitution that gives the thunk its new value, and renews the bindings that came
 * after it in the state that they had at the demand. Whatever reaches none of them is shared, not copied.
 */
final class Replay {
    private static final ClassValue<Field[]> LAZY_FIELDS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            return Arrays.stream(type.getDeclaredFields())
                    .filter(field -> field.getName().startsWith(Part.LAZY_FIELD))
                    .toArray(Field[]::new);
        }
    };

    private static final Object BEGUN = new Object();

    private final long time;
    private final List<Replay> outer;
    private final Renewal regions;
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(4);

    /** The objects that lead to something that a replay may change, and how often one was met. */
    private final IdentityHashMap<Object, Object> unsettled = new IdentityHashMap<>(4);

    private long unsettledMet;

    /** The later bindings are made as {@link #copy} meets them. */
    Replay(Heap heap, Update.Demand demand, Object value, List<Replay> outer) {
        this.time = demand.time();
        this.outer = outer;
        this.regions = new Renewal(heap, demand);
        copies.put(demand.thunk(), value);
        unsettled.put(demand.thunk(), demand.thunk());
    }

    Object copy(Object object) {
        if (!(object instanceof Part part)) {
            return object;
        }
        Object copy = copies.get(part);
        if (copy == BEGUN) {
            // A value that was tied to itself through a reference.
            copy = part.duplicate();
            copies.put(part, copy);
            unsettled.put(part, part);
        }
        if (copy == null) {
            long before = unsettledMet;
            copy = copyAnew(part);
            copies.put(part, copy);
            if (unsettledMet != before) {
                unsettled.put(part, part);
            }
        } else if (unsettled.containsKey(part)) {
            unsettledMet++;
        }
        return copy;
    }

    /** A thunk that leads to nothing but values stays as it is, and no later replay looks into it again. */
    private Object copyEvaluated(TrackedThunk thunk) {
        if (thunk.settledAt <= time) {
            return thunk;
        }
        long before = unsettledMet;
        copies.put(thunk, BEGUN);
        Object value = copy(thunk.value);
        if (copies.get(thunk) instanceof TrackedThunk knot) {
            knot.value = value;
        }
        if (unsettledMet != before) {
            return value;
        }
        thunk.settledAt = time;
        return thunk;
    }

    private Object copyAnew(Part part) {
        if (part instanceof Update update) {
            unsettledMet++;
            return update.copy(this);
        }
        if (!(part instanceof TrackedThunk thunk)) {
            return copyFields(part, part);
        }
        if (thunk.wasEvaluatedAt(time)) {
            return copyEvaluated(thunk);
        }
        unsettledMet++;
        Region region = regions.of(thunk.region);
        if (region == null) {
            Object free = thunk;
            for (Replay replay : outer) {
                free = replay.copy(free);
            }
            return free;
        }
        TrackedThunk fresh = (TrackedThunk) thunk.duplicate();
        fresh.value = null;
        fresh.started = thunk.started && thunk.stamp < time;
        fresh.region = region;
        fresh.stamp = 0;
        fresh.settledAt = Long.MAX_VALUE;
        return copyFields(thunk, fresh);
    }

    private Part copyFields(Part original, Part start) {
        Part copy = start;
        try {
            for (Field field : LAZY_FIELDS.get(original.getClass())) {
                Object before = field.get(original);
                Object after = copy(before);
                if (after != before) {
                    copy = copy == original ? original.duplicate() : copy;
                    field.set(copy, after);
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return copy;
    }
}
