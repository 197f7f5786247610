package org.dual.lang.cli;

import java.nio.file.Path;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.DefDeclaration;
import org.eclipse.xtext.EcoreUtil2;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "types", description = "Print the type of each definition, or its signature in System CD.")
final class TypesCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A functional program, or one in System CD.")
    Path file;

    @Mixin
    StrategyOption strategy;

    @Override
    public Integer call() {
        Analysis analysis = load(file, strategy.chosen);
        if (!analysis.frontEnd().isSystemCd()) {
            throw new UsageException(
                    file + " is under `pragma lambdamu` and has no types; `dual polarize` infers them");
        }
        SourceFacts facts = analysis.frontEnd().sourceFacts(analysis);
        for (DefDeclaration definition :
                EcoreUtil2.typeSelect(analysis.syntax().getDeclarations(), DefDeclaration.class)) {
            terminal()
                    .println(facts.typeOf(definition)
                            .map(type -> definition.getName() + " : " + type)
                            .orElseGet(() -> Printer.signature(
                                    analysis.facts().signatures(definition).get(0))));
        }
        return Exit.DONE;
    }
}
