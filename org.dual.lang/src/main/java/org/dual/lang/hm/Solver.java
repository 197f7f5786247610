package org.dual.lang.hm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;

/** Solves the equations of some definitions. Levels tell which variables a definition may generalize. */
public final class Solver {
    /** The level inside a top-level definition. */
    private static final int TOP = 1;
    /** Two small types are compared faster than the pairs of their parts are remembered. */
    private static final int STEPS_UNREMEMBERED = 64;

    private final Budget budget;
    private final List<Runnable> trail = new ArrayList<>();
    private Set<List<Monotype>> compared;
    private int steps;
    private int level = TOP;

    /** It throws {@link Budget.Exceeded} when it has visited as many nodes as the budget allows. */
    public Solver(Budget budget) {
        this.budget = budget;
    }

    public Monotype fresh() {
        return new Monotype(level, false);
    }

    /** A variable that equals no other type. */
    public Monotype rigid() {
        return new Monotype(level, true);
    }

    /** A variable that is never generalized. It may stand only for a former with no parts. */
    public Monotype constant() {
        return new Monotype(Monotype.CONSTANT, false);
    }

    /** Starts a local definition. */
    public void enter() {
        level++;
    }

    public void leave() {
        level--;
    }

    /** Over the declared variables, and then over the others that only the present definition knows. */
    public Scheme generalize(List<Monotype> declared, Monotype type) {
        Set<Monotype> variables = new LinkedHashSet<>(declared);
        for (Monotype variable : type.variables()) {
            if (variable.level >= level) {
                variables.add(variable);
            }
        }
        return new Scheme(List.copyOf(variables), type);
    }

    /** Keeps local definitions from generalizing the variables of a type. */
    public void pin(Monotype type) {
        for (Monotype variable : type.variables()) {
            variable.level = variable.rigid ? variable.level : TOP;
        }
    }

    public List<Monotype> freshFor(Scheme scheme) {
        return Lists.map(scheme.variables(), variable -> fresh());
    }

    public Monotype instantiate(Scheme scheme, List<Monotype> arguments) {
        if (arguments.isEmpty()) {
            return scheme.type();
        }
        Map<Monotype, Monotype> copies = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            copies.put(scheme.variables().get(i), arguments.get(i));
        }
        return copy(scheme.type(), copies);
    }

    private Monotype copy(Monotype type, Map<Monotype, Monotype> copies) {
        Monotype root = type.find();
        if (root.ground || root.isVariable()) {
            return root.ground ? root : copies.getOrDefault(root, root);
        }
        Monotype copy = copies.get(root);
        if (copy == null) {
            budget.spend(1);
            copy = Monotype.of(root.former(), Lists.map(root.parts(), part -> copy(part, copies)));
            copies.put(root, copy);
        }
        return copy;
    }

    /** Makes two types equal, or else changes nothing. The variables that it solves remember the cause. */
    public Optional<Clash> unify(Monotype expected, Monotype found, Object cause) {
        Clash clash = attempt(expected, found, cause);
        if (clash != null) {
            undo();
        }
        return Optional.ofNullable(clash);
    }

    public boolean couldUnify(Monotype one, Monotype other) {
        Clash clash = attempt(one, other, null);
        undo();
        return clash == null;
    }

    private Clash attempt(Monotype expected, Monotype found, Object cause) {
        trail.clear();
        steps = 0;
        compared = null;
        return equate(expected, found, cause);
    }

    private void undo() {
        for (int i = trail.size() - 1; i >= 0; i--) {
            trail.get(i).run();
        }
    }

    private Clash equate(Monotype expected, Monotype found, Object cause) {
        Monotype left = expected.find();
        Monotype right = found.find();
        if (left == right) {
            return null;
        }
        budget.spend(1);
        if (left.isOpen() || right.isOpen()) {
            boolean leftGives = left.isOpen() && (!right.isOpen() || left.rank <= right.rank);
            Clash.Reason reason = leftGives ? solve(left, right, cause) : solve(right, left, cause);
            return reason == null ? null : new Clash(reason, left, right, List.of());
        }
        if (left.isWrong() || right.isWrong()) {
            return null;
        }
        List<Monotype> parts = left.parts();
        if (left.isVariable()
                || left.former() != right.former()
                || parts.size() != right.parts().size()) {
            List<Object> causes = Stream.concat(expected.cause().stream(), found.cause().stream())
                    .toList();
            return new Clash(Clash.Reason.DIFFERENT, left, right, causes);
        }
        Clash clash = null;
        if (!parts.isEmpty() && isNew(left, right)) {
            for (int i = 0; clash == null && i < parts.size(); i++) {
                clash = equate(parts.get(i), right.parts().get(i), cause);
            }
        }
        return clash;
    }

    private boolean isNew(Monotype left, Monotype right) {
        if (steps++ == STEPS_UNREMEMBERED) {
            compared = new HashSet<>();
        }
        return compared == null || compared.add(List.of(left, right));
    }

    private Clash.Reason solve(Monotype variable, Monotype type, Object cause) {
        Clash.Reason reason = admit(variable, type, type.ground || type.isVariable() ? null : new HashSet<>());
        if (reason == null) {
            if (type.isOpen()) {
                type.rank = Math.max(type.rank, variable.rank + 1);
            }
            variable.solution = type;
            variable.cause = cause;
            trail.add(() -> variable.solution = null);
        }
        return reason;
    }

    /** Looks for the variable in a type, and brings the type's variables out to its level. */
    private Clash.Reason admit(Monotype variable, Monotype type, Set<Monotype> seen) {
        if (type.ground) {
            return null;
        }
        if (type.isVariable()) {
            return admitVariable(variable, type);
        }
        if (!seen.add(type)) {
            return null;
        }
        budget.spend(1);
        boolean ground = true;
        for (Monotype part : type.parts()) {
            Clash.Reason reason = admit(variable, part.find(), seen);
            if (reason != null) {
                return reason;
            }
            ground &= part.find().ground;
        }
        if (ground) {
            type.ground = true;
            trail.add(() -> type.ground = false);
        }
        return null;
    }

    private Clash.Reason admitVariable(Monotype variable, Monotype inner) {
        int before = inner.level;
        if (inner == variable) {
            return Clash.Reason.INFINITE;
        }
        if (before > variable.level && inner.rigid) {
            return Clash.Reason.ESCAPE;
        }
        if (before > variable.level) {
            inner.level = variable.level;
            trail.add(() -> inner.level = before);
        }
        return null;
    }
}
