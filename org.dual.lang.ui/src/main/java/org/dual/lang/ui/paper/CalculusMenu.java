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
    private record Item(String command, String mnemonic) {}

    private static final List<List<Item>> GROUPS = List.of(
            List.of(new Item("stages", "S"), new Item("showCore", "C"), new Item("dualize", "D")),
            List.of(new Item("proof", "P"), new Item("witnesses", "W"), new Item("workerWrapper", "k")),
            List.of(new Item("polarize", "z"), new Item("compare", "m"), new Item("explore", "E")),
            List.of(new Item("latex", "L"), new Item("repl", "R")));

    private IServiceLocator services;

    @Override
    public void initialize(IServiceLocator locator) {
        services = locator;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        for (List<Item> group : GROUPS) {
            if (!items.isEmpty()) {
                items.add(new Separator());
            }
            group.forEach(item -> items.add(contributionOf(item)));
        }
        return items.toArray(IContributionItem[]::new);
    }

    private IContributionItem contributionOf(Item item) {
        CommandContributionItemParameter entry = new CommandContributionItemParameter(
                services, null, Plugin.ID + "." + item.command(), CommandContributionItem.STYLE_PUSH);
        entry.mnemonic = item.mnemonic();
        return new CommandContributionItem(entry);
    }
}
