package org.dual.lang.iso;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.equality.Work;

/** Hashes that ignore order and the names of bound variables, so that most rows need never be compared. */
final class Fingerprints {
    private final Set<TypeVar> rigid;
    private final TypeVar marked;
    private final Fingerprints plain;
    private final Work work;
    private final Map<Type, Integer> types = new HashMap<>();
    private final Map<Factor, Integer> factors = new HashMap<>();

    /** Only the rigid variables are told apart. */
    Fingerprints(Set<TypeVar> rigid, Work work) {
        this(rigid, null, null, work);
    }

    private Fingerprints(Set<TypeVar> rigid, TypeVar marked, Fingerprints plain, Work work) {
        this.rigid = rigid;
        this.marked = marked;
        this.plain = plain;
        this.work = work;
    }

    /** A hash of how a row uses one of its variables. */
    int role(TypeVar variable, Row row) {
        return new Fingerprints(rigid, variable, this, work).of(row) * 31
                + variable.kind().toString().hashCode();
    }

    int of(Row row) {
        work.spend(1L + row.factors().size());
        int sum = 1;
        for (Factor factor : row.factors()) {
            sum += of(factor);
        }
        return mix(sum);
    }

    int of(Factor factor) {
        if (marked != null && !factor.uses.contains(marked)) {
            return plain.of(factor);
        }
        Integer known = factors.get(factor);
        if (known == null) {
            int sum = factor.leaf.form == Shape.Form.ATOM
                    ? of(factor.leaf.type)
                    : factor.leaf.form.name().hashCode();
            for (Row row : factor.rows) {
                sum += of(row);
            }
            known = mix(sum);
            factors.put(factor, known);
        }
        return known;
    }

    int of(Type type) {
        Integer known = types.get(type);
        if (known == null) {
            work.spend(1);
            known = compute(type);
            types.put(type, known);
        }
        return known;
    }

    private int compute(Type type) {
        if (type.kind() instanceof Kind.Arrow arrow) {
            return mix(of(
                    type instanceof Type.Lambda lambda
                            ? lambda.body()
                            : Types.apply(type, List.of(new TypeVar("X", arrow.from()).applied()))));
        }
        Type.Apply apply = (Type.Apply) Types.expose(type);
        int hash = apply.head().text().hashCode();
        if (apply.head() instanceof TypeVar variable && !rigid.contains(variable)) {
            hash = variable == marked ? 1 : 2;
        }
        for (Type argument : apply.arguments()) {
            hash = mix(hash) + of(argument);
        }
        return mix(hash);
    }

    private static int mix(int value) {
        int mixed = (value ^ (value >>> 16)) * 0x45D9F3B + 1;
        return mixed ^ (mixed >>> 15);
    }
}
