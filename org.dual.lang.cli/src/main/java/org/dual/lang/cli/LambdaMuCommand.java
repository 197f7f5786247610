package org.dual.lang.cli;

import java.nio.file.Path;
import org.dual.lang.source.UsageException;
import org.dual.lang.validation.Analysis;
import picocli.CommandLine.Parameters;

/** A command on a file under {@code pragma lambdamu}. */
abstract class LambdaMuCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A file under pragma lambdamu.")
    Path file;

    final Analysis loadLambdaMu() {
        Analysis analysis = load(file);
        if (!analysis.pragmas().lambdamu()) {
            throw new UsageException(
                    file + " is not under `pragma lambdamu`: each of its cuts already has its own discipline");
        }
        return analysis;
    }
}
