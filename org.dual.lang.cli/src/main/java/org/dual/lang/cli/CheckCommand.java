package org.dual.lang.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.Span;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check files, and prove their laws and isomorphisms.")
final class CheckCommand extends ManyFilesCommand {
    enum Format {
        TEXT,
        JSON
    }

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file, or a folder to search for .dual files.")
    List<Path> paths;

    @Option(names = "--format", paramLabel = "text|json", description = "With json, print an array of the diagnostics.")
    Format format = Format.TEXT;

    @Option(
            names = "--strategy",
            paramLabel = "value|name|need|coneed",
            description =
                    "Check generic functional files under this strategy, and warn where a lambdamu file is outside its sub-syntax.")
    Discipline strategy;

    private final Set<String> seen = new HashSet<>();
    private final JsonArray found = new JsonArray();

    @Override
    public Integer call() {
        int status = forEachFile(paths, this::check);
        if (format == Format.JSON) {
            terminal()
                    .println(new GsonBuilder()
                            .disableHtmlEscaping()
                            .setPrettyPrinting()
                            .create()
                            .toJson(found));
        }
        return status;
    }

    private void check(Path file) {
        Analysis analysis = new Workspace().loadAt(file, Optional.ofNullable(strategy));
        // A folder may hold files of every strategy.
        if (strategy != null && paths.contains(file) && analysis.pragmas().functional()) {
            analysis.frontEnd().strategies().require(Optional.of(strategy));
        }
        analysis.diagnostics().forEach(this::report);
        if (analysis.hasErrors()) {
            noteSourceErrors();
        } else {
            analysis.frontEnd().warnings(analysis).forEach(this::report);
        }
    }

    /** A file that is reached in several ways, by imports or by links, is reported once. */
    private void report(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        String name = span.source().name();
        Object file = new File(name).exists() ? FileIdentity.of(Path.of(name)) : name;
        if (!seen.add(file + ":" + span.start() + diagnostic.message())) {
            return;
        }
        if (format == Format.TEXT) {
            terminal().report(diagnostic);
            return;
        }
        JsonObject json = new JsonObject();
        json.addProperty("file", span.source().name());
        json.addProperty("line", span.line());
        json.addProperty("column", span.column());
        json.addProperty("endLine", span.atEnd().line());
        json.addProperty("endColumn", span.atEnd().column());
        json.addProperty("severity", diagnostic.severity());
        json.addProperty("code", diagnostic.code().id());
        json.addProperty("message", diagnostic.message());
        JsonArray help = new JsonArray();
        diagnostic.help().forEach(help::add);
        json.add("help", help);
        found.add(json);
    }
}
