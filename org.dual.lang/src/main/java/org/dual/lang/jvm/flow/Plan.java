package org.dual.lang.jvm.flow;

import java.util.List;
import org.dual.lang.jvm.ir.FreeVariables;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Var;

/** All that is known about an optimized program. Its first routine is the start. */
public record Plan(
        List<Routine> routines,
        Flow flow,
        FreeVariables free,
        Conventions conventions,
        CallGraph calls,
        Laziness laziness) {

    public static Plan of(List<Routine> routines) {
        return of(routines, new Flow(routines));
    }

    public static Plan of(List<Routine> routines, Flow flow) {
        FreeVariables free = new FreeVariables();
        Conventions conventions = new Conventions(routines, flow, free);
        CallGraph calls = new CallGraph(routines, flow, free, conventions);
        Laziness laziness = new Laziness(routines, flow, free, conventions, calls);
        return new Plan(routines, flow, free, conventions, calls, laziness);
    }

    public Sort sort(Var variable) {
        return flow.sort(variable);
    }
}
