package org.dual.lang.strictness;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.transform.Focus;
import org.dual.lang.transform.Shrinker;

/**
 * Makes by-need places by-value where they are surely demanded before any effect, jump or failure could tell, or are
 * cheap and cannot fail. Every run prints the same lines and ends the same way, if all inputs of its entry are given:
 * a free variable ends a run where it is used, which makes even an addition an effect.
 */
public final class Strictness {
    /** A parameter that is by value makes its uses cheap, so one round opens the way for another. */
    private static final int MOST_ROUNDS = 4;

    private Strictness() {}

    /**
     * The program with flat patterns, optimized and focused.
     *
     * @param entries the definitions that are called from outside, which keep their signatures
     */
    public static Program of(Program program, Predicate<Signature> entries) {
        if (program.untyped() || !hasTerm(program, Places::isPlace)) {
            return program;
        }
        Program current = Focus.of(program).mapBodies(Shrinker::of);
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            Purity purity = new Purity(current);
            Cheapness cheapness = new Cheapness(current, purity, entries);
            ByValue pass = new ByValue(cheapness, new Demands(current, purity, cheapness, entries));
            current = pass.program(current).mapBodies(Shrinker::of);
            changed = pass.changed();
        }
        return current;
    }

    /** For a whole file: the definitions that no other calls are its entries, and so is {@code main}. */
    public static Program of(Program program) {
        Set<Signature> called = new HashSet<>();
        for (Definition definition : program.definitions()) {
            Demands.callees(definition.body()).stream()
                    .filter(callee -> callee != definition.signature())
                    .forEach(called::add);
        }
        return of(program, signature -> signature.text().equals("main") || !called.contains(signature));
    }

    /**
     * Whether a focused program has terms by co-need, and runs the same if they are by value. Co-need shares the work of
     * a consumer between its entries, so only a second entry can show it.
     */
    public static boolean coneedIsValue(Program program) {
        return !program.untyped()
                && hasTerm(program, term -> term.discipline() == Discipline.CONEED)
                && new Purity(program).returnsOnce();
    }

    private static boolean hasTerm(Program program, Predicate<Term> wanted) {
        boolean[] found = {false};
        Walker search = new Walker() {
            @Override
            public void term(Term term) {
                found[0] = found[0] || wanted.test(term);
                if (!found[0]) {
                    super.term(term);
                }
            }
        };
        for (Definition definition : program.definitions()) {
            search.command(definition.body());
        }
        return found[0];
    }
}
