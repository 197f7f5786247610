package org.dual.lang.scoping;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What is visible at a place, for messages and editors. */
public final class Scopes {
    private Scopes() {}

    /** Each visible name with its declaration, the nearest first. */
    public static Map<String, EObject> visibleAt(EObject node, Namespace namespace) {
        Map<String, EObject> visible = localsAt(node, namespace);
        FileScope file = FileScope.of((SourceFile) EcoreUtil.getRootContainer(node));
        for (String name : file.names(namespace)) {
            visible.putIfAbsent(name, file.find(namespace, name).get(0));
        }
        return visible;
    }

    /** The variables or type variables that are bound around a node, the nearest first. */
    public static Map<String, EObject> localsAt(EObject node, Namespace namespace) {
        Map<String, EObject> locals = new LinkedHashMap<>();
        for (EObject child = node; child.eContainer() != null; child = child.eContainer()) {
            if (Binders.governs(child.eContainer(), child)) {
                for (EObject binder : Binders.of(child.eContainer())) {
                    if (Namespace.of(binder) == namespace) {
                        Names.offeredBy(binder).forEach(name -> locals.putIfAbsent(name, binder));
                    }
                }
            }
        }
        return locals;
    }
}
