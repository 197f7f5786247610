package org.dual.lang.cli;

import java.util.Objects;
import org.dual.lang.export.HtmlTrace;
import org.dual.lang.export.LatexTrace;
import org.dual.lang.export.TextTrace;
import org.dual.lang.export.TraceWriter;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.source.UsageException;
import org.dual.lang.steps.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "trace", description = "Show a run step by step, with the rule, the heap and the redex of each step.")
final class TraceCommand extends DualCommand {
    enum Format {
        TEXT(Long.MAX_VALUE),
        JSON(Long.MAX_VALUE),
        HTML(5000),
        LATEX(200);

        private final long mostSteps;

        Format(long mostSteps) {
            this.mostSteps = mostSteps;
        }
    }

    @Mixin
    RunOptions options;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "text (the default), json (an object for each step and line), html (a page to step through) or latex.")
    Format format = Format.TEXT;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description =
                    "Cut the trace with a note after N steps (default: 5000 for html, 200 for latex, else never).")
    Long mostSteps;

    @Override
    public Integer call() {
        if (mostSteps != null && mostSteps < 0) {
            throw new UsageException("--max-steps cannot be negative");
        }
        Invocation invocation = options.prepare(load(options.file, options.strategy.chosen));
        try (PromptOutput output = new PromptOutput(terminal())) {
            Snapshot last = writer(output)
                    .write(invocation, terminal().in(), Objects.requireNonNullElse(mostSteps, format.mostSteps));
            if (format == Format.TEXT
                    && last.outcome().orElse(null) instanceof Outcome.Finished finished
                    && !finished.line().isEmpty()) {
                output.accept(finished.line());
            } else if (format != Format.TEXT && last.outcome().isEmpty()) {
                terminal().complain("the trace is cut after step " + last.index());
            }
            return last.outcome()
                    .map(outcome -> options.conclude(outcome, terminal()))
                    .orElse(Exit.DONE);
        }
    }

    private TraceWriter writer(PromptOutput output) {
        return switch (format) {
            case TEXT -> new TextTrace(output);
            case JSON -> new JsonTrace(output);
            case HTML -> new HtmlTrace(title(), terminal()::print);
            case LATEX -> new LatexTrace(terminal()::print);
        };
    }

    private String title() {
        String arguments = options.arguments.isEmpty() ? "" : "(" + String.join(", ", options.arguments) + ")";
        String strategy = options.strategy
                .chosen
                .map(chosen -> " by " + chosen.strategy())
                .orElse("");
        return options.file.getFileName() + " · " + options.entry + arguments + strategy
                + (options.core ? " in core" : "");
    }
}
