package org.dual.lang.saving;

import org.eclipse.emf.ecore.EObject;

/** No text says what a model says. */
public final class UnwritableModel extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient EObject element;

    UnwritableModel(EObject element, String message) {
        super(message);
        this.element = element;
    }

    public EObject element() {
        return element;
    }
}
