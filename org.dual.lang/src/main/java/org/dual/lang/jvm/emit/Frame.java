package org.dual.lang.jvm.emit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Origin;
import org.objectweb.asm.Type;

/** The local variables of a method that is being written. */
final class Frame {
    static final int ABSENT = -1;

    /** So many variables are cleared before one call, the newest first. */
    private static final int MOST_CLEARED = 16;

    /** What differs between the paths through a method. */
    record State(int nextSlot, List<Var> holding) {}

    final Generator generator;
    final Assembler code;
    int depthSlot = ABSENT;
    int heapSlot = ABSENT;

    /** The class of the running closure, if its object is to be used again. */
    ClassShape recycled;

    private final Map<Var, Integer> slots = new HashMap<>();
    private int nextSlot;

    /** The variables that may keep a lazy structure alive. */
    private List<Var> holding = new ArrayList<>();

    Frame(Generator generator, Assembler code, int firstSlot) {
        this.generator = generator;
        this.code = code;
        this.nextSlot = firstSlot;
    }

    /** Takes the method's arguments. One more than there are parameters is the depth. */
    void receive(List<Var> parameters, Type method) {
        Type[] declared = method.getArgumentTypes();
        for (int i = 0; i < parameters.size(); i++) {
            Var parameter = parameters.get(i);
            declare(parameter);
            if (!declared[i].equals(typeOf(parameter))) {
                code.load(slots.get(parameter), declared[i]);
                code.convert(declared[i], typeOf(parameter));
                assign(parameter);
            }
        }
        if (declared.length > parameters.size()) {
            depthSlot = reserve(Type.INT_TYPE);
        }
    }

    Type typeOf(Var variable) {
        return generator.types.of(variable);
    }

    boolean leadsToThunk(Var variable) {
        return generator.plan.laziness().leadsToThunk(generator.plan.sort(variable));
    }

    int reserve(Type type) {
        nextSlot += type.getSize();
        return nextSlot - type.getSize();
    }

    void declare(Var variable) {
        slots.put(variable, reserve(typeOf(variable)));
        if (leadsToThunk(variable)) {
            holding.add(variable);
        }
    }

    void assign(Var variable) {
        code.store(slots.get(variable), typeOf(variable));
    }

    /** Pops the top of the stack into a new variable. */
    void store(Var variable) {
        declare(variable);
        assign(variable);
    }

    /** Assigns all at once. */
    void assignAll(List<Var> targets, List<Var> values) {
        Deque<Var> changed = new ArrayDeque<>();
        for (int i = 0; i < targets.size(); i++) {
            if (targets.get(i) != values.get(i)) {
                load(values.get(i), typeOf(targets.get(i)));
                changed.push(targets.get(i));
            }
        }
        changed.forEach(this::assign);
    }

    void load(Var variable) {
        load(variable, typeOf(variable));
    }

    void load(Var variable, Type wanted) {
        if (variable.value() instanceof Long number) {
            code.lconst(number);
            code.convert(Type.LONG_TYPE, wanted);
        } else if (variable.value() instanceof Double number) {
            code.dconst(number);
            code.convert(Type.DOUBLE_TYPE, wanted);
        } else if (variable.value() instanceof Boolean truth) {
            code.iconst(truth ? 1 : 0);
            code.convert(Type.BOOLEAN_TYPE, wanted);
        } else if (variable.value() instanceof String text) {
            code.pushString(text);
            code.convert(Jvm.STRING, wanted);
        } else {
            code.load(slots.get(variable), typeOf(variable));
            code.convert(typeOf(variable), wanted);
        }
    }

    /** Loads an operand of a built-in. If it may be anything else, that is checked and ends the run. */
    void loadOperand(Var variable, Primitive wanted, Origin origin) {
        Type type = Jvm.of(wanted);
        boolean certain = variable.isConstant()
                ? Form.ofConstant(variable.value()) == Form.of(wanted)
                : typeOf(variable).equals(type);
        load(variable, certain ? type : Jvm.OBJECT);
        if (!certain) {
            generator.pushSite(code, origin);
            code.callStatic(Jvm.OPERATIONS, "as" + wanted.text(), type, Jvm.OBJECT, Type.INT_TYPE);
        }
    }

    void create(Generator.Capture capture) {
        capture.shape().create(code, index -> load(capture.variables().get(index)));
    }

    /** Clears dead variables before a call. The JVM's interpreter would keep them, and with them a stream's head. */
    void clearAllBut(Predicate<Var> live) {
        int cleared = 0;
        for (int i = holding.size() - 1; i >= 0 && cleared < MOST_CLEARED; i--) {
            if (!live.test(holding.get(i))) {
                code.aconst(null);
                assign(holding.remove(i));
                cleared++;
            }
        }
    }

    State save() {
        return new State(nextSlot, List.copyOf(holding));
    }

    void restore(State state) {
        nextSlot = state.nextSlot();
        holding = new ArrayList<>(state.holding());
    }
}
