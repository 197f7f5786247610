package org.dual.lang.ui.launch;

import java.util.Optional;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.console.TextConsole;

/** Makes a link to the launch dialog of the words that name it in a Dual program's console. */
public final class DialogLinks extends LinkMaker {
    @Override
    Optional<Runnable> actionFor(String text, TextConsole console) {
        ILaunch launch = ((IProcess) console.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS)).getLaunch();
        return Optional.ofNullable(launch.getLaunchConfiguration())
                .map(configuration -> () -> RunShortcut.edit(configuration, launch.getLaunchMode()));
    }
}
