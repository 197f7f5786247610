package org.dual.lang.ui.paper;

import java.util.Map;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.editor.DualEditor;

/** Explore Reductions. */
public final class ExploreCommand extends SubjectCommand {
    @Override
    protected void run(DualEditor editor) {
        ask(
                        editor,
                        "Cannot Explore Reductions",
                        subject -> Map.entry(subject.entry(), subject.reductions(Strategies.EXPLORE_FUEL)))
                .ifPresent(graph -> Editors.view(GraphView.ID, GraphView.class)
                        .ifPresent(view -> view.show(graph.getKey() + " in " + editor.getTitle(), graph.getValue())));
    }
}
