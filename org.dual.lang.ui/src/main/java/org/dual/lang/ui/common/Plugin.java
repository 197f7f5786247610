package org.dual.lang.ui.common;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What every part of the plug-in needs of its bundle. */
public final class Plugin {
    public static final String ID = "org.dual.lang.ui";

    private Plugin() {}

    public static Bundle bundle() {
        return FrameworkUtil.getBundle(Plugin.class);
    }

    /** A file or folder of the bundle, unpacked if it must be. */
    public static Path file(String entry) throws CoreException {
        try {
            return new File(FileLocator.toFileURL(bundle().getEntry(entry)).getPath()).toPath();
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot unpack " + entry + " from the Dual plug-in", e));
        }
    }

    /** For faults of the plug-in or the platform. What the user can mend goes to {@link Dialogs}. */
    public static void log(Throwable fault) {
        Platform.getLog(bundle()).error(String.valueOf(fault.getMessage()), fault);
    }

    /** Runs later on the UI thread, unless the workbench has gone. */
    public static void onUiThread(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }
}
