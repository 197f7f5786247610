package org.dual.lang.steps;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Mutable;

/**
 * The arrays and references of a run at one moment. It is immutable, so a step back undoes a write.
 *
 * <p>Substitution does not reach in here, and a stored term outlives the scope of the shared names in it. So each
 * pending binding that a stored term reaches is copied to a {@link Cell}. Its twin stays in the heap, and whichever of
 * the two is demanded first computes the value for both.
 */
public final class Store {
    /** The value of a literal that is an array or a reference. They are numbered as they are made. */
    public record Address(Mutable type, int number) {
        @Override
        public String toString() {
            return type.text().toLowerCase(Locale.ROOT) + "#" + number;
        }
    }

    /** What an array holds. */
    public static final class Contents {
        private final Address address;
        private final int size;
        private final Term initial;
        private final PersistentMap<Integer, Term> written;

        private Contents(Address address, int size, Term initial, PersistentMap<Integer, Term> written) {
            this.address = address;
            this.size = size;
            this.initial = initial;
            this.written = written;
        }

        public Address address() {
            return address;
        }

        public int size() {
            return size;
        }

        public Term get(int index) {
            return Objects.requireNonNullElse(written.get(index), initial);
        }
    }

    /**
     * A stored shared binding.
     *
     * @param name what stored terms call it; it is never bound
     * @param term its computation, and later its value
     * @param twin the name of its binding in the heap, as long as the two are linked
     * @param update once it is demanded, the binder of the continuation that waits for it
     */
    record Cell(Name name, Term term, Name twin, Name update) {
        boolean isEvaluated() {
            return !(term instanceof Term.Mu);
        }

        boolean isUnfinished() {
            return update != null && !isEvaluated();
        }
    }

    static final Store EMPTY = new Store(0, new PersistentMap<>(), new PersistentMap<>(), new PersistentMap<>());

    private final int count;
    private final PersistentMap<Integer, Contents> arrays;
    private final PersistentMap<Name, Cell> cells;

    /** From every name that a cell has had to its own. */
    private final PersistentMap<Name, Name> owners;

    private Store(
            int count,
            PersistentMap<Integer, Contents> arrays,
            PersistentMap<Name, Cell> cells,
            PersistentMap<Name, Name> owners) {
        this.count = count;
        this.arrays = arrays;
        this.cells = cells;
        this.owners = owners;
    }

    /** How many arrays and references have been made. */
    public int count() {
        return count;
    }

    /** By number, from 1 to {@link #count}. */
    public Contents contents(int number) {
        return arrays.get(number);
    }

    /** The computation or the value of a stored shared binding. */
    public Optional<Term> termOf(Name name) {
        return Optional.ofNullable(find(name, Cell::name)).map(Cell::term);
    }

    Store withNew(Mutable type, int size, Term initial) {
        Contents contents = new Contents(new Address(type, count + 1), size, initial, new PersistentMap<>());
        return new Store(count + 1, arrays.with(count + 1, contents), cells, owners);
    }

    Store withElement(int number, int index, Term value) {
        Contents old = contents(number);
        Contents contents = new Contents(old.address, old.size, old.initial, old.written.with(index, value));
        return new Store(count, arrays.with(number, contents), cells, owners);
    }

    Store with(Cell cell) {
        PersistentMap<Name, Name> known = owners;
        for (Name name : Arrays.asList(cell.name(), cell.twin(), cell.update())) {
            known = name == null || known.get(name) != null ? known : known.with(name, cell.name());
        }
        return new Store(count, arrays, cells.with(cell.name(), cell), known);
    }

    /** The cell that has a name in the given role, such as {@link Cell#twin}; or null. */
    Cell find(Name name, Function<Cell, Name> role) {
        Name owner = owners.get(name);
        Cell cell = owner == null ? null : cells.get(owner);
        return cell != null && role.apply(cell) == name ? cell : null;
    }
}
