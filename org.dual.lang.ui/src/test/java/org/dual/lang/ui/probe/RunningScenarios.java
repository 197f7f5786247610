package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.launch.RunSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Test;

/** Launches, and their consoles. */
class RunningScenarios extends Scenarios {
    private static final String PROGRAM =
            """
            def main(out k: Int) = print("μ̃ ⊗ 𝔸"); <6 * 7 || k>

            def greet(name: String, times: Int, out k: Int) = print(name); <times || k>

            def spin(out k: Int) = spin(k)

            def forever(out k: Int) = print("started"); spin(k)

            def crash(out k: Int) = print("𝔸"); fail("broken")
            """;

    private static final ILaunchManager LAUNCHES = DebugPlugin.getDefault().getLaunchManager();

    private static IProcess awaitProcess() {
        return Ui.awaitPresent(
                "a process", () -> Stream.of(LAUNCHES.getProcesses()).findFirst());
    }

    private static TextConsole awaitOutput(String part) {
        IProcess process = awaitProcess();
        TextConsole console =
                (TextConsole) Ui.awaitPresent("a console", () -> Optional.ofNullable(DebugUITools.getConsole(process)));
        Ui.awaitValue(part, () -> console.getDocument().get().replace("\r", ""), text -> text.contains(part));
        return console;
    }

    private static int awaitExit() throws DebugException {
        IProcess process = awaitProcess();
        Ui.await("the end of the process", process::isTerminated);
        return process.getExitValue();
    }

    @Test
    void runAsFromTheEditorPrintsInUtf8() throws Exception {
        edit("a.dual", PROGRAM).caretAt("def");
        Ui.contextMenu("Run As", "Dual Program");
        awaitOutput("μ̃ ⊗ 𝔸\nk = 42\n");
        assertEquals(0, awaitExit());
        assertContains("--engine=fast", awaitProcess().getAttribute(IProcess.ATTR_CMDLINE));
    }

    @Test
    void aFileWithErrorsSaysSoInsteadOfLaunching() throws Exception {
        IFile file = write("a.dual", "def main(out k: Int) =\n  <oops || k>\n");
        Ui.selectInExplorer(file);
        Ui.contextMenu("Run As", "Dual Program");
        assertContains("a.dual has errors.\n\nLine 2:", Ui.dismiss("Cannot Run"));
        launchStored(file, "");
        assertContains("a.dual has errors", Ui.dismiss("Cannot Run"));
        assertEquals(0, LAUNCHES.getLaunches().length);
    }

    @Test
    void withoutAMainTheUserPicksADefinition() throws Exception {
        edit("a.dual", "def one: Int = 1\ndef two: Int = 2\n").caretAt("def");
        Ui.contextMenu("Run As", "Dual Program");
        Ui.finish(Ui.dialog("Dual Program"), "OK");
        awaitOutput("result = 1");
    }

    @Test
    void theRunLinkStartsItsDefinitionAndTerminateStopsIt() throws Exception {
        edit("a.dual", PROGRAM).clickLinkAbove("def forever", "Run");
        awaitOutput("started");
        IProcess process = awaitProcess();
        assertFalse(process.isTerminated());
        process.terminate();
        Ui.await(
                "the process to be gone",
                () -> process.isTerminated()
                        && ProcessHandle.current()
                                .children()
                                .noneMatch(child ->
                                        child.info().commandLine().orElse("").contains("dual.jar")));
    }

    @Test
    void thePositionOfAFailureIsALink() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        editing.clickLinkAbove("def crash", "Run");
        TextConsole console = awaitOutput("broken");
        assertEquals(3, awaitExit());
        IHyperlink link = Ui.awaitPresent(
                "a link", () -> Stream.of(console.getHyperlinks()).findFirst());
        Ui.run(link::linkActivated);
        assertEquals(editing.offsetOf("fail("), Ui.call(() -> Editors.selectionOf(editing.editor)
                .getOffset()));
    }

    @Test
    void theTabSetsArgumentsFuelEngineAndCore() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        editing.clickLinkAbove("def greet", "Run");
        Shell dialog = Ui.dialog("Run Configurations");
        Ui.await("the tab", () -> Ui.textOf(dialog).contains("lambdamu"));
        Ui.fill(dialog, "Fuel", "many");
        Ui.await("a complaint", () -> Ui.textOf(dialog).contains("Fuel is a number"));
        Ui.fill(dialog, "Fuel", "1000");
        Ui.fill(dialog, "Arguments", "\"two words\" -3");
        Ui.choose(dialog, "Engine", "steps");
        Ui.press(dialog, "Run the core D encoding in place of the source");
        Ui.finish(dialog, "Run");
        awaitOutput("two words\nk = -3\n");
        assertEquals(
                new RunSettings(
                        editing.file.getFullPath().toString(), "greet", "\"two words\" -3", "1000", "steps", "", true),
                RunSettings.of(awaitProcess().getLaunch().getLaunchConfiguration()));
        assertContains("--core", awaitProcess().getAttribute(IProcess.ATTR_CMDLINE));
    }

    @Test
    void aLambdaMuFileAsksForItsStrategy() throws Exception {
        IFile file = write(
                "pair.dual", "pragma lambdamu\ndef main(x, y, out a, out b) = <mu c. <x || a> || mu~ z. <y || b>>\n");
        Ui.selectInExplorer(file);
        Ui.contextMenu("Run As", "Dual Program");
        Shell dialog = Ui.dialog("Run Configurations");
        Ui.await("the tab", () -> Ui.textOf(dialog).contains("lambdamu"));
        Ui.choose(dialog, "Strategy", "name");
        Ui.finish(dialog, "Run");
        awaitOutput("b = y");
    }

    @Test
    void aConfigurationAsTheFirstReleaseStoredItRuns() throws Exception {
        launchStored(
                write("a.dual", PROGRAM),
                """
                <stringAttribute key="org.dual.launch.entry" value="spin"/>
                <stringAttribute key="org.dual.launch.arguments" value=""/>
                <stringAttribute key="org.dual.launch.fuel" value="50"/>
                <stringAttribute key="org.dual.launch.engine" value="fast"/>
                <stringAttribute key="org.dual.launch.strategy" value=""/>
                <booleanAttribute key="org.dual.launch.core" value="false"/>
                """);
        assertEquals(4, awaitExit());
    }

    private void launchStored(IFile program, String attributes) throws CoreException {
        IFile stored = write(
                "shared.launch",
                """
                <launchConfiguration type="org.dual.lang.ui.program">
                <stringAttribute key="org.dual.launch.file" value="%s"/>
                %s</launchConfiguration>
                """
                        .formatted(program.getFullPath(), attributes));
        Ui.start(() -> DebugUITools.launch(LAUNCHES.getLaunchConfiguration(stored), ILaunchManager.RUN_MODE));
    }
}
