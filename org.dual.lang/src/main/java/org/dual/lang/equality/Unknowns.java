package org.dual.lang.equality;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;

/** Makes the names that a proof introduces, each with a text of its own. */
final class Unknowns {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();

    Unknowns(List<Name> parameters) {
        parameters.forEach(parameter -> taken.add(parameter.text()));
    }

    Name name(Side side, Type type) {
        String stem = side.pick("x", "k");
        String text;
        do {
            text = stem + counters.merge(stem, 1, Integer::sum);
        } while (taken.contains(text));
        return new Name(text, side, type);
    }

    /** The most general structure of each xtor. */
    List<Term.Structure> patterns(Connective connective, Type type) {
        return Lists.map(connective.xtors(), xtor -> {
            List<Type> hidden = Types.variables(Lists.map(xtor.hidden(), TypeVar::fresh));
            List<Name> parts = Lists.map(xtor.fieldsAt(type, hidden), field -> name(field.side(), field.type()));
            return new Term.Structure(xtor, type, hidden, parts);
        });
    }
}
