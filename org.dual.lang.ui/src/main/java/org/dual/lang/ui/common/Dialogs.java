package org.dual.lang.ui.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dual.lang.runtime.io.CarefulWrite;
import org.dual.lang.source.FileText;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Tells the user why something was not done. */
public final class Dialogs {

    private Dialogs() {}

    /** May be called from any thread, and does not wait. */
    public static void refuse(String title, String message) {
        Plugin.onUiThread(() -> MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                LegacyActionTools.escapeMnemonics(message)));
    }

    /** Writes a file that the user has named, asks before it replaces one, and tells whether it did. For the UI thread. */
    public static boolean write(String title, Path file, String text) {
        String question = LegacyActionTools.escapeMnemonics(file.getFileName() + " exists. Replace it?");
        if (Files.exists(file)
                && !MessageDialog.openQuestion(
                        Editors.page().getWorkbenchWindow().getShell(), title, question)) {
            return false;
        }
        try {
            CarefulWrite.to(file, text.getBytes(StandardCharsets.UTF_8));
            DualFiles.refresh(file);
            return true;
        } catch (IOException e) {
            refuse(title, "Cannot write " + file + ": " + FileText.reason(e));
        } catch (CoreException e) {
            refuse(title, e.getMessage());
        }
        return false;
    }

    /** The language words its messages as parts of a line in a terminal. A file's name keeps its case. */
    public static String sentence(String line) {
        String message = line.replace("`dual polarize`", "Calculus > Polarize");
        String start = message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
        return start.matches("(?s).*([.?…]|\\n.*)") ? start : start + ".";
    }
}
