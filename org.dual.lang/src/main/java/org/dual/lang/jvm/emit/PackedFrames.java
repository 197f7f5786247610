package org.dual.lang.jvm.emit;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Sort;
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
        this.kinds = sort.tagsWithFields();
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

    /** Only looks, since a wide match may have been cut into several. */
    void jumpUnlessOnTop(Var frames, Tag tag, Label next) {
        frame.load(frames);
        code.callVirtual(Jvm.FRAMES, "isEmpty", Type.BOOLEAN_TYPE);
        if (!kinds.contains(tag)) {
            code.ifeq(next);
            return;
        }
        code.ifne(next);
        if (kinds.size() > 1) {
            frame.load(frames);
            code.callVirtual(Jvm.FRAMES, "peekLong", Type.LONG_TYPE);
            code.lconst(kinds.indexOf(tag));
            code.lcmp();
            code.ifne(next);
        }
    }

    /** Pops the top frame into the variables of an arm. An arm that uses none leaves it for the next match. */
    void pop(Var frames, List<Var> fields) {
        if (fields.stream().allMatch(field -> frame.generator.plan.conventions().uses(field) == 0)) {
            return;
        }
        frame.load(frames);
        code.callVirtual(Jvm.FRAMES, "leave", Type.VOID_TYPE);
        if (kinds.size() > 1) {
            popField(frames, Type.LONG_TYPE);
            code.drop(Type.LONG_TYPE);
        }
        for (int i = fields.size() - 2; i >= 0; i--) {
            popField(frames, frame.typeOf(fields.get(i)));
            frame.store(fields.get(i));
        }
        frame.load(frames);
        frame.store(Lists.last(fields));
    }

    private void popField(Var frames, Type type) {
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
