package org.dual.lang.ide.services;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.scoping.Names;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.Pragma;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * A name in the text.
 *
 * @param node the syntax that declares or uses it
 * @param declaration the node itself, or what it refers to; empty if the name is unknown
 */
public record Occurrence(Extent extent, EObject node, Optional<EObject> declaration) {
    static List<Occurrence> allIn(SourceFile file) {
        return Nodes.all(file)
                .flatMap(node -> of(node).stream())
                .sorted(Comparator.comparingInt(found -> found.extent.start()))
                .toList();
    }

    private static Optional<Occurrence> of(EObject node) {
        Optional<EReference> reference = Names.referenceIn(node);
        if (reference.isPresent()) {
            Optional<EObject> target = Optional.ofNullable((EObject) node.eGet(reference.get()));
            return Nodes.token(node, reference.get().getName()).map(name -> new Occurrence(name, node, target));
        }
        return node instanceof Pragma
                ? Optional.empty()
                : Nodes.token(node, "name").map(name -> new Occurrence(name, node, Optional.of(node)));
    }

    public boolean declares() {
        return declaration.filter(node::equals).isPresent();
    }

    /** The {@code _to} or {@code _from} by which a use of an iso picks a witness. Nothing for other names. */
    public String witnessSuffix(String text) {
        boolean witness = !declares()
                && declaration.filter(IsoDeclaration.class::isInstance).isPresent();
        String name = extent.in(text);
        return witness ? name.substring(name.lastIndexOf('_')) : "";
    }
}
