package org.dual.lang.ui.probe;

import static org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants.QUICK_DIFF_ALWAYS_ON;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs scenarios with JUnit inside the workbench, on a thread of its own, writes their verdicts, and quits. */
public final class Probe implements IStartup, TestExecutionListener {
    private final Properties verdicts = new Properties();
    private final List<TestIdentifier> failed = new ArrayList<>();
    private Instant started = Instant.now();

    @Override
    public void earlyStartup() {
        Thread thread = new Thread(this::runAndQuit, "Probe");
        thread.setContextClassLoader(Probe.class.getClassLoader());
        thread.start();
    }

    private void runAndQuit() {
        try {
            Ui.await("the examples project", () -> Editors.page().getActiveEditor() != null);
            // Eclipse's Quick Diff logs a failed assertion if a file is saved in the moment that its editor opens.
            Plugin.onUiThread(() -> EditorsUI.getPreferenceStore().setValue(QUICK_DIFF_ALWAYS_ON, false));
            List<DiscoverySelector> selectors = Stream.of(
                            System.getProperty("dual.probe.scenarios").split(","))
                    .map(name -> Probe.class.getPackageName() + "." + name)
                    .map(name -> name.contains("#")
                            ? DiscoverySelectors.selectMethod(name)
                            : DiscoverySelectors.selectClass(name))
                    .toList();
            run(selectors);
            runFailedAgain();
        } catch (RuntimeException | Error failure) {
            Plugin.log(failure);
        } finally {
            Plugin.onUiThread(() -> PlatformUI.getWorkbench().close());
        }
    }

    private void run(List<? extends DiscoverySelector> selectors) {
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectors)
                                .build(),
                        this);
    }

    /** A pop-up closes when the desktop takes the keyboard away, so a scenario gets a second try, which is reported. */
    private void runFailedAgain() {
        List<TestIdentifier> again = List.copyOf(failed);
        again.forEach(test -> System.out.println("tried again: " + nameOf(test) + ", after "
                + verdicts.getProperty(nameOf(test)).lines().findFirst().orElse("")));
        run(again.stream()
                .map(test -> DiscoverySelectors.selectUniqueId(test.getUniqueId()))
                .toList());
    }

    private static String nameOf(TestIdentifier test) {
        return test.getUniqueId().replaceAll(".*probe\\.|\\]|\\[method:|\\(\\)", "");
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        started = Instant.now();
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest()) {
            System.out.printf(
                    "%6d ms %s%n", Duration.between(started, Instant.now()).toMillis(), test.getDisplayName());
        }
        if (test.isTest() && result.getThrowable().isPresent()) {
            failed.add(test);
        }
        if (test.isTest() || result.getThrowable().isPresent()) {
            StringWriter trace = new StringWriter();
            result.getThrowable().ifPresent(failure -> failure.printStackTrace(new PrintWriter(trace)));
            verdicts.put(nameOf(test), trace.toString());
            try (OutputStream out = Files.newOutputStream(Path.of(System.getProperty("dual.probe.report")))) {
                verdicts.store(out, null);
            } catch (IOException e) {
                Plugin.log(e);
            }
        }
    }
}
