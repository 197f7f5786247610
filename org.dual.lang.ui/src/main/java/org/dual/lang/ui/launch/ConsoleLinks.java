package org.dual.lang.ui.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.Editors;
import org.eclipse.ui.console.TextConsole;

/** Makes a link of each {@code FILE:LINE:COLUMN} that starts a line of a Dual program's console. */
public final class ConsoleLinks extends LinkMaker {
    private static final Pattern POSITION = Pattern.compile("(.+):([0-9]+):([0-9]+)");

    @Override
    Optional<Runnable> actionFor(String text, TextConsole console) {
        return Optional.of(POSITION.matcher(text))
                .filter(position -> position.matches() && new File(position.group(1)).isFile())
                .map(position -> () -> open(
                        Path.of(position.group(1)),
                        Integer.parseInt(position.group(2)),
                        Integer.parseInt(position.group(3))));
    }

    /** Columns count code points, from 1. */
    private static void open(Path file, int line, int column) {
        Editors.open(file, true).ifPresent(editor -> {
            Source source =
                    new Source(file.toString(), Editors.documentOf(editor).get());
            int found = Math.max(1, Math.min(line, source.lineCount()));
            int start = source.lineStart(found);
            int columns = source.text().codePointCount(start, source.lineEnd(found));
            editor.selectAndReveal(
                    source.text().offsetByCodePoints(start, Math.max(0, Math.min(column - 1, columns))), 0);
        });
    }
}
