package org.dual.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.syntax.DefDeclaration;

/**
 * A definition whose signature is left, at least in part, to inference.
 *
 * @param heading from its name up to its body
 */
record UnwrittenSignature(DefDeclaration definition, Extent heading, List<TextChange> insertions) {
    static List<UnwrittenSignature> allIn(Snapshot snapshot) {
        if (!snapshot.hasOwnTypes()) {
            return List.of();
        }
        List<UnwrittenSignature> found = new ArrayList<>();
        Nodes.all(snapshot.analysis().syntax()).forEach(node -> {
            if (node instanceof DefDeclaration definition) {
                List<TextChange> insertions = Lists.map(
                        snapshot.sourceFacts().unwrittenSignature(definition),
                        edit -> TextChange.replace(Extent.of(edit.span()), edit.text()));
                if (!insertions.isEmpty()) {
                    Nodes.token(node, "name")
                            .ifPresent(name -> found.add(new UnwrittenSignature(
                                    definition,
                                    new Extent(
                                            name.start(), Lists.last(insertions).end()),
                                    insertions)));
                }
            }
        });
        return found;
    }

    QuickFix writeOut() {
        return new QuickFix("Write out the signature of `" + definition.getName() + "`", insertions, Optional.empty());
    }
}
