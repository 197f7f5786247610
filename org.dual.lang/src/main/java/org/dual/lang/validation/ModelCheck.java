package org.dual.lang.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.saving.Rereading;
import org.dual.lang.saving.UnwritableModel;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The analysis of a model that a tool may have built or edited, as the model and its imports are now. */
public final class ModelCheck {
    /** Spares the generator the work that the validator has just done. */
    private static final class Latest extends AdapterImpl {
        private ModelCheck check;

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Latest.class;
        }
    }

    private final Rereading reading;
    private final Analysis analysis;
    private final List<Diagnostic> misread;

    private ModelCheck(SourceFile model) {
        reading = new Rereading(model);
        analysis = Analysis.of(reading.parsed());
        Set<Span> unknown = analysis.diagnostics().stream()
                .filter(found -> found.code() == Code.UNKNOWN_NAME)
                .map(Diagnostic::span)
                .collect(Collectors.toSet());
        misread = reading.misreadNames().stream()
                .filter(found -> !unknown.contains(found.span()))
                .toList();
    }

    /** Throws {@link UnwritableModel} if the model is no program at all. */
    public static ModelCheck of(SourceFile model) {
        Latest latest = (Latest) EcoreUtil.getExistingAdapter(model, Latest.class);
        if (latest == null) {
            latest = new Latest();
            model.eAdapters().add(latest);
        }
        if (latest.check == null || !latest.check.reading.isCurrent()) {
            latest.check = new ModelCheck(model);
        }
        return latest.check;
    }

    /** The analysis of a model that has no errors. */
    public static Optional<Analysis> ifSound(SourceFile model) {
        try {
            ModelCheck check = of(model);
            return Optional.of(check.analysis).filter(checked -> check.misread.isEmpty() && !checked.hasErrors());
        } catch (UnwritableModel e) {
            return Optional.empty();
        }
    }

    public Rereading reading() {
        return reading;
    }

    public Analysis analysis() {
        return analysis;
    }

    /** The errors that the model has and its text has not. */
    public List<Diagnostic> misread() {
        return misread;
    }
}
