package org.dual.lang.ide.assist;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.source.DeepStack;

/** Shows what inference found, in the place where it could be written. */
public final class InlayHints {
    private static final int LONGEST_LABEL = 60;

    private InlayHints() {}

    public static List<Hint> of(Snapshot snapshot) {
        return Lists.concat(signatures(snapshot), disciplines(snapshot));
    }

    /** What each definition's signature leaves out. */
    public static List<Hint> signatures(Snapshot snapshot) {
        return DeepStack.call(() -> UnwrittenSignature.allIn(snapshot).stream()
                .flatMap(signature -> signature.insertions().stream())
                .map(insertion -> new Hint(
                        insertion.start(),
                        shortened(insertion.text()),
                        insertion.text().replaceFirst("^: ", "")))
                .toList());
    }

    private static String shortened(String label) {
        return label.codePointCount(0, label.length()) <= LONGEST_LABEL
                ? label
                : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    /** The discipline of each cut, {@code let} and shift. */
    public static List<Hint> disciplines(Snapshot snapshot) {
        return DeepStack.call(() -> Lists.map(Omission.allIn(snapshot), InlayHints::hint));
    }

    private static Hint hint(Omission omission) {
        Discipline discipline = omission.discipline();
        String tooltip =
                omission.type().map(type -> type + " : " + discipline).orElse("the shift at discipline " + discipline);
        return switch (omission.form()) {
            case CUT -> new Hint(omission.anchor().start() + 1, discipline.toString(), tooltip);
            case LET -> new Hint(omission.anchor().end(), ": " + discipline, tooltip);
            case SHIFT -> new Hint(omission.anchor().end(), "[" + discipline + "]", tooltip);
        };
    }
}
