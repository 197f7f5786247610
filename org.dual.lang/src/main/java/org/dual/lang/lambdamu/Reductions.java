package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;

/** The reductions of λμμ̃ with no strategy: any redex, anywhere in a command, with anything substituted. */
final class Reductions {
    /** A reduct, and the name of the rule that gave it. */
    record Step(String rule, Command result) {}

    private record Redex(String rule, Supplier<Command> contract) {}

    private final Map<Signature, Command> bodies;

    Reductions(Program program) {
        bodies = program.bodies();
    }

    /** The step at a command's redex of the given number, counted from the outside in, if it has so many. */
    Optional<Step> step(Command command, int number) {
        Contractor contractor = new Contractor(number);
        Command result = contractor.command(command);
        return Optional.ofNullable(contractor.rule).map(rule -> new Step(rule, result));
    }

    private List<Redex> redexesAtTop(Command command) {
        if (command instanceof Command.Call call) {
            return List.of(new Redex("call", () -> Substitution.enter(bodies.get(call.callee()), call)));
        }
        Command.Cut cut = (Command.Cut) command;
        List<Redex> redexes = new ArrayList<>();
        for (Side side : Side.values()) {
            Term other = cut.term(side.flip());
            if (cut.term(side) instanceof Term.Mu mu) {
                redexes.add(new Redex(
                        side.pick("beta-mu", "beta-mu~"), () -> Substitution.of(mu.binder(), other, mu.body())));
            } else if (cut.term(side) instanceof Term.Structure structure && other instanceof Term.Match match) {
                match.branchFor(structure.xtor())
                        .map(branch ->
                                new Redex(side.pick("beta-p", "beta-q"), () -> Substitution.enter(branch, structure)))
                        .ifPresent(redexes::add);
            }
        }
        return redexes;
    }

    /** Contracts one redex, and shares all that is off the path to it. */
    private final class Contractor extends Rewriter {
        private int toSkip;
        private String rule;

        Contractor(int toSkip) {
            this.toSkip = toSkip;
        }

        @Override
        public Command command(Command command) {
            if (rule != null) {
                return command;
            }
            List<Redex> redexes = redexesAtTop(command);
            if (toSkip < redexes.size()) {
                rule = redexes.get(toSkip).rule();
                return redexes.get(toSkip).contract().get();
            }
            toSkip -= redexes.size();
            return super.command(command);
        }

        @Override
        public Term term(Term term) {
            if (rule != null) {
                return term;
            }
            Term rewritten = super.term(term);
            return rule == null ? term : rewritten;
        }
    }
}
