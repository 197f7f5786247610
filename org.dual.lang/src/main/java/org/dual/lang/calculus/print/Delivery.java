package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;

/**
 * A command read in direct style: an expression, and the consumer that gets its value.
 *
 * @param arguments those that the expression shows
 * @param selections the destructors that its value goes through, each written {@code #D(a)}
 */
record Delivery(Form form, Command command, List<Term> arguments, List<Term.Structure> selections, Term consumer) {
    enum Form {
        /** {@code <v || e>}. */
        TERM,
        /** {@code f(a, e)}. */
        CALL,
        /** {@code <f || a . unwrap(e)>}. */
        APPLICATION
    }

    static Optional<Delivery> of(Command command) {
        if (command instanceof Command.Call call) {
            List<Term> terms = call.arguments();
            return terms.isEmpty() || Lists.last(terms).side() != Side.CONSUMER
                    ? Optional.empty()
                    : Optional.of(selecting(Form.CALL, call, Lists.withoutLast(terms), Lists.last(terms)));
        }
        if (!(command instanceof Command.Cut cut)) {
            return Optional.empty();
        }
        List<Term> stack = new ArrayList<>();
        Term rest = cut.consumer();
        while (rest instanceof Term.Structure call && call.xtor().owner() == Core.FUNCTION) {
            stack.add(call.arguments().get(0));
            rest = call.arguments().get(1);
        }
        if (rest instanceof Term.Structure last
                && !stack.isEmpty()
                && isUnwrap(last.xtor())
                && cut.producer() instanceof Name) {
            return Optional.of(
                    selecting(Form.APPLICATION, cut, stack, last.arguments().get(0)));
        }
        return Optional.of(selecting(Form.TERM, cut, List.of(), cut.consumer()));
    }

    /** Only by value is an argument's consumer sure to wait for the expression. */
    private static Delivery selecting(Form form, Command command, List<Term> arguments, Term consumer) {
        List<Term.Structure> selections = new ArrayList<>();
        Term rest = consumer;
        while (rest instanceof Term.Structure request
                && isSelector(request.xtor())
                && (request.discipline() == Discipline.VALUE || (form == Form.TERM && selections.isEmpty()))) {
            selections.add(request);
            rest = Lists.last(request.arguments());
        }
        return new Delivery(form, command, arguments, selections, rest);
    }

    /** Whether the consumer is that of a cut. */
    boolean isPlain() {
        return form == Form.TERM && selections.isEmpty();
    }

    static boolean isUnwrap(Xtor xtor) {
        return Family.memberOf(xtor.owner())
                .filter(member -> member.family() == Family.TO_NEG)
                .isPresent();
    }

    /** A declared destructor whose last part is an output. */
    static boolean isSelector(Xtor xtor) {
        return Character.isUpperCase(xtor.text().codePointAt(0))
                && xtor.hidden().isEmpty()
                && !xtor.fields().isEmpty()
                && Lists.last(xtor.fields()).side() == Side.CONSUMER;
    }

    /**
     * The commands that follow, if the consumer can be written as the rest of a {@code let} or a {@code case}. Where it
     * is an argument, that takes a discipline at which the expression is sure to run first.
     */
    List<Command> sequels() {
        if (!isPlain() && consumer.discipline() != Discipline.VALUE) {
            return List.of();
        }
        if (consumer instanceof Term.Match match) {
            return Lists.map(match.branches(), branch -> branch.body());
        }
        return consumer instanceof Term.Mu mu ? List.of(mu.body()) : List.of();
    }
}
