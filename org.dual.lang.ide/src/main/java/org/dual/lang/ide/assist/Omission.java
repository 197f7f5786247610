package org.dual.lang.ide.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.Variable;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;

/**
 * A place where an annotation was left to inference.
 *
 * @param anchor the token that the annotation replaces or follows
 * @param type the type that could be written there; a shift takes none
 */
record Omission(Form form, EObject node, Extent anchor, Discipline discipline, Optional<Type> type) {
    /** Where it is. */
    enum Form {
        CUT,
        LET,
        SHIFT
    }

    /** Those whose discipline is known, in order. */
    static List<Omission> allIn(Snapshot snapshot) {

        return Nodes.all(snapshot.analysis().syntax())
                .flatMap(node -> at(node, snapshot.facts()).stream())
                .sorted(Comparator.comparingInt(omission -> omission.anchor.start()))
                .toList();
    }

    private static Optional<Omission> at(EObject node, Facts facts) {
        if (node instanceof CutCommand) {
            return Nodes.keyword(node, "||").flatMap(bars -> typed(Form.CUT, node, bars, facts));
        }
        if (node instanceof Variable variable
                && variable.getType() == null
                && (node.eContainer() instanceof LetCommand || node.eContainer() instanceof LetExpression)) {
            return Nodes.token(node, "name").flatMap(name -> typed(Form.LET, node, name, facts));
        }
        if (node instanceof Construction || node instanceof ConstructionPattern) {
            return Nodes.token(node, "coreXtor")
                    .filter(xtor -> Nodes.keyword(node, "[").isEmpty())
                    .flatMap(xtor -> shift(node, xtor, facts));
        }
        return Optional.empty();
    }

    private static Optional<Omission> typed(Form form, EObject node, Extent anchor, Facts facts) {
        return facts.typing(node).flatMap(typing -> typing.discipline()
                .map(known -> new Omission(form, node, anchor, known, Optional.of(typing.type()))));
    }

    private static Optional<Omission> shift(EObject node, Extent xtor, Facts facts) {
        String word = node instanceof Construction structure
                ? structure.getCoreXtor()
                : ((ConstructionPattern) node).getCoreXtor();
        return facts.typing(node)
                .flatMap(typing -> Shapes.head(typing.type()))
                .flatMap(Family::memberOf)
                .filter(member -> !member.family().isQuantifier()
                        && member.family().xtorText().equals(word))
                .map(member -> new Omission(Form.SHIFT, node, xtor, member.index(), Optional.empty()));
    }
}
