package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Term;
import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.rows.Effect;
import org.dual.lang.runtime.rows.IntRows;
import org.dual.lang.source.Origin;

/**
 * What one side of a law does in a context.
 *
 * @param ending empty if the run was cut off or got stuck, which says nothing about what would have followed
 */
public record Observation(List<String> printed, Optional<String> ending) {

    private static final int LINES_SHOWN = 12;

    /** Runs a side, and grows the context wherever the run goes. */
    public static Observation of(Command side, ClosingContext context, Theory theory, long budget) {
        Work work = new Work(budget);
        Reducer reducer = new Reducer(theory, work, new Derivation(false));
        List<String> printed = new ArrayList<>();
        try {
            Configuration state = reducer.run(reducer.reduce(context.start(side)));
            while (state.eye() instanceof Command.Call call) {
                Command next = context.fill(call.callee())
                        .map(body -> work.enter(body, call))
                        .orElse(null);
                if (next == null) {
                    Builtin builtin = Builtin.of(call.callee()).orElse(null);
                    List<Object> inputs = builtin == null
                            ? null
                            : Reducer.inputsOf(builtin, call).orElse(null);
                    if (inputs == null) {
                        break;
                    }
                    if (builtin != Builtin.PRINT) {
                        return new Observation(printed, failure(builtin, inputs));
                    }
                    printed.add((String) inputs.get(0));
                    next = new Command.Cut(ClosingContext.unit(), Lists.last(call.arguments()), Origin.NONE);
                }
                state = reducer.run(reducer.reduce(state.heap(), next));
            }
            boolean ended = state.eye() instanceof Command.Cut cut && cut.consumer() == context.done();
            return new Observation(printed, ended ? Optional.of("ends") : Optional.empty());
        } catch (Budget.Exceeded e) {
            return new Observation(printed, Optional.empty());
        }
    }

    /** State, input and files are never touched here, so at those the run is cut off. */
    private static Optional<String> failure(Builtin builtin, List<Object> inputs) {
        try {
            if (builtin.effect() == Effect.END || builtin.effect() == Effect.FAILURE) {
                builtin.apply(null, inputs);
            }
            return Optional.empty();
        } catch (Ending failure) {
            boolean divides = failure.getMessage().equals(IntRows.DIVISION_BY_ZERO);
            return Optional.of(divides ? "divides by zero" : "fails with " + quote(failure.getMessage()));
        }
    }

    /** Whether the two are different for certain, however a run that was cut off might go on. */
    public boolean differsFrom(Observation other) {
        int common = agreement(other);
        boolean goesOn = common < printed.size();
        boolean otherGoesOn = common < other.printed.size();
        boolean bothKnown = (goesOn || ending.isPresent()) && (otherGoesOn || other.ending.isPresent());
        return bothKnown && (goesOn || otherGoesOn || !ending.equals(other.ending));
    }

    /** In words, with the lines around the first that differs from the other's. */
    String against(Observation other) {
        int from = Math.max(0, agreement(other) - LINES_SHOWN / 2);
        int to = Math.min(printed.size(), from + LINES_SHOWN);
        String lines = (from > 0 ? "..., " : "")
                + String.join(", ", Lists.map(printed.subList(from, to), Observation::quote))
                + (to < printed.size() ? ", ..." : "");
        return "prints " + (printed.isEmpty() ? "nothing" : lines)
                + ending.map(" and "::concat).orElse("");
    }

    private int agreement(Observation other) {
        int common = 0;
        while (common < Math.min(printed.size(), other.printed.size())
                && printed.get(common).equals(other.printed.get(common))) {
            common++;
        }
        return common;
    }

    private static String quote(Object text) {
        return Brief.of(new Term.Literal(text));
    }
}
