package org.dual.lang.ui.preferences;

import java.util.Map;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** Source &gt; Mark Occurrences, which is ticked while the option is on. */
public final class ToggleOccurrencesHandler extends AbstractHandler implements IElementUpdater {
    /** Made by the workbench. */
    public ToggleOccurrencesHandler() {
        Option.store()
                .addPropertyChangeListener(event -> Plugin.onUiThread(() -> PlatformUI.getWorkbench()
                        .getService(ICommandService.class)
                        .refreshElements(Plugin.ID + ".toggleOccurrences", null)));
    }

    @Override
    public Object execute(ExecutionEvent event) {
        Option.MARK_OCCURRENCES.set(!Option.MARK_OCCURRENCES.isOn());
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes") // Eclipse's interface has the raw type.
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(Option.MARK_OCCURRENCES.isOn());
    }
}
