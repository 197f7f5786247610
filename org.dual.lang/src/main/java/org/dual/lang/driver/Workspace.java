package org.dual.lang.driver;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.validation.Analysis;

/** Loads and checks files. It keeps nothing between calls, and may be used from many threads. */
public final class Workspace {
    private final Function<Path, Optional<String>> unsaved;

    public Workspace() {
        this(file -> Optional.empty());
    }

    /** Takes the text of a file, given by its absolute and normalized path, from an editor where one has it. */
    public Workspace(Function<Path, Optional<String>> unsaved) {
        this.unsaved = unsaved;
    }

    /** Throws a {@link UsageException} if the file cannot be read. */
    public Analysis load(Path file) {
        return load(
                file, unsaved.apply(file).orElseGet(() -> FileText.read(file).text()));
    }

    /** Checks a text as if it were the given file, which need not exist. */
    public Analysis load(Path file, String text) {
        throw new UsageException("checking is not supported yet");
    }

    /** Checks a file again with more declarations on new lines at its end. */
    public Analysis withText(Analysis analysis, String extra) {
        return load(Path.of(analysis.source().name()), analysis.source().text() + "\n" + extra);
    }
}
