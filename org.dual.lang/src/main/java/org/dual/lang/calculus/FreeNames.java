package org.dual.lang.calculus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;

/** The free names and type variables of a term or a command, in order of first occurrence. */
public record FreeNames(Set<Name> names, Set<TypeVar> typeVariables) {
    /** Where a compound term keeps its free names, and the one among them that it {@linkplain Values demands}. */
    public static final class Cache {
        Name demanded;
        boolean knowsDemanded;
        private FreeNames known;
        private boolean visited;

        Cache() {}
    }

    public static FreeNames of(Term term) {
        new SmallParts().term(term);
        return ifKnown(term).orElseGet(() -> collect(term));
    }

    private static FreeNames collect(Term term) {
        Collector collector = new Collector();
        collector.term(term);
        FreeNames free = collector.result();
        if (term instanceof Term.Compound compound) {
            compound.cache().known = free;
        }
        return free;
    }

    public static FreeNames of(Command command) {
        Collector collector = new Collector();
        collector.command(command);
        return collector.result();
    }

    static Optional<FreeNames> ifKnown(Term term) {
        return term instanceof Term.Compound compound ? Optional.ofNullable(compound.cache().known) : Optional.empty();
    }

    public boolean contains(Name name) {
        return names.contains(name);
    }

    /**
     * Makes the parts of a term remember their free names too, from the leaves up, so that taking a long term apart
     * step by step walks it once. It stops at large sets, since one at every level would be quadratic in memory.
     */
    private static final class SmallParts extends Walker {
        private static final int SMALL = 16;

        private boolean allSmall = true;

        @Override
        public void term(Term term) {
            if (!(term instanceof Term.Compound compound)) {
                return;
            }
            Cache cache = compound.cache();
            if (cache.known == null && !cache.visited) {
                boolean outer = allSmall;
                allSmall = true;
                cache.visited = true;
                super.term(term);
                if (allSmall) {
                    collect(term);
                }
                allSmall = outer;
            }
            allSmall &= cache.known != null && cache.known.names().size() <= SMALL;
        }
    }

    private static final class Collector extends Walker {
        private final Set<Name> names = new LinkedHashSet<>();
        private final Set<TypeVar> typeVariables = new LinkedHashSet<>();
        private final Set<Object> bound = new HashSet<>();

        FreeNames result() {
            return new FreeNames(frozen(names), frozen(typeVariables));
        }

        private static <T> Set<T> frozen(Set<T> set) {
            return set.size() <= 1 ? Set.copyOf(set) : Collections.unmodifiableSet(set);
        }

        @Override
        public void term(Term term) {
            Optional<FreeNames> known = ifKnown(term);
            if (known.isPresent()) {
                addUnbound(known.get().names(), names);
                addUnbound(known.get().typeVariables(), typeVariables);
                return;
            }
            if (term instanceof Name name && !bound.contains(name)) {
                names.add(name);
            }
            super.term(term);
        }

        @Override
        protected void scope(List<TypeVar> hidden, List<Name> binders, Command body) {
            List<Object> added = new ArrayList<>(hidden);
            added.addAll(binders);
            added.removeIf(binder -> !bound.add(binder));
            super.scope(hidden, binders, body);
            added.forEach(bound::remove);
        }

        @Override
        protected void type(Type type) {
            addUnbound(type.freeVariables(), typeVariables);
        }

        private <T> void addUnbound(Set<T> candidates, Set<T> free) {
            for (T candidate : candidates) {
                if (!bound.contains(candidate)) {
                    free.add(candidate);
                }
            }
        }
    }
}
