package org.dual.lang.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Icons;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.part.IPageBookViewPage;

/** The REPL on a file, in the Console view. It is a process of its own, so that a runaway takes nothing of Eclipse's. */
public final class ReplConsole implements IConsolePageParticipant {
    private static final String IS_REPL = Plugin.ID + ".repl";

    /** What a terminal sends for Ctrl-C. */
    private static final String INTERRUPT = "\u0003";

    private Optional<Control> unfocused = Optional.empty();

    public static void open(Path file) {
        ILaunch launch = new Launch(null, ILaunchManager.RUN_MODE, null);
        String label = "Dual REPL: " + file.getFileName();
        try {
            IProcess process = DualProcess.start(
                    launch, file, label, List.of("repl", "--console", file.toString()), UnaryOperator.identity());
            process.setAttribute(IS_REPL, "true");
            process.setAttribute(IProcess.ATTR_PROCESS_LABEL, label);
            DebugPlugin.getDefault().getLaunchManager().addLaunch(launch);
            Editors.page().showView(IConsoleConstants.ID_CONSOLE_VIEW);
        } catch (CoreException e) {
            Dialogs.refuse("Cannot Open the REPL", e.getMessage());
        }
    }

    /** Readies the page of a Dual program's console for input, and adds a REPL's buttons. */
    @Override
    public void init(IPageBookViewPage page, IConsole console) {
        IProcess process = ((org.eclipse.debug.ui.console.IConsole) console).getProcess();
        if (page.getControl() instanceof StyledText text) {
            text.getContent().addTextChangeListener(new CaretAfterOutput(text));
        }
        if (process.getAttribute(IS_REPL) != null) {
            IToolBarManager tools = page.getSite().getActionBars().getToolBarManager();
            tools.appendToGroup(
                    IConsoleConstants.LAUNCH_GROUP, sending(process, INTERRUPT, "Stop the Evaluation", "suspend"));
            tools.appendToGroup(
                    IConsoleConstants.LAUNCH_GROUP, sending(process, ":reload\n", "Reload the File", "restart"));
            unfocused = Optional.of(page.getControl());
        }
    }

    private static Action sending(IProcess process, String input, String label, String icon) {
        return new Action(label, Icons.descriptor(icon)) {
            @Override
            public void run() {
                try {
                    process.getStreamsProxy().write(input);
                } catch (IOException ended) {
                    setEnabled(false);
                }
            }
        };
    }

    /** A new REPL takes the keyboard. */
    @Override
    public void activated() {
        unfocused.ifPresent(Control::setFocus);
        unfocused = Optional.empty();
    }

    @Override
    public void deactivated() {}

    @Override
    public void dispose() {}

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
