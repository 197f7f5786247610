package org.dual.lang.ide.server;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.cli.Main;
import org.dual.lang.testing.Programs;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor's end of the pipe to a {@code dual lsp} process. */
final class Client implements LanguageClient, AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;

    private final Process process;
    private final Path errors;
    private final LanguageServer server;
    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published = new ConcurrentHashMap<>();

    /** The server keeps its cache and its standard error in the scratch folder. */
    Client(Path scratch) throws IOException {
        errors = Files.createTempFile(scratch, "server", ".err");
        ProcessBuilder builder = new ProcessBuilder(command()).redirectError(errors.toFile());
        builder.environment().putAll(Map.of("XDG_CACHE_HOME", scratch.toString(), "LC_ALL", "C.UTF-8"));
        process = builder.start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        server = launcher.getRemoteProxy();
        launcher.startListening();
    }

    static List<String> command() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp");
    }

    /** Announces itself as a present-day editor with the given folders open. */
    ServerCapabilities initialize(Path... folders) {
        TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
        documents.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        documents.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        documents.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
        documents.setRename(new RenameCapabilities(true, false));
        documents.setCodeAction(new CodeActionCapabilities(
                new CodeActionLiteralSupportCapabilities(
                        new CodeActionKindCapabilities(List.of(CodeActionKind.QuickFix))),
                false));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(null, documents, null));
        params.setWorkspaceFolders(Lists.map(
                List.of(folders), folder -> new WorkspaceFolder(folder.toUri().toString(), "test")));
        ServerCapabilities offered = await(server.initialize(params)).getCapabilities();
        server.initialized(new InitializedParams());
        return offered;
    }

    LanguageServer server() {
        return server;
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier open(String uri, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "dual", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    void change(TextDocumentIdentifier document, int version, TextDocumentContentChangeEvent... changes) {
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(document.getUri(), version), List.of(changes)));
    }

    /** Waits for diagnostics that meet a condition, skipping earlier ones. */
    List<Diagnostic> diagnostics(TextDocumentIdentifier document, Predicate<PublishDiagnosticsParams> awaited)
            throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = queue(document.getUri()).poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertNotNull(next, () -> "no diagnostics came; the server said: " + standardError());
            if (awaited.test(next)) {
                return next.getDiagnostics();
            }
        }
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    String standardError() {
        return Programs.read(errors);
    }

    void hangUp() throws IOException {
        process.getOutputStream().close();
    }

    int exitStatus() {
        return await(process.onExit()).exitValue();
    }

    private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
        return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        queue(params.getUri()).add(params);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
