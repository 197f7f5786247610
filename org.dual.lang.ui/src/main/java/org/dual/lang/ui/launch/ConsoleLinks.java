package org.dual.lang.ui.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dual.lang.source.Source;
import org.dual.lang.ui.common.Editors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Makes a link of each {@code FILE:LINE:COLUMN} that starts a line of a Dual program's console. */
public final class ConsoleLinks implements IPatternMatchListenerDelegate {
    private static final Pattern POSITION = Pattern.compile("(.+):([0-9]+):([0-9]+)");

    private TextConsole console;

    private record Link(Runnable action) implements IHyperlink {
        @Override
        public void linkActivated() {
            action.run();
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }

    static void add(TextConsole console, PatternMatchEvent match, Runnable action) {
        try {
            console.addHyperlink(new Link(action), match.getOffset(), match.getLength());
        } catch (BadLocationException trimmed) {
            // The console has dropped this old line meanwhile, so there is nothing to link.
        }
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

    @Override
    public void connect(TextConsole connected) {
        console = connected;
    }

    @Override
    public void disconnect() {}

    @Override
    public void matchFound(PatternMatchEvent event) {
        try {
            Matcher position = POSITION.matcher(console.getDocument().get(event.getOffset(), event.getLength()));
            if (position.matches() && new File(position.group(1)).isFile()) {
                add(
                        console,
                        event,
                        () -> open(
                                Path.of(position.group(1)),
                                Integer.parseInt(position.group(2)),
                                Integer.parseInt(position.group(3))));
            }
        } catch (BadLocationException trimmed) {
            // The console has dropped this old line meanwhile, so there is nothing to link.
        }
    }
}
