package org.dual.lang.jvm.optimize;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Copier;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Node;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;

/**
 * Cuts a loop that is one wide match, such as a virtual machine's, into routines with some of the arms each. Each loops
 * while it has the next arm, and else goes back to the original, which only finds the routine for a tag.
 */
final class WideLoops {
    /** The original's table must itself fit a method. */
    private static final int MOST_ARMS = 500;

    private final Routine routine;
    private final List<Var> parameters;
    private final Exit.Switch select;

    private WideLoops(Routine routine, Exit.Switch select) {
        this.routine = routine;
        this.parameters = routine.scope().parameters();
        this.select = select;
    }

    /** Tells whether the routine was such a loop. If so, it and its parts now fit their methods. */
    static boolean split(Routine routine) {
        Block body = routine.scope().body();
        if (!(body.bindings().isEmpty()
                && body.exit() instanceof Exit.Switch select
                && select.otherwise().isEmpty()
                && select.tags().size() <= MOST_ARMS)) {
            return false;
        }
        WideLoops pass = new WideLoops(routine, select);
        List<Integer> ends = routine.contains(pass::loops) ? pass.endsOfParts() : List.of();
        if (ends.size() < 2 || 2 * ends.size() > select.tags().size()) {
            return false;
        }
        pass.rewrite(ends);
        return true;
    }

    private boolean loops(Node node) {
        return node instanceof Exit.Call call
                && call.callee() == routine
                && parameters.stream().filter(Var::isConsumer).allMatch(call.arguments()::contains);
    }

    private List<Integer> endsOfParts() {
        List<Integer> ends = new ArrayList<>();
        int weight = 0;
        for (int i = 0; i < select.tags().size(); i++) {
            int own = Splitter.weightOfArm(select.scopes().get(i), routine);
            if (i > 0 && !Splitter.fitsWithACall(weight + own, parameters.size())) {
                ends.add(i);
                weight = 0;
            }
            weight += own;
        }
        return Lists.append(ends, select.tags().size());
    }

    private void rewrite(List<Integer> ends) {
        List<Binding> labels = new ArrayList<>();
        List<Scope> arms = new ArrayList<>();
        for (int end : ends) {
            Scope enter = Scope.of(Block.of(new Exit.Call(part(arms.size(), end), parameters)));
            Var label = Var.bind(true, new Value.Lambda(enter), labels);
            while (arms.size() < end) {
                arms.add(select.scopes().get(arms.size()).withBody(Block.of(new Exit.Jump(label, List.of()))));
            }
        }
        routine.define(new Scope(parameters, new Block(labels, select.with(select.operands(), arms))));
    }

    private Routine part(int from, int to) {
        Routine part = routine.sibling();
        List<Scope> arms = new ArrayList<>();
        select.scopes().subList(from, to).forEach(arm -> arms.add(loopingIn(part, arm)));
        arms.add(Scope.of(Block.of(new Exit.Call(routine, parameters))));
        Exit some = new Exit.Switch(select.subject(), select.tags().subList(from, to), arms, select.origin());
        part.define(new Copier().scope(new Scope(parameters, Block.of(some))));
        Splitter.run(part);
        return part;
    }

    private Scope loopingIn(Routine part, Scope scope) {
        Block block = scope.body().mapScopes(inner -> loopingIn(part, inner));
        return scope.withBody(
                loops(block.exit())
                        ? new Block(
                                block.bindings(),
                                new Exit.Call(part, block.exit().operands()))
                        : block);
    }
}
