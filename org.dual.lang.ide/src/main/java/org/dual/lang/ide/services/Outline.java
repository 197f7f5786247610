package org.dual.lang.ide.services;

import java.util.List;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.DataDeclaration;
import org.eclipse.emf.ecore.EObject;

/** Lists a file's declarations, with constructors and destructors under their types. */
public final class Outline {
    private Outline() {}

    public static List<OutlineItem> of(Snapshot snapshot) {
        return DeepStack.call(() -> items(snapshot.analysis().syntax().getDeclarations(), snapshot));
    }

    private static List<OutlineItem> items(List<? extends EObject> declarations, Snapshot snapshot) {
        return declarations.stream()
                .flatMap(declaration ->
                        Nodes.token(declaration, "name").map(name -> item(declaration, name, snapshot)).stream())
                .toList();
    }

    private static OutlineItem item(EObject declaration, Extent name, Snapshot snapshot) {
        return new OutlineItem(
                name.in(snapshot.text()),
                Descriptions.detail(declaration, snapshot),
                Category.of(declaration, snapshot.facts()),
                Extent.of(Spans.of(declaration)),
                name,
                declaration instanceof DataDeclaration data ? items(data.getXtors(), snapshot) : List.of());
    }
}
