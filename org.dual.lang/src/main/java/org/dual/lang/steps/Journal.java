package org.dual.lang.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.runtime.World;

/** What the world answered at each step, so that a step that is taken again reads and writes nothing. */
final class Journal {
    private final World world;
    private final boolean whole;
    private final Map<Long, Object> answers = new HashMap<>();

    /** Unless it is whole, it knows only the latest answer, which is enough for a run that never goes back. */
    Journal(World world, boolean whole) {
        this.world = world;
        this.whole = whole;
    }

    synchronized Object perform(long step, Builtin builtin, List<Object> inputs) {
        if (!whole && !answers.containsKey(step)) {
            answers.clear();
        }
        return answers.computeIfAbsent(step, key -> builtin.apply(world, inputs));
    }
}
