package org.dual.lang.calculus;

import java.util.List;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/** A flat pattern and the command that it guards. */
public record Branch(Xtor xtor, List<TypeVar> hidden, List<Name> binders, Command body) {
    public Branch withBody(Command newBody) {
        return new Branch(xtor, hidden, binders, newBody);
    }
}
