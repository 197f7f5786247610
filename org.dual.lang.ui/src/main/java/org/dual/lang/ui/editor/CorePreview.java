package org.dual.lang.ui.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.dual.lang.calculus.Budget;
import org.dual.lang.generator.CoreText;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.builder.BuildSettings;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Dialogs;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * The core D of an editor's text, in a read-only editor beside it that follows each save. It is a file of the plug-in's
 * own, so it needs no project and no builder.
 */
public final class CorePreview {
    private CorePreview() {}

    public static void show(DualEditor editor) {
        boolean simplify = simplifies(editor);
        Cancellable.busy("Cannot Show Core D", () -> write(editor, simplify)).ifPresent(preview -> {
            reload(preview);
            SideBySide.open(editor, preview);
        });
    }

    /** After a save. While the source has errors, the preview keeps the last encoding. */
    static void follow(DualEditor editor) {
        if (editor.getSite().getPage().findEditor(Editors.inputOf(previewOf(editor.file()))) == null) {
            return;
        }
        boolean simplify = simplifies(editor);
        Job.create("Encoding " + editor.getTitle(), monitor -> {
                    try {
                        Path preview = Cancellable.call(monitor, () -> write(editor, simplify));
                        Plugin.onUiThread(() -> reload(preview));
                        return Status.OK_STATUS;
                    } catch (UsageException | Budget.Exceeded refusal) {
                        return Status.CANCEL_STATUS;
                    }
                })
                .schedule();
    }

    private static boolean simplifies(DualEditor editor) {
        return DualFiles.fileOf(editor.getEditorInput())
                .map(file -> BuildSettings.of(file.getProject()))
                .orElse(BuildSettings.DEFAULT)
                .simplify();
    }

    private static Path write(DualEditor editor, boolean simplify) {
        String core = CoreText.of(
                Dialogs.requireClean(editor.file(), editor.snapshot().analysis()), simplify);
        Path preview = previewOf(editor.file());
        try {
            Path draft = Files.createTempFile(Files.createDirectories(preview.getParent()), "core", ".tmp");
            Files.writeString(draft, core).toFile().setReadOnly();
            preview.toFile().setWritable(true);
            return Files.move(draft, preview, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UsageException("cannot write " + preview + ": " + FileText.reason(e));
        }
    }

    private static void reload(Path preview) {
        if (Editors.page().findEditor(Editors.inputOf(preview)) instanceof DualEditor open) {
            open.doRevertToSaved();
        }
    }

    private static Path previewOf(Path source) {
        return Platform.getStateLocation(Plugin.bundle())
                .toPath()
                .resolve("core")
                .resolve(UUID.nameUUIDFromBytes(source.toString().getBytes(StandardCharsets.UTF_8))
                        .toString())
                .resolve(DualFiles.stemOf(source) + ".core.dual");
    }
}
