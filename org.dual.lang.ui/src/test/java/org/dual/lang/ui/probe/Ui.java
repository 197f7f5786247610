package org.dual.lang.ui.probe;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Acts on the workbench from a scenario's thread, through its widgets, as a user would. */
final class Ui {
    /** Only a failing scenario waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("dual.probe.patience", 90));

    private static final long POLL_MILLISECONDS = 25;

    interface Step {
        void run() throws Exception;
    }

    private Ui() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        display().asyncExec(task);
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            throw new AssertionError(
                    "on the UI thread; the windows are " + display().syncCall(Ui::describeWindows), e);
        }
    }

    static void run(Step step) {
        call(() -> {
            step.run();
            return true;
        });
    }

    /** For a step that opens a modal dialog, and so does not return. */
    static void start(Step step) {
        display().asyncExec(() -> SafeRunner.run(step::run));
    }

    static void await(String what, Callable<Boolean> condition) {
        awaitValue(what, condition, holds -> holds);
    }

    static <T> void awaitEquals(T expected, Callable<T> actual) {
        awaitValue(String.valueOf(expected), actual, expected::equals);
    }

    static <T> T awaitPresent(String what, Callable<Optional<T>> found) {
        return awaitValue(what, found, Optional::isPresent).orElseThrow();
    }

    static <T> T awaitValue(String what, Callable<T> value, Predicate<T> good) {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (T last = call(value); ; last = call(value)) {
            if (good.test(last)) {
                return last;
            }
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError(
                        "waited for " + what + " but saw " + last + "; the windows are " + call(Ui::describeWindows));
            }
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLISECONDS));
        }
    }

    static void awaitShown(Control root, String part) {
        awaitValue(part, () -> textOf(root), text -> text.contains(part));
    }

    /** Starts a command, as its key or menu item does. */
    static void command(String id) {
        start(() -> Editors.page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(id, null));
    }

    /** Chooses an item of the active part's context menu, by the labels that lead to it. */
    static void contextMenu(String... labels) {
        MenuItem item = call(() -> {
            Control part = (Control) Editors.page()
                    .getActivePart()
                    .getSite()
                    .getService(MPart.class)
                    .getWidget();
            Menu menu = all(part, Control.class).stream()
                    .filter(control -> control instanceof StyledText || control instanceof Tree)
                    .findFirst()
                    .orElseThrow()
                    .getMenu();
            MenuItem found = null;
            for (String label : labels) {
                menu.notifyListeners(SWT.Show, new Event());
                found = Stream.of(menu.getItems())
                        .filter(each -> plain(each.getText()).contains(label))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no menu item " + label));
                menu = found.getMenu();
            }
            return found;
        });
        start(() -> item.notifyListeners(SWT.Selection, new Event()));
    }

    /** Selects a resource in the Project Explorer, which becomes the active part. */
    static void selectInExplorer(IResource resource) {
        await(resource + " in the explorer", () -> {
            IViewPart explorer = Editors.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resource));
            return Editors.page().getSelection() instanceof IStructuredSelection selected
                    && selected.toList().equals(List.of(resource));
        });
    }

    static Shell dialog(String title) {
        return awaitPresent("the dialog " + title, () -> dialogs(title).stream().findFirst());
    }

    static List<Shell> dialogs(String title) {
        return Stream.of(display().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                .toList();
    }

    static List<Shell> popups() {
        return Stream.of(display().getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .toList();
    }

    static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** The control after the label that starts with this text. */
    static <T> T field(Control root, String label, Class<T> type) {
        List<Control> controls = all(root, Control.class);
        return controls.stream()
                .dropWhile(control -> !(control instanceof Label named
                        && plain(named.getText()).startsWith(label)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no field " + label));
    }

    static void fill(Shell dialog, String label, String text) {
        run(() -> field(dialog, label, Text.class).setText(text));
    }

    static void choose(Shell dialog, String label, String choice) {
        run(() -> {
            Combo combo = field(dialog, label, Combo.class);
            combo.select(combo.indexOf(choice));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void press(Shell dialog, String label) {
        Button button = awaitPresent("the button " + label, () -> all(dialog, Button.class).stream()
                .filter(each -> each.isVisible()
                        && each.isEnabled()
                        && plain(each.getText()).equals(label))
                .findFirst());
        start(() -> {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void finish(Shell dialog, String button) {
        press(dialog, button);
        await("the dialog to close", dialog::isDisposed);
    }

    /** Closes a dialog with a message, and returns the message. */
    static String dismiss(String title) {
        Shell dialog = dialog(title);
        String message = call(() -> textOf(dialog));
        finish(dialog, "OK");
        return message;
    }

    static String textOf(Control root) {
        return Stream.of(
                        all(root, Label.class).stream().map(Label::getText),
                        all(root, CLabel.class).stream().map(CLabel::getText),
                        all(root, Text.class).stream().map(Text::getText),
                        all(root, StyledText.class).stream().map(StyledText::getText))
                .flatMap(texts -> texts)
                .filter(text -> text != null && !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The widgets of a view, which is brought to the front. */
    static Control view(String id) {
        return call(() -> (Control)
                Editors.page().showView(id).getSite().getService(MPart.class).getWidget());
    }

    /** The widgets of a view, once something else has opened it. */
    static Control awaitView(String id) {
        return awaitPresent("the view " + id, () -> Optional.ofNullable(
                        Editors.page().findView(id))
                .map(view -> (Control) view.getSite().getService(MPart.class).getWidget()));
    }

    /** Clicks the button in a view's toolbar whose tip starts with a text. */
    static void pressTool(String view, String tip) {
        ToolItem item = awaitPresent("the tool " + tip, () -> {
            IViewSite site = Editors.page().showView(view).getViewSite();
            return Stream.of(((ToolBarManager) site.getActionBars().getToolBarManager())
                            .getControl()
                            .getItems())
                    .filter(each -> each.isEnabled()
                            && plain(String.valueOf(each.getToolTipText())).startsWith(tip))
                    .findFirst();
        });
        start(() -> item.notifyListeners(SWT.Selection, new Event()));
    }

    private static String plain(String label) {
        return label.replace("&", "");
    }

    private static String describeWindows() {
        return popups().stream()
                .map(shell -> shell.getText() + ": " + textOf(shell))
                .toList()
                .toString();
    }
}
