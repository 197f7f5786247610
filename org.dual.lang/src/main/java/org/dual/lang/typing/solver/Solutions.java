package org.dual.lang.typing.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** What inference has found for its unknowns, with a way to take findings back. */
public final class Solutions {
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final Map<TypeVar, Integer> levels = new HashMap<>();
    /** Resolved types that hold no unknown. Large types are shared, and each is walked once. */
    private final Map<Type, Type> settled = new HashMap<>();

    public void declare(TypeVar variable, int level) {
        levels.put(variable, level);
    }

    /** A variable that no pattern or signature declares is bound inside a type, where no unknown can see it. */
    boolean sees(Unknown unknown, TypeVar variable) {
        return levels.getOrDefault(variable, Integer.MAX_VALUE) <= unknown.level;
    }

    boolean isDeclared(TypeVar variable) {
        return levels.containsKey(variable);
    }

    void solve(Unknown unknown, Type solution) {
        Unknown other = Unknown.at(solution);
        if (other != null) {
            other.weight += unknown.weight;
        }
        unknown.solution = solution;
        undo.push(() -> unknown.solution = null);
    }

    void onUndo(Runnable action) {
        undo.push(action);
    }

    public int mark() {
        return undo.size();
    }

    public void undoTo(int mark) {
        while (undo.size() > mark) {
            undo.pop().run();
        }
    }

    public boolean unifyKinds(Kind left, Kind right) {
        Kind first = OpenDiscipline.resolve(left);
        Kind second = OpenDiscipline.resolve(right);
        if (first == second) {
            return true;
        }
        if (first instanceof Kind.Arrow one && second instanceof Kind.Arrow other) {
            return unifyKinds(one.from(), other.from()) && unifyKinds(one.to(), other.to());
        }
        if (first instanceof OpenDiscipline one && second instanceof OpenDiscipline other) {
            boolean lighter = one.weight < other.weight;
            (lighter ? other : one).weight += (lighter ? one : other).weight;
            return lighter ? solveKind(one, other) : solveKind(other, one);
        }
        return solveKind(second, first) || solveKind(first, second) || first == Wrong.KIND || second == Wrong.KIND;
    }

    private boolean solveKind(Kind unknown, Kind solution) {
        if (!(unknown instanceof OpenDiscipline open) || solution instanceof Kind.Arrow) {
            return false;
        }
        open.solution = solution;
        undo.push(() -> open.solution = null);
        return true;
    }

    /** A type whose head is not a solved unknown. */
    public Type head(Type type) {
        Type resolved = type;
        for (Unknown at = Unknown.at(resolved); at != null && at.solution != null; at = Unknown.at(resolved)) {
            resolved = Types.apply(at.solution, ((Type.Apply) resolved).arguments());
        }
        return resolved;
    }

    /** A type whose head is neither a solved unknown nor an abbreviation. */
    public Type expose(Type type) {
        Type exposed = head(type);
        while (exposed instanceof Type.Apply apply && apply.head() instanceof Alias) {
            exposed = head(Types.expose(exposed));
        }
        return exposed;
    }

    /** A type with no solved unknown anywhere. */
    public Type resolve(Type type) {
        return resolve(type, new HashMap<>());
    }

    /** Whether a resolved type holds no unknown. */
    boolean isSettled(Type resolved) {
        return settled.get(resolved) == resolved;
    }

    private Type resolve(Type type, Map<Type, Type> unsettled) {
        Type known = settled.getOrDefault(type, unsettled.get(type));
        if (known != null) {
            return known;
        }
        Type top = head(type);
        Type resolved = top == type ? resolveParts(type, unsettled) : resolve(top, unsettled);
        if (!isSettled(resolved)) {
            unsettled.put(type, resolved);
        } else if (type != resolved) {
            settled.put(type, resolved);
            undo.push(() -> settled.remove(type));
        }
        return resolved;
    }

    private Type resolveParts(Type type, Map<Type, Type> unsettled) {
        if (type instanceof Type.Lambda lambda) {
            Type body = resolve(lambda.body(), unsettled);
            return settleIf(isSettled(body), body == lambda.body() ? type : new Type.Lambda(lambda.parameter(), body));
        }
        Type.Apply apply = (Type.Apply) type;
        Head head = apply.head() instanceof OpenConnective open
                ? OpenConnective.of(open.family(), open.index())
                : apply.head();
        List<Type> arguments = new ArrayList<>();
        boolean complete = !(head instanceof Unknown);
        boolean same = head.equals(apply.head());
        for (Type argument : apply.arguments()) {
            Type resolved = resolve(argument, unsettled);
            arguments.add(resolved);
            complete &= isSettled(resolved);
            same &= resolved == argument;
        }
        return settleIf(complete, same ? type : head.applied(arguments));
    }

    private Type settleIf(boolean complete, Type type) {
        if (complete) {
            settled.put(type, type);
        }
        return type;
    }
}
