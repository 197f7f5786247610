package org.dual.lang.ide.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;

/** Offers the fixes that diagnostics carry, and to write out inferred annotations. */
public final class QuickFixes {
    private static final int MOST_ANNOTATIONS = 4;

    private QuickFixes() {}

    /** The fixes for diagnostics that touch a selection, and then the annotations on its lines, nearest first. */
    public static List<QuickFix> at(Snapshot snapshot, int start, int end) {
        return DeepStack.call(() -> {
            String text = snapshot.text();
            Extent lines = new Extent(Lines.start(text, start), Lines.end(text, end));
            Stream<QuickFix> mends = snapshot.diagnostics().stream()
                    .filter(diagnostic -> Extent.of(diagnostic.span()).touches(new Extent(start, end)))
                    .flatMap(diagnostic -> diagnostic.fixes().stream().map(fix -> mend(fix, diagnostic, text)));
            Stream<QuickFix> annotations = Omission.allIn(snapshot).stream()
                    .filter(omission -> lines.touches(omission.anchor()))
                    .sorted(Comparator.comparingInt(
                            omission -> Math.abs(omission.anchor().start() - start)))
                    .limit(MOST_ANNOTATIONS)
                    .map(omission -> Annotations.writeOut(omission, snapshot));
            return Stream.concat(mends, annotations).toList();
        });
    }

    private static QuickFix mend(Fix fix, Diagnostic diagnostic, String text) {
        String separator = Lines.separator(text);
        List<TextChange> changes = Lists.map(
                fix.edits(),
                edit -> TextChange.replace(Extent.of(edit.span()), edit.text().replace("\n", separator)));
        return new QuickFix(fix.title(), changes, Optional.of(diagnostic));
    }
}
