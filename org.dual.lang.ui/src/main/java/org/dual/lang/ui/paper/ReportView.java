package org.dual.lang.ui.paper;

import java.util.List;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.LexicalColouring;
import org.dual.lang.ui.common.CodePane;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** The text that a command has worked out: a proof, witnesses, or a comparison of strategies. */
public final class ReportView extends ViewPart {
    public static final String ID = Plugin.ID + ".report";

    private CodePane pane;

    static void showCode(String title, String text) {
        show(title, text, LexicalColouring.of(text));
    }

    static void showTable(String title, String text) {
        show(title, text, List.of());
    }

    private static void show(String title, String text, List<Highlight> colours) {
        Editors.view(ID, ReportView.class).ifPresent(view -> {
            view.pane.rename(title);
            view.pane.show(text, colours);
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        pane = new CodePane(
                parent, "Choose Show Proof, Show Witnesses or Compare Strategies in an editor's Calculus menu.");
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), new Action() {
            @Override
            public void run() {
                pane.widget().copy();
            }
        });
    }

    @Override
    public void setFocus() {
        pane.widget().setFocus();
    }
}
