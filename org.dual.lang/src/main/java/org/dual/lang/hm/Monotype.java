package org.dual.lang.hm;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A type under inference: a variable, or a former with its parts. Types share their parts, so they are compared by
 * identity and may be exponentially large as trees. Every question is answered for what the type has been solved to.
 */
public final class Monotype {
    /** The type of something whose error has been reported. It agrees with every type. */
    public static final Monotype WRONG = of(new Object());

    /** The level of a variable that is never generalized and never stands for a type with parts. */
    static final int CONSTANT = 0;

    private final Object former;
    private final List<Monotype> parts;
    final boolean rigid;
    Monotype solution;
    Object cause;
    int level;
    int rank;
    /** Known to hold no variable but constants, so that no walk need enter it. */
    boolean ground;

    private Monotype(Object former, List<Monotype> parts) {
        this.former = former;
        this.parts = parts;
        this.rigid = false;
        this.ground = true;
        for (Monotype part : parts) {
            ground &= part.ground;
        }
    }

    Monotype(int level, boolean rigid) {
        this.former = null;
        this.parts = List.of();
        this.level = level;
        this.rigid = rigid;
        this.ground = level == CONSTANT;
    }

    /** Formers are compared by identity. */
    public static Monotype of(Object former, List<Monotype> parts) {
        return new Monotype(former, List.copyOf(parts));
    }

    public static Monotype of(Object former) {
        return new Monotype(former, List.of());
    }

    /** The representative of all types that have been made equal to this variable. */
    public Monotype find() {
        Monotype root = this;
        while (root.solution != null) {
            root = root.solution;
        }
        return root;
    }

    /** Null for a variable. */
    public Object former() {
        return find().former;
    }

    public List<Monotype> parts() {
        return find().parts;
    }

    public boolean isVariable() {
        return former() == null;
    }

    /** Whether it is a variable that may still become any type. */
    public boolean isOpen() {
        return isVariable() && !find().rigid;
    }

    public boolean isWrong() {
        return find() == WRONG;
    }

    /** What was given with the equation that made this variable what it is. */
    public Optional<Object> cause() {
        Monotype last = this;
        while (last.solution != null && last.solution.solution != null) {
            last = last.solution;
        }
        return last.solution == null ? Optional.empty() : Optional.ofNullable(last.cause);
    }

    /** In reading order, without the constants. */
    public Set<Monotype> variables() {
        Set<Monotype> found = new LinkedHashSet<>();
        collect(found, new HashSet<>());
        return found;
    }

    private void collect(Set<Monotype> found, Set<Monotype> seen) {
        Monotype root = find();
        if (root.ground) {
            return;
        }
        if (root.former == null) {
            found.add(root);
        } else if (seen.add(root)) {
            for (Monotype part : root.parts) {
                part.collect(found, seen);
            }
        }
    }

    /** Whether it has more nodes than a limit when it is written out. */
    public boolean isLargerThan(int limit) {
        return remaining(limit) < 0;
    }

    private int remaining(int limit) {
        int left = limit - 1;
        for (Monotype part : parts()) {
            left = left < 0 ? left : part.remaining(left);
        }
        return left;
    }
}
