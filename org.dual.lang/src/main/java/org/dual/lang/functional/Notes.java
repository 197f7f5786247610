package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.hm.Monotype;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.syntax.DefDeclaration;
import org.eclipse.emf.ecore.EObject;

/** What inference learned of the syntax of one file. Only editors ask, so it is indexed at the first question. */
final class Notes {
    private record Note(EObject node, Monotype type, boolean strategy) {}

    final Map<DefDeclaration, Callee> locals = new HashMap<>();

    private final List<Note> pending = new ArrayList<>();
    private final Map<EObject, Monotype> types = new HashMap<>();
    private final Map<EObject, Monotype> strategies = new HashMap<>();

    void noteType(EObject node, Monotype type) {
        pending.add(new Note(node, type, false));
    }

    void noteStrategy(EObject node, Monotype strategy) {
        pending.add(new Note(Parentheses.inside(node), strategy, true));
    }

    synchronized Optional<Monotype> type(EObject node) {
        index();
        return Optional.ofNullable(types.get(Parentheses.inside(node)));
    }

    synchronized Optional<Monotype> strategy(EObject node) {
        index();
        return Optional.ofNullable(strategies.get(Parentheses.inside(node)));
    }

    private void index() {
        pending.forEach(note -> (note.strategy() ? strategies : types).put(note.node(), note.type()));
        pending.clear();
    }
}
