package org.dual.lang.runtime;

import java.util.IdentityHashMap;
import java.util.TreeMap;

/**
 * The new regions of one {@link Replay}, in the order of the old ones. Each is made when a thunk needs it: to make them
 * all would double the heap at every return that comes after another.
 */
final class Renewal {
    private final Heap heap;
    private final Update.Demand demand;
    private final IdentityHashMap<Region, Region> renewed = new IdentityHashMap<>(4);

    /** How far each old region lies before the last. */
    private final IdentityHashMap<Region, Integer> distances = new IdentityHashMap<>(4);

    private final TreeMap<Integer, Region> renewedByDistance = new TreeMap<>();
    private long surveyedAt = -1;

    Renewal(Heap heap, Update.Demand demand) {
        this.heap = heap;
        this.demand = demand;
        if (demand.hasLaterBindings()) {
            heap.top = new Region(new Region(heap.top));
            link(demand.last(), heap.top);
        }
    }

    /** The region that takes the place of an old one, or null if that is not among the later bindings. */
    Region of(Region old) {
        if (renewed.isEmpty() || renewed.containsKey(old)) {
            return renewed.get(old);
        }
        if (old.insertedAt > surveyedAt) {
            survey();
        }
        Integer distance = distances.get(old);
        if (distance == null) {
            return null;
        }
        Region region = renewedByDistance.lowerEntry(distance).getValue().insertEarlier(++heap.insertions);
        renewedByDistance.put(distance, region);
        link(old, region);
        return region;
    }

    private void link(Region old, Region region) {
        region.occupied = old.occupied;
        renewed.put(old, region);
    }

    /** It is repeated when an earlier renewal has added to the old regions. */
    private void survey() {
        surveyedAt = heap.insertions;
        distances.clear();
        renewedByDistance.clear();
        for (Region old = demand.last();
                !distances.containsKey(demand.thunk().region);
                old = old.previousAt(demand.time())) {
            if (renewed.containsKey(old)) {
                renewedByDistance.put(distances.size(), renewed.get(old));
            }
            distances.put(old, distances.size());
        }
    }
}
