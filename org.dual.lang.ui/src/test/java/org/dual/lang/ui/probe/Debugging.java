package org.dual.lang.ui.probe;

import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.ui.common.Editors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/** A user at the debugger's commands and views. */
final class Debugging {
    static final String COMMANDS = "org.eclipse.debug.ui.commands.";

    private Debugging() {}

    static void toggleAt(Editing editing, String part, int line) {
        editing.caretAt(part);
        Ui.command(COMMANDS + "ToggleBreakpoint");
        Ui.await("a breakpoint on line " + line, () -> breakpointLines().contains(line));
    }

    static List<Integer> breakpointLines() {
        return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())
                .map(breakpoint -> breakpoint.getMarker().getAttribute(IMarker.LINE_NUMBER, 0))
                .toList();
    }

    static void debug(Editing editing) {
        editing.caretAt("def main");
        Ui.contextMenu("Debug As", "Dual Program");
    }

    /** The rows of a view's tree that are open, with a bar between two columns. */
    static List<String> rows(String view) {
        Control shown = (Control)
                Editors.page().findView(view).getSite().getService(MPart.class).getWidget();
        return Ui.all(shown, Tree.class).stream()
                .flatMap(tree -> rows(tree.getItems()))
                .toList();
    }

    private static Stream<String> rows(TreeItem[] items) {
        return Stream.of(items)
                .flatMap(item -> Stream.concat(
                        Stream.of(
                                item.getParent().getColumnCount() > 1
                                        ? item.getText(0) + " | " + item.getText(1)
                                        : item.getText()),
                        item.getExpanded() ? rows(item.getItems()) : Stream.empty()));
    }

    static void awaitFrames(String... frames) {
        Ui.awaitView(IDebugUIConstants.ID_DEBUG_VIEW);
        Ui.awaitEquals(List.of(frames), () -> rows(IDebugUIConstants.ID_DEBUG_VIEW).stream()
                .filter(row -> row.matches(".*\\.dual:\\d+\\)"))
                .map(row -> row.replaceAll(" \\(.*:(\\d+)\\)", ":$1"))
                .toList());
        Ui.await(
                "the top frame to be selected",
                () -> DebugUITools.getDebugContext() instanceof IStackFrame frame
                        && frame.equals(frame.getThread().getTopStackFrame()));
    }

    static void awaitVariable(String row) {
        Ui.awaitValue(row, () -> rows(IDebugUIConstants.ID_VARIABLE_VIEW), shown -> shown.contains(row));
    }

    /** As a key does, once the command is enabled. */
    static void press(String command) {
        Ui.await(command + " to be enabled", () -> PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(command)
                .isEnabled());
        Ui.command(command);
    }
}
