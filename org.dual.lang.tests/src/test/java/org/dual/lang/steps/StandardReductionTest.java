package org.dual.lang.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.dual.lang.calculus.AlphaEquality;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Values;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.run.Invocation;
import org.dual.lang.testing.generated.ProgramGenerator;
import org.dual.lang.transform.Focus;
import org.junit.jupiter.api.Test;

/** The machine against the paper's rules read naively: try every rule inside every heap context. */
class StandardReductionTest {
    private static final int PROGRAMS = 80;
    private static final int STEPS = 150;
    private static final int LARGEST = 2000;

    private record Reduction(Rule rule, Command result) {}

    @Test
    void takesTheOneStepThatThePaperAllows() {
        Set<Rule> seen = EnumSet.noneOf(Rule.class);
        for (long seed = 0; seed < PROGRAMS; seed++) {
            Program program = Focus.of(ProgramGenerator.program(seed));
            Signature main = program.find("main").orElseThrow().signature();
            String where = "seed " + seed;
            StepEngine.watch(Invocation.open(program, main, OptionalLong.of(STEPS)), moment -> {
                if (moment.index() < STEPS && isSmall(moment.state().command())) {
                    compare(moment, where + ", step " + moment.index());
                    moment.step().ifPresent(step -> seen.add(step.rule()));
                }
            });
        }
        assertEquals(EnumSet.allOf(Rule.class), seen);
    }

    /** The naive reading walks terms as trees, and those can grow exponentially. */
    private static boolean isSmall(Command command) {
        int[] nodes = {0};
        new Walker() {
            @Override
            public void term(Term term) {
                if (nodes[0]++ < LARGEST) {
                    super.term(term);
                }
            }
        }.command(command);
        return nodes[0] < LARGEST;
    }

    private static void compare(Snapshot moment, String where) {
        List<Reduction> allowed = reductions(moment.state().command());
        Optional<Transition.Step> taken = moment.step().filter(step -> step.redex() instanceof Command.Cut);
        assertEquals(
                Lists.map(allowed, Reduction::rule),
                taken.map(Transition.Step::rule).stream().toList(),
                where);
        taken.ifPresent(step -> assertTrue(
                AlphaEquality.holds(allowed.get(0).result(), step.next().command()), where));
    }

    private static List<Reduction> reductions(Command command) {
        List<Reduction> found = new ArrayList<>();
        if (!(command instanceof Command.Cut cut)) {
            return found;
        }
        Term v = cut.producer();
        Term e = cut.consumer();
        boolean both = Values.isSubstitutable(v) && Values.isSubstitutable(e);
        if (v instanceof Term.Mu mu && cut.discipline() == Discipline.CONEED) {
            if (both && !(e instanceof Name)) {
                found.add(new Reduction(Rule.BETA_MU_CONEED, Substitution.of(mu.binder(), e, mu.body())));
            }
            found.addAll(inside(mu, cut));
        } else if (v instanceof Term.Mu mu && Values.isSubstitutable(e)) {
            found.add(new Reduction(Rule.BETA_MU, Substitution.of(mu.binder(), e, mu.body())));
        }
        if (e instanceof Term.Mu mu && cut.discipline() == Discipline.NEED) {
            if (both && !(v instanceof Name)) {
                found.add(new Reduction(Rule.BETA_MU_TILDE_NEED, Substitution.of(mu.binder(), v, mu.body())));
            }
            found.addAll(inside(mu, cut));
        } else if (e instanceof Term.Mu mu && Values.isSubstitutable(v)) {
            found.add(new Reduction(Rule.BETA_MU_TILDE, Substitution.of(mu.binder(), v, mu.body())));
        }
        matched(Rule.BETA_P, v, e).ifPresent(found::add);
        matched(Rule.BETA_Q, e, v).ifPresent(found::add);
        return found;
    }

    private static Optional<Reduction> matched(Rule rule, Term one, Term other) {
        return one instanceof Term.Structure structure && other instanceof Term.Match match
                ? match.branchFor(structure.xtor())
                        .map(branch -> new Reduction(rule, Substitution.enter(branch, structure)))
                : Optional.empty();
    }

    private static List<Reduction> inside(Term.Mu binding, Command.Cut cut) {
        Term bound = cut.term(binding.side().flip());
        return Lists.map(
                reductions(binding.body()),
                inner -> new Reduction(
                        inner.rule(), Command.Cut.let(binding.binder(), bound, inner.result(), cut.origin())));
    }
}
