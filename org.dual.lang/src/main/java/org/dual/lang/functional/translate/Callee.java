package org.dual.lang.functional.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Scheme;

/** A definition as a call sees it. Inference fills it in, and translation gives it its signature. */
public final class Callee {
    public final String text;
    /** 0 at the top level, and for a local definition one more than its surroundings. */
    public final int depth;

    public final List<Holder> parameters = new ArrayList<>();
    /** The types that were written for parameters and, last, for the result. They keep their abbreviations. */
    public final List<Optional<Type>> writtenTypes = new ArrayList<>();
    /** The names of the variables of its scheme. */
    public final Map<Monotype, TypeVar> names = new LinkedHashMap<>();
    /** The variables and the local definitions from outside that a local definition uses. */
    public final Set<Holder> captured = new LinkedHashSet<>();

    public final Set<Callee> neighbours = new LinkedHashSet<>();
    /** Its type as a function, even if it has no parameters. */
    public Monotype type;
    /** Null while it may be used only at that one type. */
    public Scheme scheme;

    Signature signature;
    /** The type variables of its surroundings that a local definition takes before its own. */
    List<Monotype> inherited = List.of();

    public Callee(String text, int depth) {
        this.text = text;
        this.depth = depth;
    }

    /** A definition of System CD. */
    public static Callee of(Signature signature, Scheme scheme) {
        Callee callee = new Callee(signature.text(), 0);
        callee.signature = signature;
        callee.scheme = scheme;
        callee.type = scheme.type();
        return callee;
    }

    /** Empty if its type has an error. */
    public Optional<Signature> signature() {
        return Optional.ofNullable(signature);
    }
}
