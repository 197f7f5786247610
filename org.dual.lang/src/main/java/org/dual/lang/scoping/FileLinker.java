package org.dual.lang.scoping;

import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;

/** Loads a file's imports and links its references. The errors wait in its {@link FileScope} for the validator. */
public final class FileLinker implements ILinker {

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer unused) {
        SourceFile file = (SourceFile) model;
        // Imports load on this thread, since the caller may hold the lock of the resource set.
        FileScope scope = renewScope(file);
        DeepStack.run(() -> new Linking(file, scope).run());
    }

    /** Loads the imports, and notes what the top level of the file can see. The file need not have been parsed. */
    public static FileScope renewScope(SourceFile file) {
        DualResource resource = DualResource.of(file);
        FileScope scope = new FileScope();
        file.eAdapters().removeIf(FileScope.class::isInstance);
        file.eAdapters().add(scope);
        for (Import statement : file.getImports()) {
            try {
                if (statement.getPath() != null) {
                    scope.addImport(statement, Imports.resolve(resource, statement.getPath()));
                }
            } catch (UsageException e) {
                scope.report(notFound(statement, e.getMessage()));
            }
        }
        scope.addNames(file);
        if (!Headers.pragmasOf(file).lambdamu()) {
            scope.addPrelude(Imports.module(resource, Library.PRELUDE));
        }
        if (Headers.pragmasOf(file).functional()) {
            scope.addSupport(Imports.module(resource, Library.FUNCTIONAL));
        }
        return scope;
    }

    private static Diagnostic notFound(Import statement, String reason) {
        Span span = Spans.of(statement, SyntaxPackage.eINSTANCE.getImport_Path());
        Diagnostic error = new Diagnostic(Code.IMPORT, span, reason);
        String path = statement.getPath();
        if (path.startsWith(Library.PREFIX)) {
            return error.withHelp("its modules are " + String.join(", ", Library.modules()));
        }
        if (Library.modules().contains(path)) {
            String meant = "\"" + Library.PREFIX + path + "\"";
            return error.withHelp("did you mean " + meant + "?")
                    .withFix(Fix.replace("Change to " + meant, span, meant));
        }
        return error.withHelp("an import names a file, with its `.dual`, relative to this one");
    }
}
