package org.dual.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;

/** Offers {@link Scopes} to Xtext's own services. */
public final class LexicalScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        // The model may have been built or edited since it was linked.
        FileLinker.renewScope((SourceFile) EcoreUtil.getRootContainer(context));
        List<IEObjectDescription> visible = new ArrayList<>();
        Scopes.visibleAt(context, Namespace.referredToBy(reference))
                .forEach((name, target) -> visible.add(EObjectDescription.create(name, target)));
        return new SimpleScope(visible);
    }
}
