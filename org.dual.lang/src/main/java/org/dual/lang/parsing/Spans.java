package org.dual.lang.parsing;

import java.util.List;
import java.util.Optional;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where syntax stands in its source. Each call costs as much as the node is deep. */
public final class Spans {
    private Spans() {}

    public static Span of(EObject node) {
        INode text = NodeModelUtils.findActualNodeFor(node);
        // A parsed file may import a model that was built, and has no text.
        return text == null ? new Span(sourceOf(node), 0, 0) : of(sourceOf(node), text);
    }

    /** Of the first value of a feature, or of the whole node if it has none. */
    public static Span of(EObject node, EStructuralFeature feature) {
        List<INode> found = feature == null ? List.of() : NodeModelUtils.findNodesForFeature(node, feature);
        return found.isEmpty() ? of(node) : of(sourceOf(node), found.get(0));
    }

    /** Of the name that a node declares or refers to, or of the whole node if there is none. */
    public static Span name(EObject node) {
        for (String name : List.of("name", "target", "coreXtor", "xtor")) {
            EStructuralFeature feature = node.eClass().getEStructuralFeature(name);
            if (feature != null
                    && !NodeModelUtils.findNodesForFeature(node, feature).isEmpty()) {
                return of(node, feature);
            }
        }
        return of(node);
    }

    public static Origin origin(EObject node) {
        return () -> Optional.of(DeepStack.call(() -> of(node)));
    }

    public static Source sourceOf(EObject node) {
        return DualResource.of(node).source();
    }

    /** Of a parse node, without the spaces and comments before it. */
    public static Span of(Source source, INode node) {
        int start = node.getOffset();
        INode last = node;
        while (last instanceof ICompositeNode composite && composite.hasChildren()) {
            last = composite.getLastChild();
        }
        return new Span(source, start, Math.max(start, last.getTotalEndOffset()));
    }
}
