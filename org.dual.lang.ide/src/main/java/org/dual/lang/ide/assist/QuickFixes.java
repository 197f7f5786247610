package org.dual.lang.ide.assist;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;

/** Offers the fixes that diagnostics carry, and to write out inferred annotations. */
public final class QuickFixes {
    private static final int MOST_ANNOTATIONS = 4;

    private QuickFixes() {}

    /** For a file that belongs to no project. */
    public static List<QuickFix> at(Snapshot snapshot, int start, int end) {
        return at(snapshot, start, end, List::of);
    }

    /** Whether a diagnostic that carries no fix may get one here. */
    public static boolean maySupply(String code) {
        return Code.UNKNOWN_NAME.id().equals(code);
    }

    /**
     * The fixes for diagnostics that touch a selection, and then the signatures and annotations on its lines, nearest first.
     *
     * @param project the files that might be imported; asked only where a name is unknown
     */
    public static List<QuickFix> at(
            Snapshot snapshot, int start, int end, Supplier<? extends Collection<Path>> project) {
        return DeepStack.call(() -> {
            String text = snapshot.text();
            Extent lines = new Extent(Lines.start(text, start), Lines.end(text, end));
            // One import may mend several diagnostics.
            Set<List<TextChange>> offered = new HashSet<>();
            Stream<QuickFix> mends = snapshot.diagnostics().stream()
                    .filter(diagnostic -> Extent.of(diagnostic.span()).touches(new Extent(start, end)))
                    .flatMap(diagnostic -> mends(diagnostic, snapshot, project).stream())
                    .filter(fix -> offered.add(fix.changes()));
            Stream<QuickFix> annotations = Omission.allIn(snapshot).stream()
                    .filter(omission -> lines.touches(omission.anchor()))
                    .sorted(Comparator.comparingInt(
                            omission -> Math.abs(omission.anchor().start() - start)))
                    .limit(MOST_ANNOTATIONS)
                    .map(omission -> Annotations.writeOut(omission, snapshot));
            Stream<QuickFix> signatures = UnwrittenSignature.allIn(snapshot).stream()
                    .filter(signature -> lines.touches(signature.heading())
                            && snapshot.sourceFacts().canWriteSignature(signature.definition()))
                    .map(UnwrittenSignature::writeOut);
            return Stream.of(mends, signatures, annotations)
                    .flatMap(fixes -> fixes)
                    .toList();
        });
    }

    /** An import of the very name comes before a change of it, and the import that the diagnostic carries is first. */
    private static Collection<QuickFix> mends(
            Diagnostic diagnostic, Snapshot snapshot, Supplier<? extends Collection<Path>> project) {
        List<String> carried = Lists.map(diagnostic.fixes(), Fix::title);
        Map<String, QuickFix> byTitle = new LinkedHashMap<>();
        ImportFixes.of(diagnostic, snapshot, project).stream()
                .sorted(Comparator.comparing(fix -> !carried.contains(fix.title())))
                .forEach(fix -> byTitle.put(fix.title(), fix));
        diagnostic.fixes().forEach(fix -> byTitle.putIfAbsent(fix.title(), mend(fix, diagnostic, snapshot.text())));
        HabitFixes.of(diagnostic, snapshot).ifPresent(fix -> byTitle.putIfAbsent(fix.title(), fix));
        return byTitle.values();
    }

    private static QuickFix mend(Fix fix, Diagnostic diagnostic, String text) {
        String separator = Lines.separator(text);
        List<TextChange> changes = Lists.map(
                fix.edits(),
                edit -> TextChange.replace(Extent.of(edit.span()), edit.text().replace("\n", separator)));
        return new QuickFix(fix.title(), changes, Optional.of(diagnostic));
    }
}
