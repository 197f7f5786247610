package org.dual.lang.saving;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dual.lang.parsing.Letters;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Pairs the elements of a model with those that its text parses as. Parentheses do not count. */
final class Twins {
    private final Map<EObject, EObject> parsed = new LinkedHashMap<>();
    private final IdentityHashMap<EObject, EObject> originals = new IdentityHashMap<>();
    private final List<EObject> misread = new ArrayList<>();

    Twins(SourceFile model, SourceFile reparsed) {
        DeepStack.run(() -> pair(model, reparsed));
    }

    /** The outermost elements whose text parses as something else. */
    List<EObject> misread() {
        return misread;
    }

    /** Each element of the model with its twin. */
    Map<EObject, EObject> parsed() {
        return parsed;
    }

    Optional<EObject> original(EObject twin) {
        return Optional.ofNullable(originals.get(twin));
    }

    private void pair(EObject element, EObject twin) {
        if (Parentheses.only(twin) && !Parentheses.only(element)) {
            pair(element, twin.eContents().get(0));
        } else if (element.eClass() != twin.eClass()
                || !Features.written(element).stream().allMatch(feature -> agree(element, twin, feature))) {
            misread.add(element);
        } else {
            parsed.put(element, twin);
            originals.put(twin, element);
            Iterator<EObject> twins = twin.eContents().iterator();
            for (EObject child : element.eContents()) {
                pair(child, twins.next());
            }
        }
    }

    private static boolean agree(EObject element, EObject twin, EStructuralFeature feature) {
        if (feature instanceof EReference reference) {
            return !reference.isContainment()
                    || Features.values(element, feature).size()
                            == Features.values(twin, feature).size();
        }
        Object value = element.eGet(feature) instanceof String text ? Letters.composed(text) : element.eGet(feature);
        return Objects.equals(value, twin.eGet(feature))
                || (feature.getName().equals(Features.APPLIED) && !element.eIsSet(feature));
    }
}
