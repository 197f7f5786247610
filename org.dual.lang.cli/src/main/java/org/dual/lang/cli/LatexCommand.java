package org.dual.lang.cli;

import java.nio.file.Path;
import java.text.Normalizer;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.export.LatexProgram;
import org.dual.lang.lambdamu.LambdaMu;
import org.dual.lang.source.UsageException;
import org.dual.lang.validation.Analysis;
import org.eclipse.xtext.util.SimpleAttributeResolver;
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
            description = "For pragma lambdamu: the discipline of the cuts (default: value).")
    Discipline strategy = Discipline.VALUE;

    @Override
    public Integer call() {
        Analysis analysis = load(file);
        Program program =
                analysis.pragmas().lambdamu() ? LambdaMu.program(analysis.files(), strategy) : analysis.program();
        LatexProgram document = new LatexProgram(program, analysis.claims(), derivation);
        if (name == null) {
            analysis.syntax()
                    .getDeclarations()
                    .forEach(own -> document.add(SimpleAttributeResolver.NAME_RESOLVER.apply(own)));
        } else {
            String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
            document.add(composed);
            if (derivation && program.find(composed).isEmpty()) {
                throw new UsageException("`" + name + "` is no definition, so it has no typing derivation");
            }
        }
        terminal().print(document.render());
        return Exit.DONE;
    }
}
