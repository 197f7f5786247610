package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dual.lang.source.UsageException;

/** A command on files and folders. A file that cannot be read or written does not keep the others from their turn. */
abstract class ManyFilesCommand extends DualCommand {
    private int status = Exit.DONE;

    /** Does the work for each file, and gives the worst exit status. */
    final int forEachFile(List<Path> paths, Consumer<Path> work) {
        for (Path path : paths) {
            attempt(() -> SourceFolders.filesAt(path).forEach(file -> attempt(() -> work.accept(file))));
        }
        return status;
    }

    final void noteSourceErrors() {
        status = Math.max(status, Exit.SOURCE_ERRORS);
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (UsageException e) {
            terminal().complain(e.getMessage());
            status = Exit.USAGE;
        }
    }
}
