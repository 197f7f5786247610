package org.dual.lang.ide.completion;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.parsing.Spans;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** Completes the argument lists around the caret. The checker gives no types to the arguments of a call that is short. */
final class Padding {
    /** Finding where a list ends takes time in deep text, and the far ones matter least. */
    private static final int MOST_LISTS = 8;

    private record Shortfall(EObject lastWritten, int missing, String filler) {}

    private Padding() {}

    /** The insertions all lie after the node. */
    static List<TextChange> around(EObject node, Snapshot snapshot) {
        return Stream.iterate(node, Objects::nonNull, EObject::eContainer)
                .flatMap(ancestor -> shortfall(ancestor, snapshot).stream())
                .filter(found -> found.missing() > 0)
                .limit(MOST_LISTS)
                .map(found -> TextChange.insert(
                        Spans.of(found.lastWritten()).end(), (", " + found.filler()).repeat(found.missing())))
                .toList();
    }

    private static Optional<Shortfall> shortfall(EObject node, Snapshot snapshot) {
        if (node instanceof Reference call) {
            int omitted = call.eContainer() instanceof CallCommand command && command.getNext() == null ? 0 : 1;
            return parameterCount(call, snapshot)
                    .flatMap(count -> of(call.getArguments(), count - omitted, Offer.HOLE));
        }
        if (node instanceof DestructorCall call && call.getXtor() != null) {
            return of(call.getArguments(), call.getXtor().getFields().size() - 1, Offer.HOLE);
        }
        if (node instanceof Construction structure && structure.getXtor() != null) {
            return of(structure.getArguments(), structure.getXtor().getFields().size(), Offer.HOLE);
        }
        if (node instanceof ConstructionPattern pattern && pattern.getXtor() != null) {
            boolean lacksResult = node.eContainer() instanceof MatchClause clause
                    && clause.getResult() != null
                    && clause.eContainer() instanceof MatchExpression;
            return of(pattern.getParts(), pattern.getXtor().getFields().size() - (lacksResult ? 1 : 0), Name.WILDCARD);
        }
        return Optional.empty();
    }

    /** With the one that takes the result. */
    private static Optional<Integer> parameterCount(Reference call, Snapshot snapshot) {
        EObject callee = call.getTarget();
        if (callee instanceof Variable) {
            return snapshot.facts()
                    .typing(callee)
                    .flatMap(typing -> Shapes.function(typing.type()))
                    .map(Shapes.Function::arity)
                    .or(() -> snapshot.sourceFacts().arityOf(callee))
                    .map(arity -> arity + 1);
        }
        return snapshot.facts()
                .callee(call)
                .map(signature -> signature.parameters().size())
                .or(() -> callee instanceof DefDeclaration untyped && untyped.getResult() != null
                        ? Optional.of(untyped.getParameters().size() + 1)
                        : Optional.empty());
    }

    private static Optional<Shortfall> of(List<? extends EObject> written, int wanted, String filler) {
        return written.isEmpty()
                ? Optional.empty()
                : Optional.of(new Shortfall(Lists.last(written), wanted - written.size(), filler));
    }
}
