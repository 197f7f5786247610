package org.dual.lang.ui.editor;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.Hint;
import org.dual.lang.ide.assist.InlayHints;
import org.dual.lang.ide.services.Colouring;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.RunnableDefinition;
import org.dual.lang.ide.services.Runnables;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Fold;
import org.dual.lang.ide.text.Folding;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ui.preferences.Option;

/** All that an editor shows of an analysis, but for its problems. It is worked out off the UI thread. */
record Decorations(
        List<Highlight> colours,
        List<Fold> folds,
        List<OutlineItem> outline,
        List<RunnableDefinition> runnable,
        List<Hint> hints) {

    static Decorations of(Snapshot snapshot, boolean withHints) {
        return new Decorations(
                Colouring.of(snapshot),
                Folding.of(snapshot.text()),
                Outline.of(snapshot),
                Option.RUN_LINKS.isOn() ? Runnables.of(snapshot) : List.of(),
                Lists.concat(
                        Option.SIGNATURE_HINTS.isOn() ? InlayHints.signatures(snapshot) : List.of(),
                        withHints ? InlayHints.disciplines(snapshot) : List.of()));
    }
}
