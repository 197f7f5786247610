package org.dual.lang.jvm;

import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Name;
import org.dual.lang.jvm.emit.Generator;
import org.dual.lang.jvm.emit.Supervision;
import org.dual.lang.jvm.flow.Plan;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.lower.Lowering;
import org.dual.lang.jvm.optimize.Optimizer;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.Origin;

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
        Routine start = Lowering.of(invocation.program(), invocation.entry(), invocation.arguments(), inputs);
        return new Generator(Plan.of(Optimizer.run(start)), packageName, supervision, sites);
    }
}
