package org.dual.lang.ui.launch;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Makes links of the text that a pattern of plugin.xml finds in a console. */
abstract class LinkMaker implements IPatternMatchListenerDelegate {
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

    /** What a click on the text does, if it is to be a link. */
    abstract Optional<Runnable> actionFor(String text, TextConsole console);

    @Override
    public final void connect(TextConsole connected) {
        console = connected;
    }

    @Override
    public final void disconnect() {}

    @Override
    public final void matchFound(PatternMatchEvent match) {
        try {
            Optional<Runnable> action =
                    actionFor(console.getDocument().get(match.getOffset(), match.getLength()), console);
            if (action.isPresent()) {
                console.addHyperlink(new Link(action.get()), match.getOffset(), match.getLength());
            }
        } catch (BadLocationException trimmed) {
            // The console has dropped this old line meanwhile, so there is nothing to link.
        }
    }
}
