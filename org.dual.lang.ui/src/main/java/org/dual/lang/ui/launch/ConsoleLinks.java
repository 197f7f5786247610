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

    /** Columns count code points, from 1. */
    private record PositionLink(Path file, int line, int column) implements IHyperlink {
        @Override
        public void linkActivated() {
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
        public void linkEntered() {}

        @Override
        public void linkExited() {}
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
                IHyperlink link = new PositionLink(
                        Path.of(position.group(1)),
                        Integer.parseInt(position.group(2)),
                        Integer.parseInt(position.group(3)));
                console.addHyperlink(link, event.getOffset(), event.getLength());
            }
        } catch (BadLocationException trimmed) {
            // The console has dropped this old line meanwhile, so there is nothing to link.
        }
    }
}
