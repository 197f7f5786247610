package org.dual.lang.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command on a file under {@code pragma lambdamu}. */
abstract class LambdaMuCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A file under pragma lambdamu.")
    Path file;
}
