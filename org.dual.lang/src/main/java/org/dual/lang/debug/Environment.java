package org.dual.lang.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;

/** What was substituted for the names in scope, and the activation in which the code runs. */
final class Environment {
    /** A name and what it stands for. With no term, it hides the name from here on. */
    record Entry(Name name, Term term) {}

    final Activation activation;
    private final Entry entry;
    private final Environment outer;

    private Environment(Activation activation, Entry entry, Environment outer) {
        this.activation = activation;
        this.entry = entry;
        this.outer = outer;
    }

    static Environment empty(Activation activation) {
        return new Environment(activation, null, null);
    }

    /** The same names, for a closure that is called. */
    Environment in(Activation called) {
        return new Environment(called, entry, outer);
    }

    Environment with(Name name, Term term) {
        return new Environment(activation, new Entry(name, term), this);
    }

    Environment with(List<Name> names, List<Term> terms) {
        Environment extended = this;
        for (int i = 0; i < names.size(); i++) {
            extended = extended.with(names.get(i), terms.get(i));
        }
        return extended;
    }

    /** What a term of the program's text, made of names and structures, stands for here. */
    Term valueOf(Term term) {
        if (term instanceof Term.Structure structure) {
            return new Term.Structure(
                    structure.xtor(),
                    structure.type(),
                    structure.hidden(),
                    Lists.map(structure.arguments(), this::valueOf));
        }
        for (Environment rest = this; rest.entry != null && term instanceof Name name; rest = rest.outer) {
            if (rest.entry.name().original() == name.original() && rest.entry.term() != null) {
                return rest.entry.term();
            }
        }
        return term;
    }

    /** The user's own names that nothing hides, the oldest first. */
    List<Entry> visible() {
        List<Entry> visible = new ArrayList<>();
        Set<String> texts = new HashSet<>();
        Set<Name> hidden = new HashSet<>();
        for (Environment rest = this; rest.entry != null; rest = rest.outer) {
            Name name = rest.entry.name();
            if (rest.entry.term() == null) {
                hidden.add(name.original());
            } else if (name.isWritten() && !hidden.contains(name.original()) && texts.add(name.text())) {
                visible.add(rest.entry);
            }
        }
        Collections.reverse(visible);
        return visible;
    }
}
