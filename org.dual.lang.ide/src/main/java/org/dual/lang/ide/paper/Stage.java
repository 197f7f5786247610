package org.dual.lang.ide.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Highlight;

/** A file as it is after some passes, with the parts of the source that its own parts came from. */
public record Stage(Level level, String text, List<Highlight> colours, List<Tie> ties) {
    /** The stages in their order. */
    public enum Level {
        SOURCE("Source"),
        CD("System CD"),
        FOCUSED("Focused"),
        CORE("Core D");

        private final String title;

        Level(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** A command or a declaration of this stage, and where it was written. */
    public record Tie(Extent shown, Extent source) {}

    /** All that the smallest piece of source around an offset has become. */
    public Optional<Extent> shownFor(int sourceOffset) {
        return ties.stream()
                .filter(tie -> tie.source().touches(sourceOffset))
                .min(Comparator.<Tie>comparingInt(tie -> tie.source().length())
                        .thenComparingInt(tie -> -tie.shown().length()))
                .map(Tie::shown);
    }

    /** Where the smallest piece around an offset of this stage was written. */
    public Optional<Extent> sourceOf(int offset) {
        return ties.stream()
                .filter(tie -> tie.shown().touches(offset))
                .min(Comparator.comparingInt(tie -> tie.shown().length()))
                .map(Tie::source);
    }
}
