package org.dual.lang.ide.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;

/** Writes out an inferred annotation: the type where it can be named, and otherwise the discipline alone. */
final class Annotations {
    private static final int LARGEST_TYPE = 500;

    private Annotations() {}

    static QuickFix writeOut(Omission omission, Snapshot snapshot) {
        Extent anchor = omission.anchor();
        String token = anchor.in(snapshot.text());
        String discipline = omission.discipline().toString();
        Optional<String> type = omission.type()
                .filter(found -> canBeWritten(found, omission.node(), snapshot.facts()))
                .map(TypePrinter::print);
        String written =
                switch (omission.form()) {
                    case CUT -> "| " + type.map(found -> found + " : ").orElse("") + discipline + " |";
                    case LET -> token + ": " + type.orElse(discipline);
                    case SHIFT -> token + "[" + discipline + "]";
                };
        return new QuickFix(
                "Write out `" + written + "`", List.of(TextChange.replace(anchor, written)), Optional.empty());
    }

    /** Not if part of it is unknown, or if one of its names is not visible here or means something else. */
    private static boolean canBeWritten(Type type, EObject place, Facts facts) {
        if (type.size() > LARGEST_TYPE) {
            return false;
        }
        Map<String, EObject> visible = Scopes.visibleAt(place, Namespace.TYPES);
        return Types.headsIn(List.of(type)).stream()
                .filter(head ->
                        !(head instanceof TypeVar bound) || type.freeVariables().contains(bound))
                .allMatch(head -> visible.get(head.text()) instanceof TypeTarget named
                        ? facts.head(named).equals(Optional.of(head))
                        : head instanceof Connective connective
                                && (Core.contains(connective) || connective == Core.FUNCTION));
    }
}
