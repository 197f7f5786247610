package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Role;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Graph;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Origin;

/**
 * Lets a recursion whose continuation may be kept run on the JVM's stack until it is. Each routine gets a twin that
 * returns either its results or a <em>request</em>: a closure that wants the continuation as an object. Each caller
 * adds its own frame to the request and returns it in turn. For a while after that, the run keeps to the originals.
 */
final class Captures {
    private static final int MOST_NODES = 300;
    private static final int MOST_NODES_UNROLLED = 60;
    private static final int MOST_RESULTS = 4;
    private static final int MOST_TWINS = 40;

    /** A routine and the position of the continuation that its twin returns to. */
    private record Way(Routine routine, int position) {
        Var continuation() {
            return routine.scope().parameters().get(position);
        }
    }

    private final Plan plan;
    private final Map<Way, Routine> twins = new LinkedHashMap<>();

    private Captures(Plan plan) {
        this.plan = plan;
    }

    /** The change is kept only if every twin does return on the JVM's stack. */
    static void run(Routine start) {
        Plan plan = Plan.of(start.reachable());
        Captures pass = new Captures(plan);
        List<Way> recursions = pass.recursions();
        recursions.forEach(pass::twin);
        Map<Routine, Scope> originals = new HashMap<>();
        for (Way way : recursions) {
            if (pass.twins.containsKey(way)) {
                originals.put(way.routine(), way.routine().scope());
                way.routine().define(pass.tryingTwin(way));
            }
        }
        if (!originals.isEmpty() && !pass.twinsReturn(Plan.of(start.reachable()))) {
            originals.forEach(Routine::define);
        }
    }

    private boolean twinsReturn(Plan after) {
        return twins.entrySet().stream().allMatch(twin -> {
            List<Var> parameters = twin.getValue().scope().parameters();
            return !after.routines().contains(twin.getValue())
                    || after.conventions().of(twin.getValue()).returnOf(parameters)
                            == parameters.get(twin.getKey().position());
        });
    }

    /** The continuations that are objects, and to which a recursive call adds a frame. */
    private List<Way> recursions() {
        Graph<Routine> calls = new Graph<>();
        plan.routines().forEach(routine -> routine.callees().forEach(callee -> calls.add(routine, callee)));
        Map<Routine, Routine> cycles = calls.cycles();
        List<Way> found = new ArrayList<>();
        for (Routine routine : plan.routines()) {
            Predicate<Node> recursive =
                    node -> node instanceof Exit.Call call && cycles.get(call.callee()) == cycles.get(routine);
            IntStream.range(
                            0,
                            cycles.containsKey(routine)
                                    ? routine.scope().parameters().size()
                                    : 0)
                    .mapToObj(position -> new Way(routine, position))
                    .filter(way -> isSuitable(way) && new Twin(way).addsFrameAt(recursive))
                    .reduce((earlier, later) -> later)
                    .ifPresent(found::add);
        }
        return found;
    }

    private boolean isSuitable(Way way) {
        Sort sort = plan.sort(way.continuation());
        return waits(sort)
                && sort.parameters().size() <= MOST_RESULTS
                && plan.conventions()
                                .of(way.routine())
                                .returnOf(way.routine().scope().parameters())
                        != way.continuation()
                && way.routine().size() <= MOST_NODES;
    }

    private boolean waits(Sort sort) {
        return sort.isOnly(Form.CLOSURE)
                && (sort.is(Role.CONSUMER) || plan.flow().isContinuation(sort));
    }

    /** Null if the routine is to have none. */
    private Routine twin(Way way) {
        if (!twins.containsKey(way) && twins.size() < MOST_TWINS && isSuitable(way)) {
            Routine twin = way.routine().sibling();
            twins.put(way, twin);
            twin.define(new Twin(way).scope());
            Contractor.shrink(twin);
            unroll(twin);
        }
        return twins.get(way);
    }

    /** Several results cost more to return than one, so a small twin does two levels of its recursion in each call. */
    private static void unroll(Routine twin) {
        Scope once = twin.scope();
        if (twin.size() <= MOST_NODES_UNROLLED) {
            Copier unroller = new Copier() {
                @Override
                protected Exit replace(Exit copied, List<Binding> out) {
                    return copied instanceof Exit.Call call && call.callee() == twin
                            ? new Copier().enter(once, call.arguments(), out)
                            : copied;
                }
            };
            twin.define(unroller.scope(once));
            Contractor.shrink(twin);
        }
    }

    private Scope tryingTwin(Way way) {
        Scope original = way.routine().scope();
        Var continuation = way.continuation();
        Block tried = callTwin(twins.get(way), original.parameters(), continuation, (request, out) -> {
            Var.bind(false, new Value.Calm(true), out);
            return new Exit.Jump(request, List.of(continuation));
        });
        List<Binding> out = new ArrayList<>();
        Var calm = Var.bind(false, new Value.Calm(false), out);
        return original.withBody(new Block(out, new Exit.If(calm, tried, original.body(), Origin.NONE)));
    }

    /** Calls a twin, and gives its results to a continuation that is among the arguments. */
    private Block callTwin(
            Routine twin, List<Var> arguments, Var continuation, BiFunction<Var, List<Binding>, Exit> onRequest) {
        Var asked = new Var(false);
        Var request = new Var(false);
        List<Var> results = results(continuation);
        List<Binding> asking = new ArrayList<>();
        Exit answer = onRequest.apply(request, asking);
        Exit test = new Exit.If(
                asked, new Block(asking, answer), Block.of(new Exit.Jump(continuation, results)), Origin.NONE);
        List<Binding> out = new ArrayList<>();
        Var back = Var.returnAddress();
        out.add(new Binding(
                back, new Value.Lambda(new Scope(Lists.concat(results, List.of(asked, request)), Block.of(test)))));
        return new Block(out, new Exit.Call(twin, Lists.map(arguments, given -> given == continuation ? back : given)));
    }

    private List<Var> results(Var continuation) {
        return Lists.map(plan.sort(continuation).parameters(), sort -> new Var(sort.is(Role.CONSUMER)));
    }

    /** Writes the twin of one routine. */
    private final class Twin {
        private final Scope original;
        private final Var own;
        private final Var back = Var.returnAddress();

        /** The continuations that end in the routine's own, outermost first. They live on the stack. */
        private final Map<Var, Value.Lambda> frames = new LinkedHashMap<>();

        Twin(Way way) {
            original = way.routine().scope();
            own = way.continuation();
            original.body().forEachBlock(block -> {
                for (Binding binding : block.bindings()) {
                    if (binding.value() instanceof Value.Lambda lambda
                            && waits(plan.sort(binding.name()))
                            && mentionsStack(lambda)) {
                        frames.put(binding.name(), lambda);
                    }
                }
            });
        }

        private boolean isOnStack(Var variable) {
            return variable == own || frames.containsKey(variable);
        }

        private boolean mentionsStack(Node node) {
            Set<Var> free = new HashSet<>();
            plan.free().addTo(free, node);
            return free.stream().anyMatch(this::isOnStack);
        }

        boolean addsFrameAt(Predicate<Node> wanted) {
            boolean[] found = {false};
            original.body()
                    .forEachNode(node -> found[0] |=
                            wanted.test(node) && node.operands().stream().anyMatch(frames::containsKey));
            return found[0];
        }

        Scope scope() {
            List<Var> results = results(own);
            List<Binding> absent = new ArrayList<>();
            List<Var> noRequest = List.of(Var.constant(false), Var.bind(false, new Value.Absent(), absent));
            Block give = new Block(absent, new Exit.Jump(back, Lists.concat(results, noRequest)));
            Block body = block(original.body());
            List<Binding> bindings = Lists.concat(
                    List.of(new Binding(own, new Value.Lambda(new Scope(results, give)))), body.bindings());
            List<Var> parameters = Lists.map(original.parameters(), parameter -> parameter == own ? back : parameter);
            Copier copier = new Copier() {
                @Override
                protected Var rename(Var bound) {
                    return isOnStack(bound) ? Var.returnAddress() : bound.fresh();
                }
            };
            return copier.scope(new Scope(parameters, new Block(bindings, body.exit())));
        }

        private Block block(Block block) {
            List<Binding> out = new ArrayList<>();
            for (Binding binding : block.bindings()) {
                Value.Lambda frame = frames.get(binding.name());
                if (frame != null) {
                    out.add(new Binding(binding.name(), new Value.Lambda(inside(frame.scope()))));
                } else if (mentionsStack(binding.value())) {
                    List<Binding> rest = block.bindings()
                            .subList(out.size(), block.bindings().size());
                    return new Block(out, request(new Block(rest, block.exit()), out));
                } else {
                    out.add(binding);
                }
            }
            return new Block(out, exit(block.exit(), out));
        }

        private Scope inside(Scope scope) {
            return scope.withBody(block(scope.body()));
        }

        private Exit exit(Exit exit, List<Binding> out) {
            List<Var> stacked = exit.operands().stream().filter(this::isOnStack).toList();
            if (stacked.isEmpty() || (stacked.size() == 1 && needsNoObject(exit, stacked.get(0)))) {
                return exit.with(exit.operands(), Lists.map(exit.scopes(), this::inside));
            }
            Var next = stacked.get(0);
            Routine twin = stacked.size() == 1 && exit instanceof Exit.Call call
                    ? twin(new Way(call.callee(), call.arguments().indexOf(next)))
                    : null;
            if (twin == null) {
                return request(Block.of(exit), out);
            }
            if (next == own) {
                return new Exit.Call(twin, Lists.map(exit.operands(), given -> given == own ? back : given));
            }
            Block call = callTwin(
                    twin,
                    exit.operands(),
                    next,
                    (inner, asking) -> request(Block.of(new Exit.Jump(inner, List.of(next))), asking));
            out.addAll(call.bindings());
            return call.exit();
        }

        private boolean needsNoObject(Exit exit, Var continuation) {
            if (exit instanceof Exit.Jump jump && jump.target() == continuation) {
                return jump.guard().isEmpty();
            }
            return exit instanceof Exit.Transfer transfer
                    && plan.conventions().calleeOf(transfer).returnOf(transfer.arguments()) == continuation;
        }

        /** Returns the request to run some code, with the frames that it mentions made anew as objects. */
        private Exit request(Block code, List<Binding> out) {
            List<Binding> bindings = new ArrayList<>();
            Set<Var> made = new HashSet<>();
            new FreeVariables().of(code).forEach(variable -> make(variable, made, bindings));
            bindings.addAll(code.bindings());
            Scope wanted = new Copier().scope(new Scope(List.of(own), new Block(bindings, code.exit())));
            List<Var> absent = Lists.map(results(own), result -> Var.bind(false, new Value.Absent(), out));
            return new Exit.Jump(
                    back,
                    Lists.concat(absent, List.of(Var.constant(true), Var.bind(false, new Value.Lambda(wanted), out))));
        }

        private void make(Var variable, Set<Var> made, List<Binding> out) {
            Value.Lambda frame = frames.get(variable);
            if (frame != null && made.add(variable)) {
                plan.free().of(frame.scope()).forEach(earlier -> make(earlier, made, out));
                out.add(new Binding(variable, frame));
            }
        }
    }
}
