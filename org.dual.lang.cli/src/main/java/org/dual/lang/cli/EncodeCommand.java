package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.driver.Workspace;
import org.dual.lang.generator.WorkerWrapper;
import org.dual.lang.ide.paper.Translations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "encode",
        description = "Print a file with one definition split into a worker on core types and a wrapper.")
final class EncodeCommand extends DualCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The program. It is not changed.")
    Path file;

    @Parameters(index = "1", paramLabel = "NAME", description = "The definition to split.")
    String name;

    @Option(names = "--simplify", description = "Use the lighter encodings, as dual core --simplify does.")
    boolean simplify;

    @Override
    public Integer call() {
        String text = WorkerWrapper.of(load(file), name, simplify);
        Optional<String> objection = Translations.objectionToSplit(name, new Workspace().load(file, text));
        if (objection.isPresent()) {
            terminal().complain(objection.get());
            return Exit.SOURCE_ERRORS;
        }
        terminal().print(text);
        return Exit.DONE;
    }
}
