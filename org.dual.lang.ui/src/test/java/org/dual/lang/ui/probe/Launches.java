package org.dual.lang.ui.probe;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.console.TextConsole;

/** The first process that a scenario has launched, and its console. */
final class Launches {
    static final ILaunchManager MANAGER = DebugPlugin.getDefault().getLaunchManager();

    private Launches() {}

    static IProcess awaitProcess() {
        return Ui.awaitPresent(
                "a process", () -> Stream.of(MANAGER.getProcesses()).findFirst());
    }

    static TextConsole awaitOutput(String part) {
        IProcess process = awaitProcess();
        TextConsole console =
                (TextConsole) Ui.awaitPresent("a console", () -> Optional.ofNullable(DebugUITools.getConsole(process)));
        Ui.awaitValue(part, () -> console.getDocument().get().replace("\r", ""), text -> text.contains(part));
        return console;
    }

    static int awaitExit() throws DebugException {
        IProcess process = awaitProcess();
        Ui.await("the end of the process", process::isTerminated);
        return process.getExitValue();
    }

    /** Types a line at the end of the console. */
    static void enter(String line) {
        IDocument typed = awaitOutput("").getDocument();
        Ui.run(() -> typed.replace(typed.getLength(), 0, line + "\n"));
    }

    static void clickLink() {
        TextConsole console = awaitOutput("");
        Ui.start(Ui.awaitPresent(
                "a link", () -> Stream.of(console.getHyperlinks()).findFirst())::linkActivated);
    }

    static void start(IFile stored, String mode) {
        Ui.start(() -> DebugUITools.launch(MANAGER.getLaunchConfiguration(stored), mode));
    }

    /** Makes room for the next process. */
    static void forget() throws DebugException {
        awaitExit();
        MANAGER.removeLaunches(MANAGER.getLaunches());
    }
}
