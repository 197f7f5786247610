package org.dual.lang.ui.common;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Tells the user why something was not done. */
public final class Dialogs {
    private static final int ERRORS_SHOWN = 5;

    private Dialogs() {}

    /** May be called from any thread, and does not wait. */
    public static void refuse(String title, String message) {
        Plugin.onUiThread(() -> MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                LegacyActionTools.escapeMnemonics(message)));
    }

    /** The language words its messages as parts of a line. A file's name keeps its case. */
    public static String sentence(String message) {
        String start = message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
        return start.matches("(?s).*[.?…]") ? start : start + ".";
    }

    /** Throws a {@link UsageException} that lists the first errors, if there are any. */
    public static Analysis requireClean(Path file, Analysis analysis) {
        if (analysis.hasErrors()) {
            throw new UsageException(analysis.ownDiagnostics().stream()
                    .filter(Diagnostic::isError)
                    .limit(ERRORS_SHOWN)
                    .map(error -> "\nLine " + error.span().line() + ": " + error.message())
                    .collect(Collectors.joining("", file.getFileName() + " has errors.\n", "")));
        }
        return analysis;
    }
}
