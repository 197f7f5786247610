package org.dual.lang.cli;

import java.nio.file.Path;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.source.UsageException;
import org.dual.lang.transform.Dualizer;
import org.dual.lang.validation.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "dualize", description = "Print the dual of a program, in which producers and consumers change places.")
final class DualizeCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A System CD or System D program.")
    Path file;

    @Override
    public Integer call() {
        Analysis analysis = load(file);
        if (analysis.pragmas().lambdamu()) {
            throw new UsageException(
                    "λμμ̃ lacks the duals of functions and sums; dualize the output of `dual polarize`");
        }
        Program dual = Dualizer.of(analysis.program());
        terminal().print(Printer.program(dual, analysis.pragmas().core()));
        return Exit.DONE;
    }
}
