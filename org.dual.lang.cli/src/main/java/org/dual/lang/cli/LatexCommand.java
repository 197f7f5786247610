package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.paper.Translations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "latex", description = "Typeset declarations, definitions and typing derivations as a LaTeX document.")
final class LatexCommand extends DualCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
    Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "One declaration (default: all of the file's own).")
    String name;

    @Option(names = "--derivation", description = "Draw the typing derivation of each definition.")
    boolean derivation;

    @Option(
            names = "--strategy",
            paramLabel = "STRATEGY",
            description = "For a generic functional file, or the cuts of a lambdamu file (default: value).")
    Optional<Discipline> strategy = Optional.empty();

    @Override
    public Integer call() {
        Analysis analysis = accept(new Workspace().loadAt(file, strategy));
        if (analysis.pragmas().functional()) {
            analysis.frontEnd().strategies().require(strategy);
        }
        terminal()
                .print(Translations.latex(
                        analysis, Optional.ofNullable(name), derivation, strategy.orElse(Discipline.VALUE)));
        return Exit.DONE;
    }
}
