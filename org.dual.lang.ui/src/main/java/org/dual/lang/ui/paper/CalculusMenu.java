package org.dual.lang.ui.paper;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;

/** The items of the Calculus menu, which stands in the menu bar and in the editor's context menu. */
public final class CalculusMenu extends CompoundContributionItem implements IWorkbenchContribution {
    private static final List<List<String>> GROUPS = List.of(
            List.of("stages", "showCore", "dualize"),
            List.of("proof", "witnesses", "workerWrapper"),
            List.of("polarize", "compare", "explore"),
            List.of("latex", "repl"));

    private IServiceLocator services;

    @Override
    public void initialize(IServiceLocator locator) {
        services = locator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        for (List<String> group : GROUPS) {
            if (!items.isEmpty()) {
                items.add(new Separator());
            }
            group.forEach(name -> items.add(new CommandContributionItem(new CommandContributionItemParameter(
                    services, null, Plugin.ID + "." + name, CommandContributionItem.STYLE_PUSH))));
        }
        return items.toArray(IContributionItem[]::new);
    }
}
