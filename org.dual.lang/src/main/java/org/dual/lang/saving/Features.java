package org.dual.lang.saving;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The features of a model element, as far as they are written. */
final class Features {
    /** On a reference: the name of the import through which it goes. */
    static final String QUALIFIER = "qualifier";
    /** On a reference to an iso: whether it means the second witness. */
    static final String INVERSE = "inverse";
    /** Records an opening parenthesis, which the arguments after it imply. */
    static final String APPLIED = "applied";

    private Features() {}

    /** Those that the grammar assigns. The parts of a used name are written with its target. */
    static List<EStructuralFeature> written(EObject element) {
        List<EStructuralFeature> all = element.eClass().getEAllStructuralFeatures();
        return link(element).isEmpty()
                ? all
                : all.stream()
                        .filter(feature -> !List.of(QUALIFIER, INVERSE).contains(feature.getName()))
                        .toList();
    }

    /** The feature by which an element can refer to a declaration. */
    static Optional<EReference> link(EObject element) {
        return element.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment())
                .findFirst();
    }

    /** What an element refers to. A declaration whose file was unloaded still has its name, and is left alone. */
    static Optional<EObject> target(EObject element) {
        return link(element).map(link -> {
            EObject target = (EObject) element.eGet(link, false);
            return target != null && target.eIsProxy() && name(target) == null ? (EObject) element.eGet(link) : target;
        });
    }

    static String name(EObject declaration) {
        return (String) get(declaration, "name");
    }

    static Object get(EObject element, String name) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        return feature == null ? null : element.eGet(feature);
    }

    static void setIfPresent(EObject element, String name, Object value) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        if (feature != null) {
            element.eSet(feature, value);
        }
    }

    /** The values of a feature in order; none if it is not set. */
    static List<?> values(EObject element, EStructuralFeature feature) {
        if (feature.isMany()) {
            return (List<?>) element.eGet(feature);
        }
        return element.eIsSet(feature) ? List.of(element.eGet(feature, false)) : List.of();
    }
}
