package org.dual.lang.jvm.emit;

import org.dual.lang.jvm.ir.Var;
import org.objectweb.asm.Label;

/** Moves the free variables of a closure or thunk into its frame, and lets go of them elsewhere. */
final class Prologue {
    private Prologue() {}

    static void write(Generator.Capture capture, Procedure procedure, Frame frame) {
        Assembler code = frame.code;
        ClassShape shape = capture.shape();
        if (shape.parent().equals(Jvm.STORED_THUNK)) {
            code.load(0, shape.type());
            code.callVirtual(Jvm.STORED_THUNK, "begin", org.objectweb.asm.Type.VOID_TYPE);
        }
        boolean lazy = false;
        for (int i = 0; i < shape.fields().size(); i++) {
            Var variable = capture.variables().get(i);
            code.load(0, shape.type());
            shape.get(code, i, frame.typeOf(variable));
            frame.store(variable);
            lazy |= frame.leadsToThunk(variable);
        }
        if (procedure.kind() == Procedure.Kind.TRACKED_THUNK) {
            frame.generator.pushHeap(code);
            code.load(0, shape.type());
            code.callVirtual(Jvm.HEAP, "open", Jvm.OBJECT, Jvm.TRACKED_THUNK);
            frame.heapSlot = frame.reserve(Jvm.OBJECT);
            code.store(frame.heapSlot, Jvm.OBJECT);
        }
        if (shape.parent().equals(Jvm.THUNK) || shape.parent().equals(Jvm.STORED_THUNK)) {
            clearFields(shape, code);
        } else if (shape.parent().equals(Jvm.TRACKED_THUNK)) {
            Label kept = new Label();
            code.load(0, shape.type());
            code.get(Jvm.TRACKED_THUNK, "disposable", org.objectweb.asm.Type.BOOLEAN_TYPE);
            code.ifeq(kept);
            clearFields(shape, code);
            code.mark(kept);
        } else if (shape.supply() == ClassShape.Supply.RECYCLED) {
            frame.recycled = shape;
        } else if (lazy) {
            code.aconst(null);
            code.store(0, Jvm.OBJECT);
        }
    }

    private static void clearFields(ClassShape shape, Assembler code) {
        for (int i = 0; i < shape.fields().size(); i++) {
            if (Jvm.isReference(shape.fields().get(i).type())) {
                code.load(0, shape.type());
                code.aconst(null);
                shape.put(code, i);
            }
        }
    }
}
