package org.dual.lang.ide.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.parsing.Letters;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.Pragma;
import org.dual.lang.syntax.PrimitiveName;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * A name in the text. A qualifier is one of its own, which the first import that gives it declares.
 *
 * @param node the syntax that declares or uses it
 * @param declaration the node itself, or what it refers to; empty if the name is unknown
 */
public record Occurrence(Extent extent, EObject node, Optional<EObject> declaration) {
    static List<Occurrence> allIn(SourceFile file, String text) {
        Map<String, EObject> qualifiers = new HashMap<>();
        List<Occurrence> found = new ArrayList<>();
        Nodes.all(file).forEach(node -> {
            Optional<EReference> reference = Names.referenceIn(node);
            if (reference.isPresent()) {
                Optional<EObject> target = Optional.ofNullable((EObject) node.eGet(reference.get()));
                Nodes.token(node, reference.get().getName()).ifPresent(token -> {
                    String written = token.in(text);
                    if (Names.isQualified(written)) {
                        String qualifier = written.substring(0, written.indexOf(Names.QUALIFIER));
                        found.add(new Occurrence(
                                new Extent(token.start(), token.start() + qualifier.length()),
                                node,
                                Optional.ofNullable(qualifiers.get(Letters.composed(qualifier)))));
                    }
                    found.add(new Occurrence(
                            new Extent(token.end() - Names.unqualified(written).length(), token.end()), node, target));
                });
            } else if (node instanceof Import statement) {
                Nodes.token(node, "qualifier")
                        .ifPresent(token -> found.add(new Occurrence(
                                token,
                                node,
                                Optional.of(qualifiers.computeIfAbsent(statement.getQualifier(), name -> node)))));
            } else if (!(node instanceof Pragma || node instanceof PrimitiveName)) {
                Nodes.token(node, "name").ifPresent(name -> found.add(new Occurrence(name, node, Optional.of(node))));
            }
        });
        found.sort(Comparator.comparingInt(name -> name.extent.start()));
        return List.copyOf(found);
    }

    public boolean declares() {
        return declaration.filter(node::equals).isPresent();
    }

    /** For a qualifier, the import that it stands for here. */
    public Optional<Import> statement() {
        if (node instanceof Import statement) {
            return Optional.of(statement);
        }
        return declaration.filter(Import.class::isInstance).map(first -> FileScope.of((SourceFile) first.eContainer())
                .importOf(Namespace.referredToBy(Names.referenceIn(node).orElseThrow()), Names.usedBy(node))
                .orElse((Import) first));
    }

    /** The {@code _to} or {@code _from} by which a use of an iso picks a witness. Nothing for other names. */
    public String witnessSuffix(String text) {
        boolean witness = !declares()
                && declaration.filter(IsoDeclaration.class::isInstance).isPresent();
        String name = extent.in(text);
        return witness ? name.substring(name.lastIndexOf('_')) : "";
    }
}
