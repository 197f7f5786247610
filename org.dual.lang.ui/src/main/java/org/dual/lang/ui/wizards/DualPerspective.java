package org.dual.lang.ui.wizards;

import java.util.List;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.paper.GraphView;
import org.dual.lang.ui.paper.ReportView;
import org.dual.lang.ui.paper.StagesView;
import org.dual.lang.ui.stepper.StepperView;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.console.IConsoleConstants;

/** The explorer, the outline, and below the editors the problems and the console. Other views have their places ready. */
public final class DualPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.22f, editors);
        left.addView(IPageLayout.ID_PROJECT_EXPLORER);
        left.addPlaceholder(IDebugUIConstants.ID_DEBUG_VIEW);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.55f, "left").addView(IPageLayout.ID_OUTLINE);
        IPlaceholderFolderLayout right = layout.createPlaceholderFolder("right", IPageLayout.RIGHT, 0.54f, editors);
        List.of(StagesView.ID, GraphView.ID).forEach(right::addPlaceholder);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.62f, editors);
        List.of(IPageLayout.ID_PROBLEM_VIEW, IConsoleConstants.ID_CONSOLE_VIEW, IPageLayout.ID_TASK_LIST)
                .forEach(bottom::addView);
        List.of(ReportView.ID, NewSearchUI.SEARCH_VIEW_ID, IPageLayout.ID_PROGRESS_VIEW)
                .forEach(bottom::addPlaceholder);
        // The console comes to the front when a program prints, so the Stepper does not share its place.
        layout.createPlaceholderFolder("stepper", IPageLayout.RIGHT, 0.33f, "bottom")
                .addPlaceholder(StepperView.ID);
        IPlaceholderFolderLayout values = layout.createPlaceholderFolder("values", IPageLayout.RIGHT, 0.64f, editors);
        List.of(IDebugUIConstants.ID_VARIABLE_VIEW, IDebugUIConstants.ID_BREAKPOINT_VIEW)
                .forEach(values::addPlaceholder);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IConsoleConstants.ID_CONSOLE_VIEW,
                        StagesView.ID,
                        StepperView.ID,
                        IDebugUIConstants.ID_DEBUG_VIEW,
                        IDebugUIConstants.ID_VARIABLE_VIEW,
                        IDebugUIConstants.ID_BREAKPOINT_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addActionSet("org.eclipse.debug.ui.breakpointActionSet");
        layout.addNewWizardShortcut(Plugin.ID + ".newProject");
        layout.addNewWizardShortcut(Plugin.ID + ".newFile");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
