package org.dual.lang.transform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.Walker;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;

/** Drops the declarations that a program never reaches from some roots. */
public final class Reachable extends Walker {
    private final Set<Signature> called = new HashSet<>();
    private final Deque<Signature> unread = new ArrayDeque<>();
    private final Set<Head> heads = new HashSet<>();
    private final Set<Type> seen = new HashSet<>();

    private Reachable() {}

    public static Program from(Program program, Predicate<Signature> rootDefinition, Predicate<Head> rootType) {
        Reachable reachable = new Reachable();
        Map<Signature, Command> bodies = program.bodies();
        bodies.keySet().stream().filter(rootDefinition).forEach(reachable::reach);
        while (!reachable.unread.isEmpty()) {
            Signature signature = reachable.unread.poll();
            reachable.scope(signature.typeParameters(), signature.parameters(), bodies.get(signature));
        }
        program.types().stream().filter(rootType).forEach(reachable::reach);
        return new Program(
                program.types().stream().filter(reachable.heads::contains).toList(),
                program.definitions().stream()
                        .filter(definition -> reachable.called.contains(definition.signature()))
                        .toList(),
                program.untyped());
    }

    private void reach(Signature signature) {
        if (Builtin.of(signature).isEmpty() && called.add(signature)) {
            unread.add(signature);
        }
    }

    private void reach(Head head) {
        if (heads.add(head) && head instanceof DeclaredType declared) {
            declared.components().forEach(this::type);
        }
    }

    @Override
    public void command(Command command) {
        if (command instanceof Command.Call call) {
            reach(call.callee());
        }
        super.command(command);
    }

    /** Untyped code names its types through their xtors alone. */
    @Override
    public void term(Term term) {
        if (term instanceof Term.Structure structure) {
            reach(structure.xtor().owner());
        } else if (term instanceof Term.Match match) {
            match.branches().forEach(branch -> reach(branch.xtor().owner()));
        }
        super.term(term);
    }

    @Override
    protected void type(Type type) {
        if (!seen.contains(type)) {
            Set<Head> found = new HashSet<>();
            Types.collectHeads(type, found, seen);
            found.forEach(this::reach);
        }
    }
}
