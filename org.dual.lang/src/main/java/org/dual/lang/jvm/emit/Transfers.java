package org.dual.lang.jvm.emit;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.jvm.flow.Convention;
import org.dual.lang.jvm.flow.Form;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.flow.Sort;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.runtime.Machine;
import org.dual.lang.source.Origin;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Writes calls, jumps and demands. A tail call that may lie on a cycle counts its depth, and now and then unwinds the
 * stack to be made again from its bottom. Unwinding is by plain returns, with the call left in {@link Machine#pending}.
 */
final class Transfers {
    private final Body body;
    private final Procedure procedure;
    private final Frame frame;
    private final Assembler code;
    private final Generator generator;
    private final Plan plan;
    private final Var returnAddress;

    Transfers(Body body) {
        this.body = body;
        this.procedure = body.procedure;
        this.frame = body.frame;
        this.code = frame.code;
        this.generator = frame.generator;
        this.plan = generator.plan;
        this.returnAddress = procedure.returnAddress();
    }

    void write(Exit.Transfer transfer) {
        if (transfer instanceof Exit.Jump jump && plan.conventions().isLocal(jump.target(), returnAddress)) {
            List<Var> results = jump.arguments();
            give(
                    jump.target(),
                    index -> frame.load(results.get(index)),
                    index -> body.values.isAbsent(results.get(index)));
            return;
        }
        Convention callee = plan.conventions().calleeOf(transfer);
        Var continuation = callee.returnOf(transfer.arguments());
        if (frame.recycled != null && transfer instanceof Exit.Call && continuation == returnAddress) {
            frame.recycled.recycle(code);
        }
        if (procedure.isDirect() && !plan.conventions().isLocal(continuation, returnAddress)) {
            generator.pushMachine(code);
            frame.create(generator.pending(transfer, procedure, null));
            code.callVirtual(Jvm.MACHINE, "escape", Type.VOID_TYPE, Jvm.PENDING);
            unwind();
        } else if (continuation != returnAddress) {
            call(transfer, callee, continuation);
        } else if (transfer instanceof Exit.Call call
                && call.callee() == procedure.routine()
                && procedure.kind() == Procedure.Kind.ROUTINE) {
            loop(call);
        } else if (!callee.isDirect() || plan.calls().inOneCycle(procedure.convention(), callee)) {
            tailCall(transfer, callee);
        } else {
            call(transfer, callee, continuation);
        }
    }

    void loop(Exit.Call call) {
        Convention convention = procedure.convention();
        frame.assignAll(convention.passed(call.callee().scope().parameters()), convention.passed(call.arguments()));
        code.goTo(body.loop);
    }

    private void give(Var continuation, IntConsumer pushArgument, IntPredicate absent) {
        if (continuation != returnAddress) {
            body.labels.jump(continuation, pushArgument);
            return;
        }
        new ResultPassing(frame, procedure.convention()).give(pushArgument, absent);
        body.returns.leave(generator.types.result(procedure.convention()));
    }

    private void unwind() {
        code.returnNothing(procedure.method().getReturnType());
    }

    private void tailCall(Exit.Transfer transfer, Convention callee) {
        boolean counted = frame.depthSlot != Frame.ABSENT;
        boolean checked =
                counted && (!(transfer instanceof Exit.Call) || plan.calls().isCyclic(callee));
        Label tooDeep = new Label();
        if (checked) {
            code.load(frame.depthSlot, Type.INT_TYPE);
            code.iconst(Machine.TAIL_DEPTH);
            code.ificmpge(tooDeep);
        }
        body.returns.leave(invoke(transfer, callee, counted, Set.of()));
        if (checked) {
            code.mark(tooDeep);
            generator.pushMachine(code);
            frame.create(generator.pending(transfer, procedure, returnAddress));
            code.put(Jvm.MACHINE, "pending", Jvm.PENDING);
            unwind();
        }
    }

    /** Calls direct code, and goes on with what it returns. */
    private void call(Exit.Transfer transfer, Convention callee, Var continuation) {
        Type result = invoke(transfer, callee, false, body.labels.liveAt(continuation));
        boolean last = continuation == returnAddress;
        boolean bounces = plan.calls().isCyclic(callee);
        boolean escapes = plan.calls().mayEscape(callee);
        if (bounces || (escapes && !last)) {
            awaitResult(result, bounces, escapes);
        }
        if (last) {
            body.returns.leave(result);
            return;
        }
        IntConsumer pushResult = new ResultPassing(frame, callee).take(result);
        if (plan.conventions().isLabel(continuation)) {
            body.labels.jump(continuation, pushResult);
            return;
        }
        List<Var> results = Lists.map(callee.results(), plan.flow()::variable);
        for (int i = 0; i < results.size(); i++) {
            pushResult.accept(i);
            frame.store(results.get(i));
        }
        write(new Exit.Jump(continuation, results));
    }

    /** If the callee came back only to unwind, finishes its tail calls or unwinds further. */
    private void awaitResult(Type result, boolean bounces, boolean escapes) {
        Label done = new Label();
        jumpUnlessPending(done);
        if (bounces) {
            code.drop(result);
            generator.pushMachine(code);
            code.callVirtual(Jvm.MACHINE, "settle", Jvm.OBJECT);
            if (escapes) {
                Label settled = new Label();
                jumpUnlessPending(settled);
                unwind();
                code.mark(settled);
            }
            code.convert(Jvm.OBJECT, result);
        } else {
            unwind();
        }
        code.mark(done);
    }

    private void jumpUnlessPending(Label target) {
        generator.pushMachine(code);
        code.get(Jvm.MACHINE, "pending", Jvm.PENDING);
        code.ifnull(target);
    }

    /** Makes the JVM call, and gives the type of what it leaves on the stack. */
    private Type invoke(Exit.Transfer transfer, Convention callee, boolean counted, Set<Var> live) {
        if (transfer instanceof Exit.Call call) {
            Type method = generator.methodOf(call.callee());
            pushArguments(callee.passed(call.arguments()), method, counted, live);
            Generator.Address address = generator.address(call.callee());
            code.callStatic(address.owner(), address.name(), method.getReturnType(), method.getArgumentTypes());
            return method.getReturnType();
        }
        if (transfer instanceof Exit.Jump jump) {
            Sort sort = plan.sort(jump.target());
            Type base = generator.types.closureBase(sort);
            Type method = generator.types.closureMethod(sort);
            guard(jump, base);
            frame.load(jump.target(), base);
            pushArguments(callee.passed(jump.arguments()), method, counted, live);
            code.callVirtual(base, Representation.ENTER, method.getReturnType(), method.getArgumentTypes());
            return method.getReturnType();
        }
        if (callee.isDirect()) {
            force((Exit.Force) transfer, live);
            return Jvm.OBJECT;
        }
        Type method = Type.getMethodType(Type.VOID_TYPE, Jvm.OBJECT, Jvm.CONTINUATION, Type.INT_TYPE);
        generator.pushHeap(code);
        pushArguments(transfer.operands(), method, counted, live);
        code.callVirtual(Jvm.HEAP, "demand", Type.VOID_TYPE, method.getArgumentTypes());
        return Type.VOID_TYPE;
    }

    private void pushArguments(List<Var> arguments, Type method, boolean counted, Set<Var> live) {
        Type[] parameters = method.getArgumentTypes();
        for (int i = 0; i < arguments.size(); i++) {
            frame.load(arguments.get(i), parameters[i]);
        }
        if (counted) {
            code.load(frame.depthSlot, Type.INT_TYPE);
            code.iconst(1);
            code.add(Type.INT_TYPE);
        } else if (parameters.length > arguments.size()) {
            code.iconst(0);
        }
        frame.clearAllBut(live::contains);
    }

    private void guard(Exit.Jump jump, Type base) {
        Sort sort = plan.sort(jump.target());
        if (sort.isOnly(Form.CLOSURE)) {
            return;
        }
        Label closure = new Label();
        frame.load(jump.target(), Jvm.OBJECT);
        code.instanceOf(base);
        code.ifne(closure);
        frame.load(jump.target(), Jvm.OBJECT);
        if (sort.has(Form.FREE_NAME) && jump.guard().isPresent()) {
            frame.load(jump.arguments().get(0), Jvm.OBJECT);
        } else {
            code.aconst(null);
        }
        generator.pushSite(code, jump.guard().orElse(Origin.NONE));
        code.callStatic(Jvm.ENDING, "atJump", Jvm.ENDING, Jvm.OBJECT, Jvm.OBJECT, Type.INT_TYPE);
        code.athrow();
        code.mark(closure);
    }

    /** Written out at each demand, so that the JIT compiler learns which thunks come here. */
    private void force(Exit.Force force, Set<Var> live) {
        frame.load(force.shared());
        frame.clearAllBut(live::contains);
        if (!plan.sort(force.shared()).has(Form.THUNK)) {
            return;
        }
        Label done = new Label();
        Label evaluated = new Label();
        generator.types.usualValue(plan.sort(force.shared())).ifPresent(type -> code.jumpIfInstance(type, done));
        code.dup();
        code.instanceOf(Jvm.THUNK);
        code.ifeq(done);
        code.checkcast(Jvm.THUNK);
        code.dup();
        code.get(Jvm.THUNK, "value", Jvm.OBJECT);
        code.ifnonnull(evaluated);
        code.callVirtual(Jvm.THUNK, "compute", Jvm.OBJECT);
        code.goTo(done);
        code.mark(evaluated);
        code.get(Jvm.THUNK, "value", Jvm.OBJECT);
        code.mark(done);
    }
}
