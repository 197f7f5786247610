package org.dual.lang.iso;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** An indivisible part of a {@link Row}. Factors are compared by identity. */
final class Factor {
    /** The name in the pattern that this factor is, or is one aspect of. */
    final Shape leaf;

    /** None for an atom, the one pattern that an object is asked about, or all patterns of a box. */
    final List<Row> rows;

    /** The type variables of the atoms within. */
    final Set<TypeVar> uses = new HashSet<>();

    Factor(Shape leaf, List<Row> rows) {
        this.leaf = leaf;
        this.rows = rows;
        if (leaf.form == Shape.Form.ATOM) {
            uses.addAll(Types.expose(leaf.type).freeVariables());
        }
        rows.forEach(row -> row.factors().forEach(factor -> uses.addAll(factor.uses)));
    }
}
