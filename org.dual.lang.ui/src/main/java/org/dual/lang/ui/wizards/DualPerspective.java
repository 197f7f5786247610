package org.dual.lang.ui.wizards;

import java.util.List;
import org.dual.lang.ui.common.Plugin;
import org.dual.lang.ui.stepper.StepperView;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** The explorer, the outline, and below the editors the problems, the console and the stepper. */
public final class DualPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.2f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.55f, "left").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.62f, editors);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addView(IPageLayout.ID_TASK_LIST);
        List.of(
                        StepperView.ID,
                        IDebugUIConstants.ID_BREAKPOINT_VIEW,
                        NewSearchUI.SEARCH_VIEW_ID,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(bottom::addPlaceholder);
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IConsoleConstants.ID_CONSOLE_VIEW,
                        StepperView.ID,
                        IDebugUIConstants.ID_BREAKPOINT_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addActionSet("org.eclipse.debug.ui.breakpointActionSet");
        layout.addNewWizardShortcut(Plugin.ID + ".newProject");
        layout.addNewWizardShortcut(Plugin.ID + ".newFile");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
