package org.dual.lang.ide.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.text.Extent;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Keeps the client's diagnostics in step with the open documents. What is outdated is never sent. */
final class DiagnosticPublisher {
    private final LanguageClient client;
    private final Reads reads;
    private final Map<Path, OpenFile> published = new HashMap<>();
    private OpenFiles current = OpenFiles.NONE;
    private Future<?> checking = CompletableFuture.completedFuture(null);

    DiagnosticPublisher(LanguageClient client, Reads reads) {
        this.client = client;
        this.reads = reads;
    }

    synchronized void update(OpenFiles files) {
        for (OpenFile file : current.byPath().values()) {
            if (!files.byPath().containsKey(file.path())) {
                published.remove(file.path());
                client.publishDiagnostics(new PublishDiagnosticsParams(file.uri(), List.of()));
            }
        }
        current = files;
        checking.cancel(true);
        List<OpenFile> due = files.byPath().values().stream()
                .filter(file -> published.get(file.path()) != file)
                .toList();
        checking = reads.run(() -> {
            due.forEach(file -> publish(file, check(file, files)));
            return null;
        });
    }

    private static List<Diagnostic> check(OpenFile file, OpenFiles files) {
        return Lists.map(file.snapshot(files.texts()).diagnostics(), found -> convert(found, file.positions()));
    }

    private synchronized void publish(OpenFile file, List<Diagnostic> diagnostics) {
        if (current.byPath().get(file.path()) == file) {
            published.put(file.path(), file);
            client.publishDiagnostics(new PublishDiagnosticsParams(file.uri(), diagnostics, file.version()));
        }
    }

    static Diagnostic convert(org.dual.lang.source.Diagnostic diagnostic, Positions positions) {
        return new Diagnostic(
                positions.range(Extent.of(diagnostic.span())),
                String.join("\n", Lists.concat(List.of(diagnostic.message()), diagnostic.help())),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "dual",
                diagnostic.code().id());
    }
}
