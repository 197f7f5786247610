package org.dual.lang.validation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;

/** Reports an {@link Analysis} to Xtext's validation. Syntax errors are already among the resource's own. */
public class AnalysisValidator extends DualValidator {
    /** Validates the root alone. Xtext's visit of every node takes time quadratic in the depth. */
    public static final class RootOnly extends CancelableDiagnostician {
        @Inject
        RootOnly(EValidator.Registry registry) {
            super(registry);
        }

        @Override
        protected boolean doValidateContents(EObject root, DiagnosticChain diagnostics, Map<Object, Object> context) {
            return true;
        }
    }

    @Check
    public void checkFile(SourceFile file) {
        List<Diagnostic> diagnostics = new ArrayList<>(Analysis.of(file).ownDiagnostics());
        diagnostics.removeAll(new HashSet<>(DualResource.of(file).problems()));
        for (Diagnostic found : diagnostics) {
            int start = found.span().start();
            int length = found.span().end() - start;
            if (found.isError()) {
                acceptError(found.message(), file, start, length, found.code().id());
            } else {
                acceptWarning(found.message(), file, start, length, found.code().id());
            }
        }
    }
}
