package org.dual.lang.saving;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.scoping.FileLinker;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;

/** The name by which a reference of a model is written. */
final class Spellings {
    /** The names under which the top level of the file sees each declaration. */
    private final IdentityHashMap<EObject, List<String>> visible = new IdentityHashMap<>();

    /** Loads the imports of a file that is in a resource. */
    Spellings(EObject root) {
        if (root instanceof SourceFile file && root.eResource() instanceof DualResource) {
            FileScope scope = FileLinker.renewScope(file);
            for (Namespace namespace : Namespace.values()) {
                for (String name : scope.names(namespace)) {
                    List<EObject> targets = scope.find(namespace, name);
                    if (targets.size() == 1) {
                        visible.computeIfAbsent(targets.get(0), key -> new ArrayList<>())
                                .add(name);
                    }
                }
            }
        }
    }

    /** With the reference's own qualifier, unless only another leads to the target. Empty if it has no named target. */
    Optional<String> of(EObject reference) {
        return Features.target(reference)
                .filter(target -> Features.name(target) != null)
                .map(target -> {
                    boolean inverse = Boolean.TRUE.equals(Features.get(reference, Features.INVERSE));
                    String plain = Features.name(target)
                            + (target instanceof IsoDeclaration ? (inverse ? Names.FROM : Names.TO) : "");
                    if (!(target instanceof XtorDeclaration || target.eContainer() instanceof SourceFile)) {
                        return plain;
                    }
                    String asked = Features.get(reference, Features.QUALIFIER) instanceof String qualifier
                            ? qualifier + Names.QUALIFIER + plain
                            : plain;
                    List<String> names = visible.getOrDefault(target, List.of());
                    return names.contains(asked)
                            ? asked
                            : names.stream()
                                    .filter(name -> Names.unqualified(name).equals(plain))
                                    .findFirst()
                                    .orElse(asked);
                });
    }
}
