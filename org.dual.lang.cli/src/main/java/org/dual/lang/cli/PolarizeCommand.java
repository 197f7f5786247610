package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "polarize", description = "Translate a functional or lambdamu program into System CD.")
final class PolarizeCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A functional file, or one under pragma lambdamu.")
    Path file;

    @Option(
            names = "--strategy",
            paramLabel = "value|name|need|coneed",
            description = "The strategy whose meaning is kept, unless the file names its own.")
    Optional<Discipline> strategy = Optional.empty();

    @Option(names = "--optimize", description = "For a functional file: evaluate by value where no run can tell.")
    boolean optimize;

    @Option(
            names = "--shifts",
            paramLabel = "generic|two|four",
            description = "For lambdamu: the compilation (default: generic). The others serve value and name only.")
    Shifts shifts = Shifts.GENERIC;

    @Override
    public Integer call() {
        strategy.flatMap(shifts::objectionTo).ifPresent(objection -> {
            throw new UsageException(objection);
        });
        terminal().print(Strategies.polarize(load(file, strategy), strategy, shifts, optimize));
        return Exit.DONE;
    }
}
