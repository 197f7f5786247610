package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.print.Printer.Annotations;
import org.dual.lang.calculus.print.Sketch;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.Span;

/**
 * What a stepper shows of one moment. Its size is bounded, however large the state is.
 *
 * @param index how many steps have been taken
 * @param rule the rule that fires next; empty at the end
 * @param command the redex, or at the end the command in the eye of the heap
 * @param span the source of that command
 * @param cut its two sides, if it is a cut
 * @param demand the source of the command that asks for a shared name, if one does
 * @param heap the bindings nearest to the redex, oldest first
 * @param hiddenBindings how many more there are
 * @param entered the definition whose body was just entered
 */
public record View(
        long index,
        Optional<Rule> rule,
        Doc command,
        Optional<Span> span,
        Optional<Sides> cut,
        Optional<Span> demand,
        List<Binding> heap,
        int hiddenBindings,
        Output output,
        Optional<String> entered,
        Optional<Outcome> outcome) {
    private static final int BINDINGS = 24;

    /** The parts of a cut. */
    public record Sides(Doc producer, Discipline discipline, Doc consumer) {}

    /** A binding of discipline need, or of discipline co-need. */
    public record Binding(Token name, Discipline discipline, Doc term, Status status, Optional<Span> span) {}

    /** The part of a binding in the next step. */
    public enum Status {
        /** It stays in the heap around the redex. */
        WAITING,
        /** Its name is asked for, so its cut is the redex. */
        DEMANDED,
        /** It was made after the demanded one, and so is part of that one's continuation. */
        CAPTURED
    }

    /** Wants a {@link DeepStack}, to find the source of deep commands. */
    public static View of(Snapshot snapshot) {
        State state = snapshot.state();
        HeapContext around = snapshot.step().map(Transition.Step::heap).orElse(state.heap());
        Command redex = snapshot.step().map(Transition.Step::redex).orElse(state.eye());
        Sketch sketch = sketchFor(snapshot, Sketch.Detail.NORMAL);

        int inRedex = Math.min(state.heap().size() - around.size(), BINDINGS);
        List<HeapContext.Binding> waiting = around.newest(BINDINGS - inRedex);
        List<Binding> heap = new ArrayList<>();
        waiting.forEach(binding -> heap.add(bind(snapshot, sketch, binding, Status.WAITING)));
        Doc command = sketch.command(redex);
        Optional<Sides> sides = redex instanceof Command.Cut cut
                ? Optional.of(new Sides(sketch.term(cut.producer()), cut.discipline(), sketch.term(cut.consumer())))
                : Optional.empty();
        List<HeapContext.Binding> later = state.heap().newest(state.heap().size() - around.size());
        for (int i = 0; i < inRedex; i++) {
            heap.add(bind(snapshot, sketch, later.get(i), i == 0 ? Status.DEMANDED : Status.CAPTURED));
        }
        return new View(
                snapshot.index(),
                snapshot.step().map(Transition.Step::rule),
                command,
                snapshot.span(redex.origin()),
                sides,
                inRedex > 0 ? snapshot.span(state.eye().origin()) : Optional.empty(),
                List.copyOf(heap),
                state.heap().size() - heap.size(),
                snapshot.output(),
                snapshot.entered().map(Signature::text),
                snapshot.outcome());
    }

    /** The bindings of one discipline. */
    public List<Binding> bindings(Discipline discipline) {
        return heap.stream()
                .filter(binding -> binding.discipline() == discipline)
                .toList();
    }

    /** How the run ended, in one line. */
    public Optional<String> ending() {
        return outcome.map(end -> {
            if (end instanceof Outcome.Finished finished) {
                return finished.summary();
            }
            return end instanceof Outcome.Failed failed ? "failed: " + failed.message() : "out of fuel";
        });
    }

    /** A sketch in which the free names of the run keep their own texts. */
    public static Sketch sketchFor(Snapshot snapshot, Sketch.Detail detail) {
        // In the small calculus all cuts have one discipline, which is not written.
        Sketch sketch = new Sketch(
                detail, snapshot.invocation().program().uniform() ? Annotations.NONE : Annotations.DISCIPLINES);
        for (Term argument : snapshot.invocation().arguments()) {
            if (argument instanceof Name free) {
                sketch.bind(free);
            }
        }
        return sketch;
    }

    private static Binding bind(Snapshot snapshot, Sketch sketch, HeapContext.Binding binding, Status status) {
        Doc term = sketch.term(binding.term());
        return new Binding(
                sketch.bind(binding.name()),
                binding.name().discipline(),
                term,
                status,
                snapshot.span(binding.origin()));
    }
}
