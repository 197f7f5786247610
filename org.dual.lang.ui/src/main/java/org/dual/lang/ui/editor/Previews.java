package org.dual.lang.ui.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.CoreText;
import org.dual.lang.ide.paper.Refusals;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.runtime.io.CarefulWrite;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.ui.builder.BuildSettings;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.DualFiles;
import org.dual.lang.ui.common.Editors;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Translations of an editor's text, in read-only editors beside it that follow each save. They are files of the
 * plug-in's own, so they need no project and no builder.
 */
public final class Previews {
    private static final String CORE = "core";

    private Previews() {}

    public static void showCore(DualEditor editor) {
        show(editor, "Cannot Show Core D", CORE);
    }

    public static void showPolarized(DualEditor editor, Discipline strategy, Shifts shifts) {
        show(editor, "Cannot Polarize", nameOf(strategy, shifts));
    }

    /** Whether the editor's project asks for the lighter encoding. */
    public static boolean simplifies(DualEditor editor) {
        return DualFiles.fileOf(editor.getEditorInput())
                .map(file -> BuildSettings.of(file.getProject()))
                .orElse(BuildSettings.DEFAULT)
                .simplify();
    }

    /** After a save. While the source has errors, a preview keeps its last text. */
    static void follow(DualEditor editor) {
        translations(editor).forEach((name, translation) -> {
            if (editor.getSite().getPage().findEditor(Editors.inputOf(previewOf(editor.file(), name))) == null) {
                return;
            }
            Job.create("Translating " + editor.getTitle(), monitor -> {
                        try {
                            Path preview = Cancellable.call(monitor, () -> write(editor, name, translation));
                            Plugin.onUiThread(() -> reload(preview));
                            return Status.OK_STATUS;
                        } catch (UsageException | Budget.Exceeded refusal) {
                            return Status.CANCEL_STATUS;
                        }
                    })
                    .schedule();
        });
    }

    /** By the names in their files' names, so that a preview is known again after a restart. */
    private static Map<String, Function<Analysis, String>> translations(DualEditor editor) {
        boolean simplify = simplifies(editor);
        Map<String, Function<Analysis, String>> all = new HashMap<>();
        all.put(CORE, analysis -> CoreText.of(analysis, simplify));
        for (Discipline strategy : Discipline.values()) {
            for (Shifts shifts : Shifts.values()) {
                all.put(nameOf(strategy, shifts), analysis -> Strategies.polarize(analysis, strategy, shifts));
            }
        }
        return all;
    }

    private static String nameOf(Discipline strategy, Shifts shifts) {
        return strategy.strategy()
                + (shifts == Shifts.GENERIC ? "" : "-" + shifts.name().toLowerCase(Locale.ROOT));
    }

    private static void show(DualEditor editor, String title, String name) {
        Function<Analysis, String> translation = translations(editor).get(name);
        Cancellable.busy(title, () -> write(editor, name, translation)).ifPresent(preview -> {
            reload(preview);
            SideBySide.open(editor, preview);
        });
    }

    private static Path write(DualEditor editor, String name, Function<Analysis, String> translation) {
        String text = translation.apply(
                Refusals.requireClean(editor.file(), editor.snapshot().analysis()));
        Path preview = previewOf(editor.file(), name);
        try {
            CarefulWrite.readOnlyCopy(preview, text);
            return preview;
        } catch (IOException e) {
            throw new UsageException("cannot write " + preview + ": " + FileText.reason(e));
        }
    }

    private static void reload(Path preview) {
        if (Editors.page().findEditor(Editors.inputOf(preview)) instanceof DualEditor open) {
            open.doRevertToSaved();
        }
    }

    private static Path previewOf(Path source, String name) {
        return Platform.getStateLocation(Plugin.bundle())
                .toPath()
                .resolve(CORE)
                .resolve(UUID.nameUUIDFromBytes(source.toString().getBytes(StandardCharsets.UTF_8))
                        .toString())
                .resolve(DualFiles.stemOf(source) + "." + name + ".dual");
    }
}
