package org.dual.lang.iso;

import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Type;

/** What the search makes of a claimed isomorphism. */
public sealed interface IsoResult {
    /**
     * Witnesses whose round trips are proved.
     *
     * @param helpers conversions of parts, which the witnesses call
     * @param proofs the steps of each round trip by its title, empty unless they were asked for
     */
    record Found(WitnessPair witnesses, List<WitnessPair> helpers, List<String> laws, Map<String, List<String>> proofs)
            implements IsoResult {
        public List<Definition> definitions() {
            return Lists.concat(List.of(witnesses), helpers).stream()
                    .flatMap(pair -> pair.definitions().stream())
                    .toList();
        }
    }

    /** The normal forms do not match, with recursive types compared by name. */
    record Different(Type left, Type right) implements IsoResult {}

    record GaveUp(String reason) implements IsoResult {}
}
