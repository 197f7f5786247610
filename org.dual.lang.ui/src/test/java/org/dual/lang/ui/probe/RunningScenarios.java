package org.dual.lang.ui.probe;

import static org.dual.lang.ui.probe.Launches.awaitExit;
import static org.dual.lang.ui.probe.Launches.awaitOutput;
import static org.dual.lang.ui.probe.Launches.awaitProcess;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.launch.RunSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.swt.widgets.Combo;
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
        assertEquals(0, Launches.MANAGER.getLaunches().length);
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
        awaitOutput("raise or clear Fuel in the launch configuration");
    }

    @Test
    void terminatingAnEndlessPrinterLogsNothing() throws Exception {
        IFile file = write("a.dual", "def main(out k: Int) = print(\"tick\"); main(k)\n");
        for (int run = 0; run < 3; run++) {
            launchStored(file, "");
            awaitOutput("tick\ntick");
            awaitProcess().terminate();
            Launches.forget();
        }
        Path log = Platform.getLogFileLocation().toPath();
        assertFalse(Files.exists(log) && Files.readString(log).contains("Stream closed"));
    }

    @Test
    void theConsoleIsTheInputAndFilesAreBesideTheProgram() throws Exception {
        write("data.txt", "beside");
        launchStored(
                write(
                        "a.dual",
                        """
                        import "std:io"
                        import "std:option"
                        import "std:result"
                        def main(out k: Int) =
                          write("name? ");
                          <readLine() || case {
                            Some(name) => print("hello " ++ name); <readFile("data.txt") || case { Ok(text) => print(text); <0 || k>, _ => <1 || k> }>,
                            None => <2 || k>
                          }>
                        """),
                "");
        awaitOutput("name? ");
        Launches.enter("Zoë");
        awaitOutput("hello Zoë\nbeside\nk = 0");
    }

    @Test
    void theDialogComesBackUntilTheArgumentsAreThere() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        editing.clickLinkAbove("def greet", "Run");
        Ui.finish(awaitDialog("Arguments has no value for name, times"), "Close");
        editing.clickLinkAbove("def greet", "Run");
        Shell dialog = awaitDialog("name: String, times: Int");
        assertEquals(
                List.of("main", "greet", "spin", "forever", "crash"),
                Ui.call(() -> List.of(Ui.field(dialog, "Entry", Combo.class).getItems())));
        Ui.fill(dialog, "Arguments", "Ada twice");
        awaitDialog("The argument for `times` must be a 64-bit integer");
        Ui.fill(dialog, "Arguments", "Ada 2");
        Ui.finish(dialog, "Run");
        awaitOutput("Ada\nk = 2");
    }

    @Test
    void aStoredRunWithoutItsArgumentsLinksToTheDialog() throws Exception {
        launchStored(write("a.dual", "def main(n: Int): Int = n + 1\n"), "");
        awaitOutput("needs n");
        awaitOutput("Arguments has no value for n in the launch configuration");
        Launches.clickLink();
        Ui.finish(awaitDialog("n: Int"), "Close");
    }

    @Test
    void aStoredRunThatCannotStartOpensTheDialogAndSaysWhy() throws Exception {
        launchStored(write("a.dual", "pragma lambdamu\ndef main(x, out a) = <x || a>\n"), "");
        Shell dialog = awaitDialog("Choose a Strategy");
        Ui.choose(dialog, "Strategy", "need");
        Ui.run(() -> Ui.field(dialog, "Entry", Combo.class).setText("mian"));
        awaitDialog("There is no definition `mian`; did you mean `main`?");
        Ui.choose(dialog, "Entry", "main");
        Ui.finish(dialog, "Run");
        awaitOutput("a = x");
    }

    private static Shell awaitDialog(String text) {
        Shell dialog = Ui.dialog("Run Configurations");
        Ui.awaitShown(dialog, text);
        return dialog;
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
        Launches.start(stored, ILaunchManager.RUN_MODE);
    }
}
