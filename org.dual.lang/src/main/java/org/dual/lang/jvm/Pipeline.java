package org.dual.lang.jvm;

import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.jvm.emit.Generator;
import org.dual.lang.jvm.emit.Supervision;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.lower.Lowering;
import org.dual.lang.jvm.optimize.Optimizer;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.Origin;
import org.dual.lang.strictness.Strictness;
import org.dual.lang.transform.Reachable;

/** The way from a focused program to classes. Call it on a {@link DeepStack}. */
final class Pipeline {
    private Pipeline() {}

    /** Inputs stand for some of the invocation's free names. The origins of failures are appended to {@code sites}. */
    static Generator compile(
            Invocation invocation,
            Map<Name, Value.Argument> inputs,
            String packageName,
            Supervision supervision,
            List<Origin> sites) {
        Signature entry = invocation.entry();
        Program program = invocation.program();
        boolean coneedByValue = false;
        if (isClosed(invocation, inputs)) {
            program = Strictness.of(Reachable.from(program, entry::equals, type -> true), entry::equals);
            coneedByValue =
                    invocation.arguments().stream().noneMatch(argument -> argument.discipline() == Discipline.CONEED)
                            && Strictness.coneedIsValue(program);
        }
        Routine start = Lowering.of(program, entry, invocation.arguments(), inputs, coneedByValue);
        return new Generator(Plan.of(Optimizer.run(start)), packageName, supervision, sites);
    }

    private static boolean isClosed(Invocation invocation, Map<Name, Value.Argument> inputs) {
        for (Term argument : invocation.arguments()) {
            if (argument instanceof Name name
                    && name.side() == Side.PRODUCER
                    && (!inputs.containsKey(name) || inputs.get(name).optional())) {
                return false;
            }
        }
        return true;
    }
}
