package org.dual.lang.calculus.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/**
 * Keeps the types of a printed program short and legal. Types share their parts and may be exponentially large as
 * trees, so a large part that is met again gets an abbreviation.
 */
final class Abbreviations implements UnaryOperator<Type> {
    private static final int LARGE = 80;

    /** One in so many new large parts is abbreviated too, since inferred types can nest deeper than source may. */
    private static final int LONGEST_RUN = 1000;

    private final Vocabulary vocabulary;
    private final Set<Type> seen = new HashSet<>();
    private final Map<Type, Type> shortened = new HashMap<>();
    private final Deque<Alias> undeclared = new ArrayDeque<>();

    Abbreviations(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    @Override
    public Type apply(Type type) {
        if (type instanceof Type.Apply apply && vocabulary.isErased(apply.head())) {
            // Untyped code compares by kind alone, so any type of the kind says the same.
            return Types.arbitrary(type.kind());
        }
        if (type.size() <= LARGE
                || !(type.kind() instanceof Discipline)
                || (seen.add(type) && seen.size() % LONGEST_RUN != 0)) {
            return type;
        }
        return shortened.computeIfAbsent(type, this::abbreviate);
    }

    /** The next abbreviation that was used but is not printed yet. */
    Optional<Alias> next() {
        return Optional.ofNullable(undeclared.poll());
    }

    private Type abbreviate(Type type) {
        List<TypeVar> parameters = List.copyOf(type.freeVariables());
        Alias alias = new Alias("Shared" + (shortened.size() + 1), parameters, type);
        vocabulary.declare(alias);
        undeclared.add(alias);
        return alias.applied(Types.variables(parameters));
    }
}
