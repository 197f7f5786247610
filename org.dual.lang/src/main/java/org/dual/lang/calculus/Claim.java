package org.dual.lang.calculus;

import org.dual.lang.calculus.types.Type;
import org.dual.lang.source.Pragmas;

/** Something that a program states and the checker must prove. */
public sealed interface Claim {
    String name();

    /** {@code law name(parameters) : left = right}. The commands have flat patterns but are not focused. */
    record Law(Signature signature, Command left, Command right) implements Claim {
        @Override
        public String name() {
            return signature.text();
        }
    }

    /**
     * {@code iso name : left ~ right}, with the signatures of its witnesses, which share their type parameters. At a
     * higher kind both types are already applied to further parameters, so their kind is a discipline.
     *
     * @param untyped whether it is claimed where a type promises nothing about its values
     */
    record Iso(String name, Type left, Type right, Signature to, Signature from, boolean untyped) implements Claim {
        public Iso claimedUnder(Pragmas pragmas) {
            return new Iso(name, left, right, to, from, pragmas.untyped());
        }
    }
}
