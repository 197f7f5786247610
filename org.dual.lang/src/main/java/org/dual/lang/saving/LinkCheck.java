package org.dual.lang.saving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.parsing.Address;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A model links by objects and its text by names. This finds the references on which the two disagree. */
final class LinkCheck {
    private final SourceFile model;
    private final Twins twins;
    private final boolean importsFound;
    private final Set<EObject> own;

    LinkCheck(SourceFile model, SourceFile parsed, Twins twins) {
        this.model = model;
        this.twins = twins;
        this.importsFound =
                FileScope.of(parsed).imports().size() == parsed.getImports().size();
        this.own = twins.parsed().keySet();
    }

    List<Diagnostic> run() {
        List<Diagnostic> found = new ArrayList<>();
        twins.parsed().forEach((element, twin) -> Features.target(element).ifPresent(meant -> {
            Optional<EObject> read = Features.target(twin);
            if (!agree(meant, read)) {
                Span span = Spans.name(twin);
                found.add(new Diagnostic(
                                Code.UNWRITABLE,
                                span,
                                "this reference cannot be written: `" + span.text() + "` here means "
                                        + (read.isPresent() ? "another declaration" : "nothing"))
                        .withHelp("its target must be in scope, and no nearer binder may have its name"));
            }
        }));
        return found;
    }

    /** A copy of a model may still point into the imports of the original, so those are compared by file name. */
    private boolean agree(EObject meant, Optional<EObject> read) {
        if (own.contains(meant)) {
            return read.equals(Optional.of(twins.parsed().get(meant)));
        }
        EObject declaration = meant instanceof XtorDeclaration ? meant.eContainer() : meant;
        if (declaration == null || !(declaration.eContainer() instanceof SourceFile file) || file == model) {
            return false;
        }
        return read.map(target -> twins.original(target).isEmpty()
                        && (file.eResource() == null || fileName(file).equals(fileName(target))))
                .orElse(!importsFound);
    }

    private static String fileName(EObject element) {
        Address address = Rereading.addressOf((SourceFile) EcoreUtil.getRootContainer(element));
        return address.path()
                .map(path -> FileIdentity.of(path).getFileName().toString())
                .orElse(
                        address.module().isPresent()
                                ? address.name()
                                : address.uri().lastSegment());
    }
}
