package org.dual.lang.ide.assist;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.source.DeepStack;

/** Shows the inferred discipline of each cut, {@code let} and shift, in the place where it could be written. */
public final class InlayHints {
    private InlayHints() {}

    public static List<Hint> of(Snapshot snapshot) {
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
