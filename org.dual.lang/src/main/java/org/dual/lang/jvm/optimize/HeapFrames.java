package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Accumulation;
import org.dual.lang.jvm.flow.Convention;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.runtime.Ending;
import org.dual.lang.source.Origin;

/**
 * Moves a deep linear recursion off the JVM's stack, which every collection would walk to its bottom. Below some depth
 * the routine goes on in two loops: one pushes a frame in the heap for each call, and the other pops them.
 */
final class HeapFrames {
    private static final long SHALLOW = 1000;
    private static final long DEEPEST = 100_000_000;
    private static final int MOST_NODES = 400;
    private static final int MOST_VARIABLES = 40;

    private final Routine routine;
    private final Plan plan;
    private final Convention convention;
    private final Var result;

    /** What follows each recursive call that keeps a frame. */
    private final Map<Var, Scope> rests = new LinkedHashMap<>();

    private final Map<Var, Tag> frames = new HashMap<>();
    private final Map<Var, Scope> labels = new HashMap<>();

    /** The continuations of the calls that cannot become a loop in another way. */
    private final Set<Var> stacking = new HashSet<>();

    private final Routine shallow;
    private final Routine down;
    private final Routine up;

    private HeapFrames(Routine routine, Plan plan) {
        this.routine = routine;
        this.plan = plan;
        this.convention = plan.conventions().of(routine);
        this.result = convention.returnOf(routine.scope().parameters());
        this.shallow = routine.sibling();
        this.down = routine.sibling();
        this.up = routine.sibling();
    }

    static void run(List<Routine> routines) {
        List<Routine> recursive = routines.stream()
                .filter(routine ->
                        routine.size() <= MOST_NODES && routine.callees().contains(routine))
                .toList();
        if (!recursive.isEmpty()) {
            Plan plan = Plan.of(routines);
            Lists.map(recursive, routine -> new HeapFrames(routine, plan)).stream()
                    .filter(HeapFrames::isLinear)
                    .toList()
                    .forEach(HeapFrames::rewrite);
        }
    }

    private boolean isLinear() {
        if (!convention.isDirect()
                || plan.calls().isCyclic(convention)
                || convention.parameters().size() > MOST_VARIABLES) {
            return false;
        }
        routine.scope().body().forEachBlock(this::survey);
        return !stacking.isEmpty() && rests.values().stream().allMatch(this::fitsAFrame);
    }

    private void survey(Block block) {
        for (Binding binding : block.bindings()) {
            if (plan.conventions().isLabel(binding.name())) {
                labels.put(binding.name(), ((Value.Lambda) binding.value()).scope());
            }
        }
        Var next = continuationOfRecursion(block.exit());
        if (labels.containsKey(next)) {
            rests.put(next, labels.get(next));
            frames.putIfAbsent(next, Tag.frame());
            if (Accumulation.at(block, routine, plan) == null) {
                stacking.add(next);
            }
        }
    }

    private Var continuationOfRecursion(Node node) {
        return node instanceof Exit.Call call && call.callee() == routine
                ? convention.returnOf(call.arguments())
                : null;
    }

    private boolean fitsAFrame(Scope rest) {
        boolean[] recursive = {false};
        rest.body().forEachNode(node -> recursive[0] |= continuationOfRecursion(node) != null);
        Set<Var> free = plan.free().of(rest);
        return !recursive[0]
                && free.contains(result)
                && free.size() <= MOST_VARIABLES
                && free.stream().noneMatch(labels::containsKey);
    }

    private List<Var> kept(Var label) {
        return plan.free().of(rests.get(label)).stream()
                .filter(variable -> variable != result)
                .toList();
    }

    private void rewrite() {
        Tag bottom = Tag.frame();
        List<Var> parameters = routine.scope().parameters();
        defineShallow(bottom);
        defineDown();
        defineUp(bottom);
        routine.define(
                new Scope(parameters, Block.of(new Exit.Call(shallow, Lists.append(parameters, Var.constant(0L))))));
        List.of(shallow, down, up).forEach(Contractor::shrink);
    }

    private void defineShallow(Tag bottom) {
        List<Var> parameters = routine.scope().parameters();
        Var depth = new Var(false);
        List<Binding> deep = new ArrayList<>();
        Var none = Var.bind(false, new Value.Construct(bottom, List.of()), deep);
        Exit leave = new Exit.Call(down, Lists.concat(parameters, List.of(none, depth)));
        Block body = redirect(routine.scope().body(), (call, out) -> {
            Var next = stacking.contains(continuationOfRecursion(call)) ? successor(depth, out) : depth;
            return new Exit.Call(shallow, Lists.append(call.arguments(), next));
        });
        define(shallow, Lists.append(parameters, depth), ifBelow(depth, SHALLOW, body, new Block(deep, leave)));
    }

    private void defineDown() {
        List<Var> parameters = routine.scope().parameters();
        Var stack = new Var(false);
        Var depth = new Var(false);
        Var outer = new Var(true);
        Block body = redirect(routine.scope().body(), (call, out) -> {
            Var label = continuationOfRecursion(call);
            List<Var> state = label == result
                    ? List.of(stack, depth)
                    : List.of(
                            Var.bind(
                                    false,
                                    new Value.Construct(frames.get(label), Lists.append(kept(label), stack)),
                                    out),
                            successor(depth, out));
            return new Exit.Call(
                    down, Lists.concat(Lists.map(call.arguments(), given -> given == label ? outer : given), state));
        });
        Block tooDeep = Block.of(new Exit.Fail(Builtin.FAIL, Var.constant(Ending.TOO_DEEP), Origin.NONE));
        define(
                down,
                Lists.concat(
                        Lists.map(parameters, parameter -> parameter == result ? outer : parameter),
                        List.of(stack, depth)),
                ifBelow(depth, DEEPEST, returningTo(stack, outer, body), tooDeep));
    }

    private void defineUp(Tag bottom) {
        Var stack = new Var(false);
        Var outer = new Var(true);
        List<Var> values = Lists.map(convention.results(), sort -> new Var(false));
        List<Tag> tags = new ArrayList<>(List.of(bottom));
        List<Scope> arms = new ArrayList<>(List.of(Scope.of(Block.of(new Exit.Jump(outer, values)))));
        rests.forEach((label, rest) -> {
            Var below = new Var(false);
            Block resume = new Block(List.of(new Binding(label, new Value.Lambda(rest))), new Exit.Jump(label, values));
            tags.add(frames.get(label));
            arms.add(
                    new Copier().scope(new Scope(Lists.append(kept(label), below), returningTo(below, outer, resume))));
        });
        define(
                up,
                Lists.concat(List.of(stack, outer), values),
                Block.of(new Exit.Switch(stack, tags, arms, Origin.NONE)));
    }

    /** The code, with the routine's own continuation standing for the frames that are left. */
    private Block returningTo(Var stack, Var outer, Block body) {
        List<Var> values = Lists.map(convention.results(), sort -> new Var(false));
        Scope pop = new Scope(values, Block.of(new Exit.Call(up, Lists.concat(List.of(stack, outer), values))));
        return new Block(
                Lists.concat(List.of(new Binding(result, new Value.Lambda(pop))), body.bindings()), body.exit());
    }

    /** Replaces the recursive calls, except those of closures and thunks, which begin a recursion of their own. */
    private Block redirect(Block original, BiFunction<Exit.Call, List<Binding>, Exit> change) {
        Block block = original.mapScopes(scope -> scope.withBody(redirect(scope.body(), change)));
        Var next = continuationOfRecursion(block.exit());
        if (next != result && !rests.containsKey(next)) {
            return block;
        }
        List<Binding> out = new ArrayList<>(block.bindings());
        Exit exit = change.apply((Exit.Call) block.exit(), out);
        return new Block(out, exit);
    }

    private static void define(Routine part, List<Var> parameters, Block body) {
        part.define(new Copier().scope(new Scope(parameters, body)));
    }

    private static Var successor(Var depth, List<Binding> out) {
        return Var.bind(false, new Value.Operation(Builtin.ADD, List.of(depth, Var.constant(1L)), Origin.NONE), out);
    }

    private static Block ifBelow(Var depth, long limit, Block below, Block beyond) {
        List<Binding> out = new ArrayList<>();
        Var test =
                Var.bind(false, new Value.Operation(Builtin.LT, List.of(depth, Var.constant(limit)), Origin.NONE), out);
        return new Block(out, new Exit.If(test, below, beyond, Origin.NONE));
    }
}
