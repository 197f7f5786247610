package org.dual.lang.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.hover.HoverText.Part;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Occurrence;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Explains the token under the pointer: what it declares or names, and the side, type and discipline that it has. */
public final class Hovers {
    private Hovers() {}

    public static Optional<HoverText> at(Snapshot snapshot, int offset) {
        return DeepStack.call(() -> {
            Optional<Occurrence> name = snapshot.occurrenceAt(offset);
            if (name.isPresent() && offset < name.get().extent().end()) {
                return ofName(name.get(), snapshot);
            }
            return Nodes.leafAt(snapshot.analysis().syntax(), offset)
                    .flatMap(leaf -> hover(
                            Nodes.extent(leaf),
                            ofSyntax(NodeModelUtils.findActualSemanticObjectFor(leaf), snapshot.facts())))
                    .or(() -> name.flatMap(before -> ofName(before, snapshot)));
        });
    }

    private static Optional<HoverText> ofName(Occurrence name, Snapshot snapshot) {
        List<Part> parts = new ArrayList<>();
        name.declaration()
                .ifPresent(declaration -> parts.addAll(
                        DeclarationHover.heading(declaration, name.witnessSuffix(snapshot.text()), snapshot.facts())));
        snapshot.facts()
                .typing(name.node())
                .or(() -> name.declaration().flatMap(snapshot.facts()::typing))
                .ifPresent(typing -> parts.add(Part.ofProse(Descriptions.typing(typing))));
        name.declaration().ifPresent(declaration -> parts.addAll(DeclarationHover.background(declaration, snapshot)));
        return hover(name.extent(), parts);
    }

    private static List<Part> ofSyntax(EObject node, Facts facts) {
        if (node instanceof CutCommand || node instanceof LetCommand) {
            return facts.typing(node instanceof LetCommand let ? let.getVariable() : node).stream()
                    .map(typing -> Part.ofProse("cut at " + typing.type() + ", " + Descriptions.discipline(typing)))
                    .toList();
        }
        if (node instanceof TypeExpression type) {
            return CoreTypeHover.of(type);
        }
        return facts.typing(node).stream()
                .map(typing -> Part.ofProse((node instanceof Hole ? "wanted: " : "") + Descriptions.typing(typing)))
                .toList();
    }

    private static Optional<HoverText> hover(Extent extent, List<Part> parts) {
        return parts.isEmpty() ? Optional.empty() : Optional.of(new HoverText(extent, parts));
    }
}
