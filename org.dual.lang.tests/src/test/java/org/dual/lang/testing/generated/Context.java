package org.dual.lang.testing.generated;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeVar;

/**
 * What generated code can mention.
 *
 * @param exit the covariable that ends the run
 * @param owed names that the code should come back to, the last first, so that runs are long
 */
record Context(Name exit, List<Name> names, List<TypeVar> typeVariables, List<Name> owed) {
    Context with(List<TypeVar> hidden, List<Name> binders) {
        return new Context(exit, Lists.concat(names, binders), Lists.concat(typeVariables, hidden), owed);
    }

    Context owing(Name name) {
        return new Context(exit, Lists.append(names, name), typeVariables, Lists.append(owed, name));
    }

    Context paid() {
        return new Context(exit, names, typeVariables, Lists.withoutLast(owed));
    }

    List<Name> matching(Side side, Type type) {
        return names.stream()
                .filter(name -> name.side() == side && TypeEquality.holds(name.type(), type))
                .toList();
    }
}
