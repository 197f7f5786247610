package org.dual.lang.jvm.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.source.Cancellation;

/** Top-level code with no free variables. Passes replace its scope in place, so that calls to it stay valid. */
public final class Routine {
    private final String name;
    private final boolean generic;
    private Scope scope;

    /** A generic routine is polymorphic or takes a function, and so gains from a copy for each caller. */
    public Routine(String name, boolean generic) {
        this.name = name;
        this.generic = generic;
    }

    /** A new routine with this one's name and no code yet. */
    public Routine sibling() {
        return new Routine(name, generic);
    }

    public String name() {
        return name;
    }

    public boolean isGeneric() {
        return generic;
    }

    public Scope scope() {
        return scope;
    }

    public void define(Scope newScope) {
        scope = newScope;
    }

    /** A sibling with a copy of some code, whose free variables must be among the parameters. */
    public Routine outline(List<Var> parameters, Block body) {
        Routine part = sibling();
        part.define(new Copier().scope(new Scope(parameters, body)));
        return part;
    }

    public List<Routine> callees() {
        List<Routine> callees = new ArrayList<>();
        scope.body().forEachNode(node -> {
            if (node instanceof Exit.Call call) {
                callees.add(call.callee());
            }
        });
        return callees;
    }

    public boolean contains(Predicate<Node> wanted) {
        boolean[] found = {false};
        scope.body().forEachNode(node -> found[0] |= wanted.test(node));
        return found[0];
    }

    /** The number of values and exits. */
    public int size() {
        int[] size = {0};
        scope.body().forEachNode(node -> size[0]++);
        return size[0];
    }

    /** This routine, and then all that it may lead to. */
    public List<Routine> reachable() {
        List<Routine> found = new ArrayList<>(List.of(this));
        Set<Routine> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            Cancellation.check();
            for (Routine callee : found.get(i).callees()) {
                if (seen.add(callee)) {
                    found.add(callee);
                }
            }
        }
        return found;
    }
}
