package org.dual.lang.cli;

import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.ide.paper.Strategies;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "polarize", description = "Compile a lambdamu program into ->, sums and shifts.")
final class PolarizeCommand extends LambdaMuCommand {
    @Option(
            names = "--strategy",
            paramLabel = "value|name|need|coneed",
            required = true,
            description = "The strategy whose meaning is kept.")
    Discipline strategy;

    @Option(
            names = "--shifts",
            paramLabel = "generic|two|four",
            description = "The compilation (default: generic). The others serve value and name only.")
    Shifts shifts = Shifts.GENERIC;

    @Override
    public Integer call() {
        shifts.objectionTo(strategy).ifPresent(objection -> {
            throw new UsageException(objection);
        });
        terminal().print(Strategies.polarize(load(file), strategy, shifts));
        return Exit.DONE;
    }
}
