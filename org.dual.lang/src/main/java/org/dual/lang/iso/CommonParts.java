package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.equality.Work;

/** The types that occur within both of two types, through declarations too. A witness can pass them on unopened. */
final class CommonParts implements Predicate<Type> {
    private final Fingerprints fingerprints;
    private final Cycles<Head> recursion;
    private final Work work;
    private final Map<Integer, List<Type>> left = new HashMap<>();
    private final Map<Integer, List<Type>> right = new HashMap<>();

    CommonParts(Type one, Type other, Fingerprints fingerprints, Cycles<Head> recursion, Work work) {
        this.fingerprints = fingerprints;
        this.recursion = recursion;
        this.work = work;
        collect(one, left, true);
        collect(other, right, true);
    }

    /** The units are never atoms, since their laws are about dropping them. */
    @Override
    public boolean test(Type type) {
        return Types.headOf(type, Connective.class)
                        .filter(found -> !recursion.contains(found))
                        .filter(found ->
                                !Core.contains(found) || !found.parameters().isEmpty())
                        .isPresent()
                && isAmong(type, left)
                && isAmong(type, right);
    }

    private void collect(Type type, Map<Integer, List<Type>> parts, boolean unfolds) {
        Connective connective = Types.headOf(type, Connective.class).orElse(null);
        if (connective == null || isAmong(type, parts) || (recursion.contains(connective) && !unfolds)) {
            return;
        }
        parts.computeIfAbsent(fingerprints.of(type), key -> new ArrayList<>()).add(type);
        for (Xtor xtor : connective.xtors()) {
            for (Xtor.Field field : xtor.fieldsAt(type, Types.variables(xtor.hidden()))) {
                collect(field.type(), parts, unfolds && !recursion.contains(connective));
            }
        }
    }

    private boolean isAmong(Type type, Map<Integer, List<Type>> parts) {
        List<Type> candidates = parts.getOrDefault(fingerprints.of(type), List.of());
        work.spend(1 + (candidates.isEmpty() ? 0 : (long) candidates.size() * Math.min(type.size(), 1000)));
        return candidates.stream().anyMatch(candidate -> TypeEquality.holds(candidate, type));
    }
}
