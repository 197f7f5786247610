package org.dual.lang.ui.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dual.lang.ide.paper.Refusals;
import org.dual.lang.ide.paper.Translations;
import org.dual.lang.runtime.io.CarefulWrite;
import org.dual.lang.source.FileText;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.editor.DualEditor;
import org.dual.lang.ui.editor.SideBySide;
import org.eclipse.core.runtime.CoreException;

/** Writes the dual of a program to a new file next to it, and opens the two side by side. */
public final class DualizeCommand extends EditorCommand {
    private static final String TITLE = "Cannot Dualize";

    @Override
    void run(DualEditor editor) {
        Cancellable.busy(
                        TITLE,
                        () -> Translations.dual(Refusals.requireClean(
                                editor.file(), editor.snapshot().analysis())))
                .ifPresent(text -> {
                    try {
                        SideBySide.open(editor, write(editor, text));
                    } catch (IOException e) {
                        Dialogs.refuse(
                                TITLE, "No file can be made beside " + editor.file() + ": " + FileText.reason(e));
                    } catch (CoreException e) {
                        Dialogs.refuse(TITLE, e.getMessage());
                    }
                });
    }

    private static Path write(DualEditor editor, String text) throws IOException, CoreException {
        String stem = DualFiles.stemOf(editor.file()) + "-dual";
        Path free = Stream.iterate(1, number -> number + 1)
                .map(number -> editor.file().resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".dual"))
                .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        CarefulWrite.to(free, text.getBytes(StandardCharsets.UTF_8));
        DualFiles.refresh(free);
        return free;
    }
}
