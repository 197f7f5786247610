package org.dual.lang.jvm.emit;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.runtime.Frames;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Writes a list of {@link Tag#frame frames} as one {@link Frames}: building pushes on it, and matching pops. */
final class PackedFrames {
    private final Frame frame;
    private final Assembler code;

    /** The kinds of frame. If there are several, each frame ends in the index of its own. */
    private final List<Tag> kinds;

    PackedFrames(Frame frame, Sort sort) {
        this.frame = frame;
        this.code = frame.code;
        this.kinds =
                sort.tags().stream().filter(tag -> !sort.fields(tag).isEmpty()).toList();
    }

    static boolean areHeldBy(Sort sort) {
        return !sort.tags().isEmpty() && sort.tags().iterator().next().isFrame();
    }

    Type push(Value.Construct built) {
        if (built.operands().isEmpty()) {
            code.anew(Jvm.FRAMES);
            code.dup();
            code.callConstructor(Jvm.FRAMES);
            return Jvm.FRAMES;
        }
        frame.load(Lists.last(built.operands()));
        for (Var field : Lists.withoutLast(built.operands())) {
            code.dup();
            frame.load(field);
            code.callVirtual(Jvm.FRAMES, "push", Type.VOID_TYPE, Jvm.erase(frame.typeOf(field)));
        }
        if (kinds.size() > 1) {
            code.dup();
            code.lconst(kinds.indexOf(built.tag()));
            code.callVirtual(Jvm.FRAMES, "push", Type.VOID_TYPE, Type.LONG_TYPE);
        }
        code.dup();
        code.callVirtual(Jvm.FRAMES, "enter", Type.VOID_TYPE);
        return Jvm.FRAMES;
    }

    /** The match has an arm for each tag, and the first is for the bottom. */
    void pop(Exit.Switch select, Body body) {
        Frame.State state = frame.save();
        if (!kinds.isEmpty()) {
            Label bottom = new Label();
            frame.load(select.subject());
            code.callVirtual(Jvm.FRAMES, "leave", Type.BOOLEAN_TYPE);
            code.ifeq(bottom);
            List<Label> arms = Lists.map(kinds, kind -> new Label());
            if (kinds.size() > 1) {
                pop(select.subject(), Type.LONG_TYPE);
                code.cast(Type.LONG_TYPE, Type.INT_TYPE);
                code.tableswitch(0, arms.size() - 1, arms.get(0), arms.toArray(new Label[0]));
            }
            for (int i = 0; i < kinds.size(); i++) {
                code.mark(arms.get(i));
                resume(select.subject(), select.armFor(kinds.get(i)).orElseThrow(), body);
                frame.restore(state);
            }
            code.mark(bottom);
        }
        body.block(select.scopes().get(0).body());
    }

    private void resume(Var frames, Scope arm, Body body) {
        for (int i = arm.parameters().size() - 2; i >= 0; i--) {
            Var field = arm.parameters().get(i);
            pop(frames, frame.typeOf(field));
            frame.store(field);
        }
        frame.load(frames);
        frame.store(Lists.last(arm.parameters()));
        body.block(arm.body());
    }

    private void pop(Var frames, Type type) {
        Type erased = Jvm.erase(type);
        String method =
                switch (erased.getSort()) {
                    case Type.LONG -> "popLong";
                    case Type.DOUBLE -> "popDouble";
                    case Type.BOOLEAN -> "popBoolean";
                    default -> "popObject";
                };
        frame.load(frames);
        code.callVirtual(Jvm.FRAMES, method, erased);
        code.convert(erased, type);
    }
}
