package org.dual.lang.jvm.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Convention;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Origin;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Lays a program out in classes: a static method for each routine, and a class for each closure and thunk. */
public final class Generator {
    private static final String MACHINE = "MACHINE";

    /** Routines share a class up to this many nodes, which keeps its constant pool small. */
    private static final int CLASS_SIZE = 600;

    /** Where a routine's static method is. */
    record Address(Type owner, String name) {}

    final Plan plan;
    final Representation types;
    final Supervision supervision;
    private final Classes classes;
    private final Map<Routine, Address> addresses = new HashMap<>();
    private final List<Origin> sites;
    final Type start;

    /** The origins of commands that can fail are appended to {@code sites}, and code refers to them by index. */
    public Generator(Plan plan, String packageName, Supervision supervision, List<Origin> sites) {
        this.plan = plan;
        this.supervision = supervision;
        this.sites = sites;
        this.classes = new Classes(packageName);
        this.types = new Representation(plan, classes);
        this.start = classes.declare("Start", this::writeStart);
        List<Routine> group = new ArrayList<>();
        Type owner = null;
        int size = CLASS_SIZE;
        for (Routine routine : plan.routines()) {
            if (size >= CLASS_SIZE) {
                List<Routine> members = new ArrayList<>();
                owner = classes.declare("Routines", type -> writeRoutines(type, members));
                group = members;
                size = 0;
            }
            group.add(routine);
            size += routine.size();
            addresses.put(routine, new Address(owner, Classes.identifier(routine.name(), addresses.size())));
        }
    }

    public Classes classes() {
        return classes;
    }

    /** The name of the program's subclass of {@link Start}. */
    public String startClass() {
        return start.getClassName();
    }

    Address address(Routine routine) {
        return addresses.get(routine);
    }

    void pushMachine(Assembler code) {
        code.getstatic(start.getInternalName(), MACHINE, Jvm.MACHINE.getDescriptor());
    }

    void pushHeap(Assembler code) {
        pushMachine(code);
        code.callVirtual(Jvm.MACHINE, "heap", Jvm.HEAP);
    }

    void pushSite(Assembler code, Origin origin) {
        code.iconst(sites.size());
        sites.add(origin);
    }

    /** Whether a routine is told how many finished calls lie under it. */
    boolean takesDepth(Convention convention) {
        return !convention.isDirect() || plan.calls().isCyclic(convention);
    }

    Type methodOf(Routine routine) {
        Convention convention = plan.conventions().of(routine);
        List<Type> parameters = Lists.map(convention.passed(convention.parameters()), types::of);
        return Jvm.method(
                types.result(convention),
                takesDepth(convention) ? Lists.append(parameters, Type.INT_TYPE) : parameters);
    }

    private ClassFile writeStart(Type type) {
        ClassFile file = new ClassShape(type, Jvm.START, List.of(), ClassShape.Supply.NEW).open(Opcodes.ACC_FINAL);
        file.constant(MACHINE, Jvm.MACHINE);
        for (int i = 0; i < ResultPassing.REGISTERS; i++) {
            for (Type word : List.of(Type.LONG_TYPE, Type.DOUBLE_TYPE, Type.BOOLEAN_TYPE, Jvm.OBJECT)) {
                file.field(Opcodes.ACC_STATIC, ResultPassing.register(i, word), word);
            }
        }
        Assembler code = file.method(0, "machine", Type.getMethodType(Jvm.MACHINE));
        pushMachine(code);
        code.areturn(Jvm.MACHINE);
        code.end();
        Address first = address(plan.routines().get(0));
        code = file.method(0, "run", Type.getMethodType(Jvm.OBJECT));
        code.iconst(0);
        code.callStatic(first.owner(), first.name(), Type.VOID_TYPE, Type.INT_TYPE);
        code.returnNothing(Jvm.OBJECT);
        code.end();
        return file;
    }

    private ClassFile writeRoutines(Type type, List<Routine> routines) {
        ClassFile file = new ClassFile(Opcodes.ACC_FINAL, type, Jvm.OBJECT);
        for (Routine routine : routines) {
            Convention convention = plan.conventions().of(routine);
            Procedure procedure =
                    procedure(Procedure.Kind.ROUTINE, routine, convention, routine.scope(), methodOf(routine));
            Frame frame = new Frame(
                    this, file.method(Opcodes.ACC_STATIC, address(routine).name(), procedure.method()), 0);
            frame.receive(convention.passed(routine.scope().parameters()), procedure.method());
            Body.write(procedure, frame);
        }
        return file;
    }

    private static Procedure procedure(
            Procedure.Kind kind, Routine routine, Convention convention, Scope scope, Type method) {
        return new Procedure(kind, routine, convention, convention.returnOf(scope.parameters()), scope.body(), method);
    }

    /** A class that holds the free variables of some code, and the variables in the order of its fields. */
    record Capture(ClassShape shape, List<Var> variables) {}

    Capture closure(Sort sort, Value.Lambda lambda, Routine routine) {
        Scope scope = lambda.scope();
        boolean recycled = lambda.once()
                && !plan.laziness().leadsToThunk(sort)
                && !plan.free().of(scope).isEmpty();
        Procedure.Kind kind = recycled ? Procedure.Kind.RECYCLED_CLOSURE : Procedure.Kind.CLOSURE;
        Convention convention = plan.conventions().of(sort);
        Procedure procedure = procedure(kind, routine, convention, scope, types.closureMethod(sort));
        return capture(
                procedure,
                types.closureBase(sort),
                Representation.ENTER,
                plan.free().of(scope),
                convention.passed(scope.parameters()));
    }

    Capture thunk(Sort sort, Scope scope, Routine routine) {
        Convention convention = plan.conventions().of(sort);
        Set<Var> free = plan.free().of(scope);
        if (!convention.isDirect()) {
            Type method = Type.getMethodType(Type.VOID_TYPE, Jvm.CONTINUATION, Type.INT_TYPE);
            Procedure procedure = procedure(Procedure.Kind.CLOSURE, routine, convention, scope, method);
            return capture(procedure, Jvm.TRACKED_THUNK, "start", free, scope.parameters());
        }
        boolean tracked = plan.laziness().isTracked(sort);
        Procedure.Kind kind = tracked ? Procedure.Kind.TRACKED_THUNK : Procedure.Kind.THUNK;
        Procedure procedure = procedure(kind, routine, convention, scope, Type.getMethodType(Jvm.OBJECT));
        Type plain = plan.laziness().isStored(sort) ? Jvm.STORED_THUNK : Jvm.THUNK;
        return capture(procedure, tracked ? Jvm.TRACKED_THUNK : plain, "compute", free, List.of());
    }

    /** A transfer that is made once the stack has unwound: to the caller with a return address, and else entirely. */
    Capture pending(Exit.Transfer transfer, Procedure from, Var returnAddress) {
        Block body = Block.of(transfer);
        Set<Var> free = new LinkedHashSet<>(plan.free().of(body));
        free.remove(returnAddress);
        Type method = Type.getMethodType(Jvm.OBJECT);
        Procedure procedure =
                new Procedure(Procedure.Kind.PENDING, from.routine(), from.convention(), returnAddress, body, method);
        return capture(procedure, Jvm.PENDING, "run", free, List.of());
    }

    private Capture capture(Procedure procedure, Type parent, String name, Set<Var> free, List<Var> parameters) {
        List<Var> variables = List.copyOf(free);
        List<ClassShape.Field> fields = new ArrayList<>();
        for (Var variable : variables) {
            boolean lazy = plan.laziness().leadsToThunk(plan.sort(variable));
            fields.add(ClassShape.Field.of(fields.size(), types.of(variable), lazy));
        }
        boolean single = fields.isEmpty()
                && !List.of(Jvm.THUNK, Jvm.STORED_THUNK, Jvm.TRACKED_THUNK).contains(parent);
        ClassShape.Supply supply = single
                ? ClassShape.Supply.SINGLE
                : procedure.kind() == Procedure.Kind.RECYCLED_CLOSURE
                        ? ClassShape.Supply.RECYCLED
                        : ClassShape.Supply.NEW;
        Type type = classes.declare(procedure.routine().name(), self -> {
            ClassShape shape = new ClassShape(self, parent, fields, supply);
            ClassFile file = shape.open(Opcodes.ACC_FINAL);
            Frame frame = new Frame(this, file.method(0, name, procedure.method()), 1);
            frame.receive(parameters, procedure.method());
            Prologue.write(new Capture(shape, variables), procedure, frame);
            Body.write(procedure, frame);
            return file;
        });
        return new Capture(new ClassShape(type, parent, fields, supply), variables);
    }
}
