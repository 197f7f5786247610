package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/** Finds the routines with two continuations that can be given as one, and no loop of tail calls takes space for it. */
final class Pairs {
    private static final int MOST_RESULTS = 8;

    /** The positions of a routine's two continuations, how many values each takes, and whether those are of one sort. */
    record Pair(int first, int second, int firstArity, int secondArity, boolean alike) {
        /** Whether a call that is given these continuations can pass on the one that stands for the caller's own. */
        boolean passesOn(List<Var> given, List<Var> own) {
            return alike ? own.containsAll(given) : own.equals(given);
        }

        List<Var> in(List<Var> all) {
            return List.of(all.get(first), all.get(second));
        }

        List<Var> replace(List<Var> all, Var merged) {
            List<Var> fewer = new ArrayList<>(all);
            fewer.set(second, merged);
            fewer.remove(first);
            return fewer;
        }
    }

    private final Plan plan;
    private final Map<Routine, Pair> pairs = new LinkedHashMap<>();
    private final Map<Routine, Routine> cycles;
    private final Map<Var, Scope> lambdas = new HashMap<>();
    private final Set<Routine> higherOrder;

    /** Flags for continuations of one sort cost a little, so a program that does not need them has none. */
    private final boolean anyRearranged;

    private Pairs(Plan plan) {
        this.plan = plan;
        this.anyRearranged = plan.routines().stream().anyMatch(this::rearranges);
        Graph<Routine> calls = new Graph<>();
        List<Routine> entering = new ArrayList<>();
        for (Routine routine : plan.routines()) {
            routine.callees().forEach(callee -> calls.add(routine, callee));
            routine.scope().body().forEachBlock(block -> block.bindings().forEach(this::noteLambda));
            if (routine.contains(this::entersUnknownCode)) {
                entering.add(routine);
            }
            notePair(routine);
        }
        cycles = calls.cycles();
        higherOrder = calls.reversed().reachableFrom(entering);
    }

    static Map<Routine, Pair> of(Plan plan) {
        Pairs found = new Pairs(plan);
        List<Routine> unfit;
        do {
            unfit = found.pairs.keySet().stream()
                    .filter(routine -> routine.contains(node -> !found.isHarmless(node, routine)))
                    .toList();
            unfit.forEach(found.pairs::remove);
        } while (!unfit.isEmpty());
        return found.pairs;
    }

    /** Whether a routine passes on two of its own continuations other than as it got them. */
    private boolean rearranges(Routine routine) {
        List<Var> own = continuations(routine.scope().parameters());
        return routine.contains(node -> {
            List<Var> given = node instanceof Exit.Call ? continuations(node.operands()) : List.of();
            return given.size() == 2 && own.containsAll(given) && !own.equals(given);
        });
    }

    private List<Var> continuations(List<Var> variables) {
        return variables.stream().filter(this::isContinuation).toList();
    }

    private void noteLambda(Binding binding) {
        if (binding.value() instanceof Value.Lambda lambda) {
            lambdas.put(binding.name(), lambda.scope());
        }
    }

    private boolean isContinuation(Var variable) {
        return plan.flow().isContinuation(plan.sort(variable));
    }

    private boolean entersUnknownCode(Node node) {
        return node instanceof Exit.Force || (node instanceof Exit.Jump jump && !isContinuation(jump.target()));
    }

    private void notePair(Routine routine) {
        List<Var> parameters = routine.scope().parameters();
        List<Var> both = continuations(parameters);
        if (both.size() == 2 && arity(both.get(0)) + arity(both.get(1)) <= MOST_RESULTS) {
            pairs.put(
                    routine,
                    new Pair(
                            parameters.indexOf(both.get(0)),
                            parameters.indexOf(both.get(1)),
                            arity(both.get(0)),
                            arity(both.get(1)),
                            anyRearranged && plan.sort(both.get(0)) == plan.sort(both.get(1))));
        }
    }

    private int arity(Var continuation) {
        return plan.sort(continuation).parameters().size();
    }

    /** A call that passes on less than the whole pair stops being a tail call, so it must not be able to come back. */
    private boolean isHarmless(Node node, Routine owner) {
        List<Var> own = pairs.get(owner).in(owner.scope().parameters());
        if (node instanceof Exit.Call call) {
            boolean recursive = cycles.containsKey(owner) && cycles.get(owner) == cycles.get(call.callee());
            if (pairs.containsKey(call.callee())) {
                List<Var> given = pairs.get(call.callee()).in(call.arguments());
                return pairs.get(owner).passesOn(given, own)
                        || growsAnyway(given, own)
                        || !(recursive || mayReenter(call));
            }
            return call.arguments().stream().noneMatch(own::contains) || !(recursive || mayReenter(call));
        }
        List<Var> passed =
                node instanceof Exit.Jump jump && jump.guard().isEmpty() ? jump.arguments() : node.operands();
        return passed.stream().noneMatch(own::contains);
    }

    private boolean mayReenter(Exit.Call call) {
        return higherOrder.contains(call.callee());
    }

    /** Whether the source itself keeps both continuations here, and adds a new one. */
    private boolean growsAnyway(List<Var> given, List<Var> own) {
        Set<Var> kept = new HashSet<>();
        given.forEach(variable -> keep(variable, kept));
        return kept.containsAll(own) && given.stream().anyMatch(lambdas::containsKey);
    }

    private void keep(Var variable, Set<Var> kept) {
        if (kept.add(variable) && lambdas.containsKey(variable)) {
            plan.free().of(lambdas.get(variable)).forEach(free -> keep(free, kept));
        }
    }
}
