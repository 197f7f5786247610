package org.dual.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Diagnostic;

/** A change to the current file, with the diagnostic that it mends, if any. */
public record QuickFix(String title, List<TextChange> changes, Optional<Diagnostic> diagnostic) {}
