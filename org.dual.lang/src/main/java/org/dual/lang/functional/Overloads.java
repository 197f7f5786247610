package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.functional.translate.Equatable;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Solver;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.eclipse.emf.ecore.EObject;

/** The uses of overloaded built-ins in a group of definitions. They are decided last, at {@code Int} if nothing says. */
final class Overloads {
    private record Use(BodyInference inference, EObject node, String text, Builtin builtin, Monotype operand) {}

    private static final List<Builtin> STRUCTURAL = List.of(Builtin.EQ, Builtin.NE, Builtin.SHOW);

    private final Solver solver;
    private final List<Use> uses = new ArrayList<>();

    Overloads(Solver solver) {
        this.solver = solver;
    }

    void add(BodyInference inference, EObject node, String text, Builtin builtin, Monotype operand) {
        if (inference.definitions.depth() > 0) {
            solver.pin(operand);
        }
        uses.add(new Use(inference, node, text, builtin, operand));
    }

    /** The variables are those that the definitions will be general in. Any other that is left stands for {@code 1}. */
    void resolve(Supplier<Set<Monotype>> general) {
        for (Use use : uses) {
            if (use.operand().isOpen()) {
                solver.unify(use.operand(), Monotypes.INT, use.node());
            }
        }
        for (Use use : uses) {
            Optional<Diagnostic> fault = fault(use, general);
            if (fault.isPresent()
                    && use.inference().isNewMistake(List.of(use.operand().find()))) {
                use.inference().report.add(fault.get());
            }
        }
    }

    /** Reports at once an operand that is already known not to do, so that the other is not blamed for differing. */
    static boolean isRefused(BodyInference inference, EObject node, String text, Builtin builtin, Monotype operand) {
        if (operand.isOpen() || operand.isWrong() || STRUCTURAL.contains(builtin)) {
            return false;
        }
        Optional<Diagnostic> fault = fault(new Use(inference, node, text, builtin, operand), Set::of);
        fault.ifPresent(error -> inference.mismatch(() -> error, List.of(node), true));
        return fault.isPresent();
    }

    private static Optional<Diagnostic> fault(Use use, Supplier<Set<Monotype>> general) {
        Monotype operand = use.operand();
        if (operand.former() instanceof Primitive primitive
                && use.builtin().at(primitive).isPresent()) {
            return Optional.empty();
        }
        if (!STRUCTURAL.contains(use.builtin())) {
            String types = use.builtin().overloads().stream()
                    .map(row -> "`" + row.input(0).orElseThrow().text() + "`")
                    .collect(Collectors.joining(", "));
            boolean joining = use.builtin() == Builtin.ADD && operand.former() == Primitive.STRING;
            return error(
                    use,
                    "does not work on",
                    joining ? "strings are joined by `++`" : "it works on " + types.replaceFirst(", (?!.*,)", " and "));
        }
        Monotypes.requireModest(operand);
        if (operand.variables().stream()
                .anyMatch(variable -> !variable.isOpen() || general.get().contains(variable))) {
            String remedy = use.builtin() == Builtin.SHOW ? "a function that shows it" : "a function that compares it";
            return error(
                    use,
                    "needs a type that is fully known, and here it is",
                    "annotate the type in full, or take " + remedy + " as a parameter");
        }
        return use.builtin() == Builtin.SHOW
                ? Optional.empty()
                : Equatable.obstacleIn(operand)
                        .flatMap(obstacle -> error(use, "does not work on", "it cannot compare " + obstacle));
    }

    private static Optional<Diagnostic> error(Use use, String predicate, String help) {
        String message = "`" + use.text() + "` " + predicate + " `"
                + use.inference().text().of(use.operand()) + "`";
        return Optional.of(new Diagnostic(Code.TYPE_MISMATCH, Spans.of(use.node()), message).withHelp(help));
    }
}
