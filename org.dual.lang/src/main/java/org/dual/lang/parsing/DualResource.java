package org.dual.lang.parsing;

import org.dual.lang.source.Source;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;

/** A parsed file. */
public final class DualResource extends XtextResource {
    private Source source;

    public static DualResource of(EObject node) {
        return (DualResource) node.eResource();
    }

    public Source source() {
        return source;
    }
}
