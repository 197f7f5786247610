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
 */
record Delivery(Form form, Command command, List<Term> arguments, Term consumer) {
    enum Form {
        /** {@code <v || e>}. */
        TERM,
        /** {@code f(a, e)}. */
        CALL,
        /** {@code <f || a . unwrap(e)>}. */
        APPLICATION,
        /** {@code <v || D(a, e)>}. */
        SELECTION
    }

    static Optional<Delivery> of(Command command) {
        if (command instanceof Command.Call call) {
            return endingInConsumer(Form.CALL, call, call.arguments());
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
        if (rest instanceof Term.Structure last) {
            if (!stack.isEmpty() && isUnwrap(last.xtor()) && cut.producer() instanceof Name) {
                return Optional.of(new Delivery(
                        Form.APPLICATION, cut, stack, last.arguments().get(0)));
            }
            if (stack.isEmpty() && isSelector(last.xtor())) {
                return endingInConsumer(Form.SELECTION, cut, last.arguments());
            }
        }
        return Optional.of(new Delivery(Form.TERM, cut, List.of(), cut.consumer()));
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

    private static Optional<Delivery> endingInConsumer(Form form, Command command, List<Term> terms) {
        return terms.isEmpty() || Lists.last(terms).side() != Side.CONSUMER
                ? Optional.empty()
                : Optional.of(new Delivery(form, command, Lists.withoutLast(terms), Lists.last(terms)));
    }

    /**
     * The commands that follow, if the consumer can be written as the rest of a {@code let} or a {@code case}. Where it
     * is an argument, that takes a discipline at which the expression is sure to run first.
     */
    List<Command> sequels() {
        if (form != Form.TERM && consumer.discipline() != Discipline.VALUE) {
            return List.of();
        }
        if (consumer instanceof Term.Match match) {
            return Lists.map(match.branches(), branch -> branch.body());
        }
        return consumer instanceof Term.Mu mu ? List.of(mu.body()) : List.of();
    }
}
