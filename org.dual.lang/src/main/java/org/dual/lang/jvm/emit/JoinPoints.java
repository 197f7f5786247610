package org.dual.lang.jvm.emit;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Label;

/** The local continuations of a method. One that is used once is written in place, and any other after its block. */
final class JoinPoints {
    private static final class Join {
        final Scope scope;
        final Label start = new Label();
        Frame.State state;
        boolean reached;
        Set<Var> live;

        Join(Scope scope) {
            this.scope = scope;
        }

        boolean isInPlace() {
            return state == null;
        }
    }

    private final Body body;
    private final Frame frame;
    private final Map<Var, Join> joins = new HashMap<>();

    JoinPoints(Body body) {
        this.body = body;
        this.frame = body.frame;
    }

    void declare(Var name, Scope scope) {
        Join join = new Join(scope);
        joins.put(name, join);
        if (frame.generator.plan.conventions().uses(name) > 1) {
            Frame.State before = frame.save();
            scope.parameters().forEach(frame::declare);
            join.state = frame.save();
            frame.restore(new Frame.State(join.state.nextSlot(), before.holding()));
        }
    }

    void finish(Var name) {
        Join join = joins.get(name);
        if (join.reached) {
            frame.code.mark(join.start);
            frame.restore(join.state);
            body.block(join.scope.body());
        }
    }

    /** Goes to a label. The callback pushes each argument in turn. */
    void jump(Var name, IntConsumer pushArgument) {
        Join join = joins.get(name);
        List<Var> parameters = join.scope.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            pushArgument.accept(i);
            if (join.isInPlace()) {
                frame.store(parameters.get(i));
            } else {
                frame.assign(parameters.get(i));
            }
        }
        if (join.isInPlace()) {
            body.block(join.scope.body());
        } else {
            join.reached = true;
            frame.code.goTo(join.start);
        }
    }

    /** The variables that are needed once control has reached a continuation. */
    Set<Var> liveAt(Var continuation) {
        Join join = joins.get(continuation);
        if (join == null) {
            return Collections.singleton(continuation);
        }
        if (join.live == null) {
            join.live = new HashSet<>();
            for (Var free : frame.generator.plan.free().of(join.scope)) {
                join.live.addAll(liveAt(free));
            }
        }
        return join.live;
    }
}
