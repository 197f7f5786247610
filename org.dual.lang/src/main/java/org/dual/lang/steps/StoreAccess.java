package org.dual.lang.steps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.runtime.rows.Cells;

/** The heap and the store while one step reads and changes them. */
final class StoreAccess implements Cells.Maker {
    HeapContext heap;
    Store store;

    /** The bindings that this step has made twins of, and so renamed. */
    private final Map<Name, Term> twins = new HashMap<>();

    StoreAccess(HeapContext heap, Store store) {
        this.heap = heap;
        this.store = store;
    }

    /** An array as a row sees it. */
    final class Opened implements Cells.Array, Cells.Ref {
        final Store.Address address;

        Opened(Store.Address address) {
            this.address = address;
        }

        @Override
        public int size() {
            return store.contents(address.number()).size();
        }

        @Override
        public Term get(int index) {
            return loaded(store.contents(address.number()).get(index));
        }

        @Override
        public void set(int index, Object value) {
            Term term = stored((Term) value);
            store = store.withElement(address.number(), index, term);
        }
    }

    @Override
    public Opened array(int size, Object value) {
        return make(Mutable.ARRAY, size, value);
    }

    @Override
    public Opened ref(Object value) {
        return make(Mutable.REF, 1, value);
    }

    private Opened make(Mutable type, int size, Object value) {
        Term term = stored((Term) value);
        store = store.withNew(type, size, term);
        return new Opened(store.contents(store.count()).address());
    }

    /** A stored term for use in this heap, where twins stand for their cells. */
    Term loaded(Term term) {
        return substitute(term, name -> {
            Store.Cell cell = store.find(name, Store.Cell::name);
            return cell != null && cell.twin() != null && heap.upTo(cell.twin()).isPresent() ? cell.twin() : null;
        });
    }

    /** A term that mentions no binding of the heap. Afterwards all else in the heap's scope must be {@link #renamed}. */
    Term stored(Term term) {
        Set<Name> wanted = new HashSet<>(unstoredNames(term));
        Deque<HeapContext.Binding> passed = new ArrayDeque<>();
        Deque<Boolean> reached = new ArrayDeque<>();
        for (; !wanted.isEmpty() && heap != HeapContext.EMPTY; heap = heap.outer()) {
            passed.push(heap.innermost());
            reached.push(wanted.remove(heap.innermost().name()));
            if (reached.peek()) {
                wanted.addAll(unstoredNames(heap.innermost().term()));
            }
        }
        Map<Name, Term> meanings = new HashMap<>();
        for (HeapContext.Binding binding : passed) {
            Name name = binding.name();
            Term meaning = reached.pop() ? withCells(binding.term(), meanings) : null;
            Term inHeap = renamed(binding.term());
            Name twin = null;
            if (meaning instanceof Term.Mu) {
                twin = name.retyped(name.type());
                Store.Cell cell = new Store.Cell(name.retyped(name.type()), meaning, twin, null);
                store = store.with(cell);
                meaning = cell.name();
            }
            // Null also ends the meaning of an outer binding that this one hides.
            meanings.put(name, meaning);
            twins.put(name, twin);
            heap = heap.with(new HeapContext.Binding(twin == null ? name : twin, inHeap, binding.origin()));
        }
        return withCells(term, meanings);
    }

    Term renamed(Term term) {
        return twins.isEmpty() ? term : substitute(term, twins::get);
    }

    private List<Name> unstoredNames(Term term) {
        return FreeNames.of(term).names().stream()
                .filter(name -> name.discipline().isShared()
                        && name.side() == name.discipline().computingSide())
                .filter(name ->
                        store.find(name, Store.Cell::name) == null && store.find(name, Store.Cell::twin) == null)
                .toList();
    }

    private Term withCells(Term term, Map<Name, Term> meanings) {
        return substitute(term, name -> {
            Store.Cell cell = store.find(name, Store.Cell::twin);
            return cell != null ? cell.name() : meanings.get(name);
        });
    }

    /** A name whose replacement is null stays. */
    private static Term substitute(Term term, Function<Name, Term> replacement) {
        Substitution substitution = new Substitution();
        for (Name name : FreeNames.of(term).names()) {
            Optional.ofNullable(replacement.apply(name)).ifPresent(found -> substitution.replace(name, found));
        }
        return substitution.term(term);
    }
}
