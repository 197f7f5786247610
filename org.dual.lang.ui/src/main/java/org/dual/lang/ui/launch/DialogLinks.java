package org.dual.lang.ui.launch;

import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Makes a link to the launch dialog of the words that name it in a Dual program's console. */
public final class DialogLinks implements IPatternMatchListenerDelegate {
    private TextConsole console;

    @Override
    public void connect(TextConsole connected) {
        console = connected;
    }

    @Override
    public void disconnect() {}

    @Override
    public void matchFound(PatternMatchEvent event) {
        ILaunch launch = ((IProcess) console.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS)).getLaunch();
        ILaunchConfiguration configuration = launch.getLaunchConfiguration();
        if (configuration != null) {
            ConsoleLinks.add(console, event, () -> RunShortcut.edit(configuration, launch.getLaunchMode()));
        }
    }
}
