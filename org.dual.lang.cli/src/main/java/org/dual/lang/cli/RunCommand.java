package org.dual.lang.cli;

import org.dual.lang.jvm.FastEngine;
import org.dual.lang.run.Engine;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.steps.StepEngine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a program, and print its output and its result.")
final class RunCommand extends DualCommand {
    enum EngineName {
        FAST,
        STEPS
    }

    @Mixin
    RunOptions options;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "fast (the default) compiles to JVM code; steps is the reference interpreter.")
    EngineName engine = EngineName.FAST;

    @Override
    void warmUp() {
        super.warmUp();
        if (engine == EngineName.FAST) {
            FastEngine.warmUp();
        }
    }

    @Override
    public Integer call() {
        Invocation invocation = options.prepare(load(options.file, options.strategy.chosen));
        try (PromptOutput output = new PromptOutput(terminal())) {
            Engine chosen = engine == EngineName.FAST ? FastEngine.uninterruptible() : new StepEngine();
            World world = new World(output, terminal().in());
            Outcome outcome = chosen.run(invocation, world);
            if (outcome instanceof Outcome.Finished finished) {
                world.printResult(finished.line());
            }
            return options.conclude(outcome, terminal());
        }
    }
}
