package org.dual.lang.iso;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.TypeVar;

/**
 * One nested pattern of a {@link Shape}: a product in the normal form.
 *
 * @param choices the xtors of the pattern, from left to right
 */
record Row(List<Shape.Alternative> choices, List<Factor> factors) {
    Row times(Row other) {
        return new Row(Lists.concat(choices, other.choices), Lists.concat(factors, other.factors));
    }

    int size() {
        return choices.size() + factors.size();
    }

    /** The type variables that the pattern binds. */
    List<TypeVar> hidden() {
        return choices.stream().flatMap(choice -> choice.hidden.stream()).toList();
    }

    /** Those that some factor depends on. The quantifiers of the others are dropped. */
    List<TypeVar> quantified() {
        return hidden().stream()
                .filter(variable -> factors.stream().anyMatch(factor -> factor.uses.contains(variable)))
                .toList();
    }
}
