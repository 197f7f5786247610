package org.dual.lang.calculus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dual.lang.calculus.types.DeclaredType;

/**
 * A self-contained program. Where names clash, the earlier declaration has the better claim.
 *
 * @param types the declared types; the core connectives and {@code ->} are not listed
 * @param untyped whether types are compared by kind alone
 * @param uniform whether one strategy decides all cuts, which then show no discipline
 */
public record Program(List<DeclaredType> types, List<Definition> definitions, boolean untyped, boolean uniform) {
    public Program(List<DeclaredType> types, List<Definition> definitions, boolean untyped) {
        this(types, definitions, untyped, false);
    }

    public Program withDefinitions(List<Definition> newDefinitions) {
        return new Program(types, newDefinitions, untyped, uniform);
    }

    public Program mapBodies(UnaryOperator<Command> pass) {
        return withDefinitions(Lists.map(definitions, old -> new Definition(old.signature(), pass.apply(old.body()))));
    }

    /** The definition that a user means by a name. */
    public Optional<Definition> find(String name) {
        return definitions.stream()
                .filter(definition -> !definition.signature().isGenerated())
                .filter(definition -> definition.signature().text().equals(name))
                .findFirst();
    }

    /** A new map from each signature to its body. */
    public Map<Signature, Command> bodies() {
        Map<Signature, Command> bodies = new LinkedHashMap<>();
        definitions.forEach(definition -> bodies.put(definition.signature(), definition.body()));
        return bodies;
    }
}
