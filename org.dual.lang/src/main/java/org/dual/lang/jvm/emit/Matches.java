package org.dual.lang.jvm.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Writes the code that finds out what a variable holds, and takes it apart. */
final class Matches {
    private static final int FEW_ARMS = 4;

    private final Body body;
    private final Frame frame;
    private final Assembler code;
    private final Plan plan;

    Matches(Body body) {
        this.body = body;
        this.frame = body.frame;
        this.code = frame.code;
        this.plan = frame.generator.plan;
    }

    void probe(Exit.Probe probe) {
        Label unevaluated = new Label();
        Frame.State state = frame.save();
        Var value = probe.evaluated().parameters().get(0);
        frame.load(probe.shared());
        code.callStatic(Jvm.THUNK, "peek", Jvm.OBJECT, Jvm.OBJECT);
        code.dup();
        code.ifnull(unevaluated);
        code.convert(Jvm.OBJECT, frame.typeOf(value));
        frame.store(value);
        body.block(probe.evaluated().body());
        code.mark(unevaluated);
        code.pop();
        frame.restore(state);
        body.block(probe.otherwise());
    }

    void select(Exit.Switch select) {
        Sort sort = plan.sort(select.subject());
        List<Tag> tags = new ArrayList<>(select.tags());
        tags.retainAll(sort.tags());
        boolean complete =
                sort.isOnly(Form.STRUCTURE) && tags.size() == sort.tags().size();
        if (tags.size() > FEW_ARMS && !frame.generator.types.variants(sort).isEmpty()) {
            byTable(select, tags, complete);
        } else {
            byTests(select, tags, complete);
        }
        if (!complete) {
            otherwise(select);
        }
    }

    private void byTable(Exit.Switch select, List<Tag> tags, boolean complete) {
        Map<Tag, Integer> indices = frame.generator.types.variants(plan.sort(select.subject()));
        Map<Integer, Label> arms = new TreeMap<>();
        tags.forEach(tag -> arms.put(indices.get(tag), new Label()));
        Label others = complete ? arms.get(0) : new Label();
        frame.load(select.subject(), Jvm.VARIANT);
        code.get(Jvm.VARIANT, "index", Type.INT_TYPE);
        // The JIT compiler makes a table of dense keys.
        code.lookupswitch(
                others,
                arms.keySet().stream().mapToInt(index -> index).toArray(),
                arms.values().toArray(new Label[0]));
        Frame.State state = frame.save();
        for (Tag tag : tags) {
            code.mark(arms.get(indices.get(tag)));
            arm(select.subject(), tag, select.armFor(tag).orElseThrow());
            frame.restore(state);
        }
        if (!complete) {
            code.mark(others);
        }
    }

    private void byTests(Exit.Switch select, List<Tag> tags, boolean complete) {
        Sort sort = plan.sort(select.subject());
        // A structure without fields is told by its address alone, which is the cheaper test.
        tags.sort(Comparator.comparing(tag ->
                tag == Representation.nullTag(sort) ? -1 : sort.fields(tag).isEmpty() ? 0 : 1));
        Frame.State state = frame.save();
        for (Tag tag : tags) {
            Label next = new Label();
            if (!complete || tag != Lists.last(tags)) {
                jumpUnlessTag(select.subject(), tag, next);
            }
            arm(select.subject(), tag, select.armFor(tag).orElseThrow());
            code.mark(next);
            frame.restore(state);
        }
    }

    private void otherwise(Exit.Switch select) {
        if (select.otherwise().isPresent()) {
            body.block(select.otherwise().get().body());
        } else {
            frame.load(select.subject(), Jvm.OBJECT);
            frame.generator.pushSite(code, select.origin());
            code.callStatic(Jvm.ENDING, "atMatch", Jvm.ENDING, Jvm.OBJECT, Type.INT_TYPE);
            code.athrow();
        }
    }

    private void jumpUnlessTag(Var subject, Tag tag, Label next) {
        Sort sort = plan.sort(subject);
        if (tag.isFrame()) {
            new PackedFrames(frame, sort).jumpUnlessOnTop(subject, tag, next);
            return;
        }
        if (sort.isCounter()) {
            new Counters(frame).jumpUnless(subject, tag, next);
            return;
        }
        frame.load(subject);
        if (tag == Representation.nullTag(sort)) {
            code.ifnonnull(next);
            return;
        }
        ClassShape shape = frame.generator.types.structure(sort, tag);
        if (shape.supply() == ClassShape.Supply.SINGLE) {
            shape.pushInstance(code);
            code.ifacmpne(next);
        } else {
            code.instanceOf(shape.type());
            code.ifeq(next);
        }
    }

    private void arm(Var subject, Tag tag, Scope arm) {
        if (tag.isFrame()) {
            new PackedFrames(frame, plan.sort(subject)).pop(subject, arm.parameters());
        } else if (plan.sort(subject).isCounter()) {
            new Counters(frame).takeApart(subject, arm.parameters());
        } else {
            readFields(subject, tag, arm);
        }
        body.block(arm.body());
    }

    private void readFields(Var subject, Tag tag, Scope arm) {
        for (int i = 0; i < arm.parameters().size(); i++) {
            Var field = arm.parameters().get(i);
            if (plan.conventions().uses(field) > 0) {
                ClassShape shape = frame.generator.types.structure(plan.sort(subject), tag);
                if (isWorthShortening(field)) {
                    readShortened(subject, shape, i, plan.sort(field));
                } else {
                    frame.load(subject, shape.type());
                    shape.get(code, i, frame.typeOf(field));
                }
                frame.store(field);
            }
        }
    }

    private void readShortened(Var subject, ClassShape shape, int index, Sort field) {
        Label done = new Label();
        frame.generator.types.usualValue(field).ifPresent(type -> {
            frame.load(subject, shape.type());
            shape.get(code, index, Jvm.OBJECT);
            code.jumpIfInstance(type, done);
            code.pop();
        });
        frame.load(subject, shape.type());
        shape.getShortened(code, index);
        code.mark(done);
    }

    /** A replay must find a tracked thunk where it was. */
    private boolean isWorthShortening(Var field) {
        Sort sort = plan.sort(field);
        return sort.has(Form.THUNK)
                && plan.conventions().isDemanded(field)
                && !plan.laziness().isTracked(sort);
    }
}
