package org.dual.lang.debug;

import java.util.Objects;
import java.util.Optional;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.steps.PersistentMap;

/**
 * What has become of each shared binding. The heap cannot tell: a binding leaves it while it is computed, and for good
 * once its value is substituted.
 *
 * @param firstNames the interpreter renames a binding now and then, and this leads back to the name that it began with
 */
record SharedStates(PersistentMap<Name, Known> states, PersistentMap<Name, Name> firstNames) {
    static final SharedStates NONE = new SharedStates(new PersistentMap<>(), new PersistentMap<>());

    record Known(Term term, boolean running) {}

    Optional<Known> of(Name name) {
        return Optional.ofNullable(states.get(firstName(name)));
    }

    Name firstName(Name name) {
        return Objects.requireNonNullElse(firstNames.get(name), name);
    }

    /** Notes a binding that is now called {@code name}. */
    SharedStates with(Name first, Name name, Term term, boolean running) {
        Known old = states.get(first);
        boolean same = old != null && old.term() == term && old.running() == running;
        return new SharedStates(
                same ? states : states.with(first, new Known(term, running)),
                firstName(name) == first ? firstNames : firstNames.with(name, first));
    }
}
