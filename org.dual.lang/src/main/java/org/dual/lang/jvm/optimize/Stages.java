package org.dual.lang.jvm.optimize;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.jvm.flow.Flow;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Role;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Value;

/**
 * Finds the stages of streams: closures that are entered once, and hold no more than a few values and earlier stages.
 * Such a closure needs no object. Its state is passed in variables, which fuses a pipeline into one loop.
 */
final class Stages {
    /** One closure starts a stream, and the other goes on with it. */
    private static final int MOST_CLOSURES = 2;

    private final Map<Sort, List<Value.Lambda>> lambdas;
    private final Flow flow;
    private final FreeVariables free;

    /** How many variables would stand for each sort. */
    private final Map<Sort, Integer> widths = new HashMap<>();

    private final Set<Sort> open = new HashSet<>();

    private Stages(Map<Sort, List<Value.Lambda>> lambdas, Flow flow, FreeVariables free) {
        this.lambdas = lambdas;
        this.flow = flow;
        this.free = free;
    }

    static List<Sort> among(Map<Sort, List<Value.Lambda>> lambdas, Flow flow, FreeVariables free) {
        Stages stages = new Stages(lambdas, flow, free);
        lambdas.keySet().forEach(stages::width);
        return lambdas.keySet().stream().filter(stages::isStage).toList();
    }

    private boolean isStage(Sort sort) {
        return widths.getOrDefault(sort, Integer.MAX_VALUE) <= Layouts.MOST_PARTS;
    }

    private int width(Sort sort) {
        if (isCandidate(sort) && !widths.containsKey(sort)) {
            measure(sort);
        }
        return isStage(sort) ? widths.get(sort) : 1;
    }

    private void measure(Sort sort) {
        open.add(sort);
        int width = lambdas.get(sort).size() - 1;
        for (Value.Lambda lambda : lambdas.get(sort)) {
            for (Sort held : flow.sorts(List.copyOf(free.of(lambda.scope())))) {
                // Stages that hold their own kind, as in a sieve, may be any number.
                width += open.contains(held) ? Layouts.MOST_PARTS + 1 : width(held);
            }
        }
        open.remove(sort);
        widths.put(sort, width);
    }

    private boolean isCandidate(Sort sort) {
        List<Value.Lambda> all = lambdas.getOrDefault(sort, List.of());
        return all.size() <= MOST_CLOSURES
                && all.stream().anyMatch(Value.Lambda::once)
                && sort.isOnly(Form.CLOSURE)
                && !sort.is(Role.WRITTEN)
                && !sort.is(Role.WAITER)
                && !sort.is(Role.SHARED_VALUE)
                && !flow.isContinuation(sort);
    }
}
