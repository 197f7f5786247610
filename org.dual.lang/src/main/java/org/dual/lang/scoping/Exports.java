package org.dual.lang.scoping;

import com.google.inject.Singleton;
import java.util.Collection;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionManager;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionStrategy;
import org.eclipse.xtext.util.IAcceptor;

/** What Xtext's index and builders learn of a file. */
public final class Exports {
    private Exports() {}

    /** A file offers its declarations and their xtors, each under its own name. */
    @Singleton
    public static final class TopLevel extends DefaultResourceDescriptionStrategy {
        @Override
        public boolean createEObjectDescriptions(EObject element, IAcceptor<IEObjectDescription> acceptor) {
            if (element instanceof SourceFile file) {
                for (EObject declared : FileScope.declaredIn(file)) {
                    Names.offeredBy(declared)
                            .forEach(name -> acceptor.accept(EObjectDescription.create(name, declared)));
                }
            }
            return false;
        }
    }

    /** What is generated from a file holds the bodies that it imports, so a change counts though no name changes. */
    @Singleton
    public static final class Changes extends DefaultResourceDescriptionManager
            implements IResourceDescription.Manager.AllChangeAware {
        @Override
        public boolean isAffected(
                Collection<IResourceDescription.Delta> deltas, IResourceDescription file, IResourceDescriptions index) {
            return deltas.stream()
                    .anyMatch(delta -> "dual".equals(delta.getUri().fileExtension()));
        }

        @Override
        public boolean isAffectedByAny(
                Collection<IResourceDescription.Delta> deltas, IResourceDescription file, IResourceDescriptions index) {
            return isAffected(deltas, file, index);
        }
    }

    /** A declaration's URI has its name, not its position, so references to it survive a reload of its file. */
    public static final class ByName implements IFragmentProvider {
        @Override
        public String getFragment(EObject element, Fallback fallback) {
            boolean declared = element instanceof XtorDeclaration
                    || (element instanceof Declaration && element.eContainer() instanceof SourceFile);
            return declared && Names.of(element) != null ? fragment(element) : fallback.getFragment(element);
        }

        @Override
        public EObject getEObject(Resource resource, String fragment, Fallback fallback) {
            if (fragment.startsWith("/")) {
                return fallback.getEObject(fragment);
            }
            return resource.getContents().stream()
                    .filter(SourceFile.class::isInstance)
                    .flatMap(file -> FileScope.declaredIn((SourceFile) file).stream())
                    .filter(declared -> fragment(declared).equals(fragment))
                    .findFirst()
                    .orElse(null);
        }

        private static String fragment(EObject declared) {
            return declared.eClass().getName() + "." + Names.of(declared);
        }
    }
}
