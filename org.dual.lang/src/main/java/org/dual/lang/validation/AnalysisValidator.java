package org.dual.lang.validation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.saving.Rereading;
import org.dual.lang.saving.UnwritableModel;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.xtext.util.Exceptions;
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

    /** A model in no resource has no language, and Xtext would pass it unchecked. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    /** Xtext swallows a NullPointerException, and the model would count as valid. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        Exceptions.throwUncheckedException(failure);
    }

    @Check
    public void checkFile(SourceFile file) {
        try {
            ModelCheck check = ModelCheck.of(file);
            Analysis analysis = check.analysis();
            List<Diagnostic> diagnostics = new ArrayList<>(Lists.concat(check.misread(), analysis.ownDiagnostics()));
            diagnostics.removeAll(
                    new HashSet<>(DualResource.of(analysis.syntax()).problems()));
            diagnostics.forEach(found -> report(found, file, check.reading()));
        } catch (UnwritableModel e) {
            error(e.getMessage(), e.element(), null, Code.UNWRITABLE.id());
        }
    }

    /** After an edit, Xtext places an issue by its element, as it does in any language. */
    private void report(Diagnostic found, SourceFile file, Rereading reading) {
        Optional<EObject> element = reading.elementAt(found.span());
        String message = element.isPresent() ? found.message() : found.span() + ": " + found.message();
        EObject place = element.orElse(file);
        String code = found.code().id();
        String[] help = found.help().toArray(String[]::new);
        int start = found.span().start();
        int length = found.span().end() - start;
        boolean exact = element.isPresent() && reading.keepsPlaces();
        if (exact && found.isError()) {
            acceptError(message, place, start, length, code, help);
        } else if (exact) {
            acceptWarning(message, place, start, length, code, help);
        } else if (found.isError()) {
            error(message, place, null, code, help);
        } else {
            warning(message, place, null, code, help);
        }
    }
}
