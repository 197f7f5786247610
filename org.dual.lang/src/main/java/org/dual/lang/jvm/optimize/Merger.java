package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.jvm.optimize.Pairs.Pair;
import org.dual.lang.source.Origin;

/**
 * Gives a routine with two continuations, such as a result and a handler, a single one that takes a flag: a pair of
 * consumers is the consumer of a sum. The JVM has one return address, and this lets both use it.
 * Two of one sort may swap or be the same, so the caller of such a routine says which flag stands for each.
 */
final class Merger extends Copier {
    private final Map<Routine, Pair> pairs;

    /** The continuations of the routine that is being copied, and the one that stands for both. */
    private List<Var> own = List.of();

    private Var merged;
    private Pair ownPair;
    private List<Var> ownFlags;

    private Merger(Map<Routine, Pair> pairs) {
        this.pairs = pairs;
    }

    /** The change is kept only if it lets more code return on the JVM's stack. */
    static void run(List<Routine> routines) {
        if (routines.stream().noneMatch(Merger::hasTwoConsumers)) {
            return;
        }
        Plan before = Plan.of(routines);
        Map<Routine, Pair> pairs = Pairs.of(before);
        if (pairs.keySet().stream().allMatch(routine -> isDirect(routine, before))) {
            return;
        }
        long wasIndirect = countIndirect(before);
        Map<Routine, Scope> originals = new HashMap<>();
        for (Routine routine : routines) {
            originals.put(routine, routine.scope());
            routine.define(new Merger(pairs).rewrite(routine));
            Contractor.shrink(routine);
        }
        if (countIndirect(Plan.of(routines)) >= wasIndirect) {
            originals.forEach(Routine::define);
        }
    }

    private static boolean hasTwoConsumers(Routine routine) {
        return routine.scope().parameters().stream().filter(Var::isConsumer).count() >= 2;
    }

    private static boolean isDirect(Routine routine, Plan plan) {
        return plan.conventions().of(routine).isDirect();
    }

    private static long countIndirect(Plan plan) {
        return plan.routines().stream()
                .filter(routine -> !isDirect(routine, plan))
                .count();
    }

    private Scope rewrite(Routine routine) {
        Pair pair = pairs.get(routine);
        if (pair == null) {
            return scope(routine.scope());
        }
        List<Var> parameters = Lists.map(routine.scope().parameters(), Var::fresh);
        own = pair.in(parameters);
        merged = new Var(true);
        ownPair = pair;
        ownFlags = pair.alike() ? variables(2) : usualFlags();
        List<Binding> out = new ArrayList<>();
        out.add(new Binding(own.get(0), injection(pair, true)));
        out.add(new Binding(own.get(1), injection(pair, false)));
        Exit exit = enter(routine.scope(), parameters, out);
        return new Scope(withFlags(pair, pair.replace(parameters, merged), ownFlags), new Block(out, exit));
    }

    private static List<Var> usualFlags() {
        return List.of(Var.constant(true), Var.constant(false));
    }

    private static List<Var> withFlags(Pair pair, List<Var> parts, List<Var> flags) {
        return pair.alike() ? Lists.concat(parts, flags) : parts;
    }

    private Value injection(Pair pair, boolean first) {
        List<Var> firsts = variables(pair.firstArity());
        List<Var> seconds = pair.alike() ? firsts : variables(pair.secondArity());
        List<Var> unused = pair.alike() ? List.of() : first ? seconds : firsts;
        List<Binding> absent = Lists.map(unused, name -> new Binding(name, new Value.Absent()));
        Exit jump = new Exit.Jump(merged, flagged(ownFlags.get(first ? 0 : 1), firsts, seconds));
        return new Value.Lambda(new Scope(first ? firsts : seconds, new Block(absent, jump)));
    }

    @Override
    protected Exit replace(Exit copied, List<Binding> out) {
        if (!(copied instanceof Exit.Call call && pairs.containsKey(call.callee()))) {
            return copied;
        }
        Pair pair = pairs.get(call.callee());
        List<Var> given = pair.in(call.arguments());
        boolean passesOn = ownPair != null && ownPair.passesOn(given, own);
        Var both = passesOn ? merged : Var.bind(true, choice(pair, given), out);
        List<Var> flags = passesOn ? Lists.map(given, one -> ownFlags.get(own.indexOf(one))) : usualFlags();
        return new Exit.Call(call.callee(), withFlags(pair, pair.replace(call.arguments(), both), flags));
    }

    private static Value choice(Pair pair, List<Var> given) {
        Var flag = new Var(false);
        List<Var> firsts = variables(pair.firstArity());
        List<Var> seconds = pair.alike() ? firsts : variables(pair.secondArity());
        Exit test = new Exit.If(
                flag,
                Block.of(new Exit.Jump(given.get(0), firsts)),
                Block.of(new Exit.Jump(given.get(1), seconds)),
                Origin.NONE);
        return new Value.Lambda(new Scope(flagged(flag, firsts, seconds), Block.of(test)));
    }

    private static List<Var> flagged(Var flag, List<Var> firsts, List<Var> seconds) {
        return Lists.concat(
                List.of(flag), Lists.concat(firsts, seconds).stream().distinct().toList());
    }

    private static List<Var> variables(int count) {
        return Stream.generate(() -> new Var(false)).limit(count).toList();
    }
}
