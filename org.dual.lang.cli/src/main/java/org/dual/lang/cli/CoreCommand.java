package org.dual.lang.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.CoreText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "core", description = "Compile a program into System D, as one file under pragma core.")
final class CoreCommand extends DualCommand {
    @Parameters(paramLabel = "FILE", description = "A program in System CD, or a functional one.")
    Path file;

    @Mixin
    StrategyOption strategy;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file and not to standard output.")
    Path output;

    @Option(names = "--simplify", description = "Use lighter encodings that are isomorphic to the paper's.")
    boolean simplify;

    @Override
    public Integer call() {
        Analysis analysis = load(file, strategy.chosen);
        if (output == null) {
            terminal().print(CoreText.of(analysis, simplify));
        } else {
            OutputFiles.protectSources(output, analysis);
            OutputFiles.replace(output, CoreText.of(analysis, simplify).getBytes(StandardCharsets.UTF_8));
        }
        return Exit.DONE;
    }
}
