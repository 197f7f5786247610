package org.dual.lang.ide.server;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethodProvider;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Admits the messages that the protocol allows at this point of a session and that the server handles. Xtext's server
 * would answer many more from a workspace index, which this one does not build.
 */
final class Gate implements Endpoint, JsonRpcMethodProvider {
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private static final String INITIALIZE = "initialize";
    private static final String SHUTDOWN = "shutdown";
    private static final Set<String> REQUESTS = Set.of(
            INITIALIZE,
            SHUTDOWN,
            "textDocument/codeAction",
            "textDocument/completion",
            "textDocument/definition",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/foldingRange",
            "textDocument/formatting",
            "textDocument/hover",
            "textDocument/inlayHint",
            "textDocument/onTypeFormatting",
            "textDocument/prepareRename",
            "textDocument/references",
            "textDocument/rename",
            "textDocument/semanticTokens/full",
            "textDocument/signatureHelp",
            "workspace/executeCommand",
            "workspace/symbol",
            "workspace/willRenameFiles");
    private static final Set<String> NOTIFICATIONS = Set.of(
            "initialized",
            "textDocument/didChange",
            "textDocument/didClose",
            "textDocument/didOpen",
            "textDocument/didSave",
            "window/workDoneProgress/cancel",
            "workspace/didChangeWatchedFiles",
            "workspace/didChangeWorkspaceFolders",
            "workspace/didRenameFiles");

    private final Endpoint server;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile Phase phase = Phase.NEW;

    Gate(LanguageServer server) {
        this.server = ServiceEndpoints.toEndpoint(server);
    }

    /** Waits for the end of the session, and returns whether the client asked for a shutdown first, as it should. */
    boolean awaitEnd() {
        return ended.join();
    }

    void end() {
        ended.complete(phase == Phase.SHUT_DOWN);
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    @Override
    public Map<String, JsonRpcMethod> supportedMethods() {
        return ServiceEndpoints.getSupportedMethods(LanguageServer.class);
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        Optional<ResponseErrorException> refusal = refusal(method, parameter);
        if (refusal.isPresent()) {
            return CompletableFuture.failedFuture(refusal.get());
        }
        if (method.equals(SHUTDOWN)) {
            phase = Phase.SHUT_DOWN;
            return CompletableFuture.completedFuture(null);
        }
        CompletableFuture<?> answer = server.request(method, parameter);
        phase = Phase.RUNNING;
        return answer;
    }

    private Optional<ResponseErrorException> refusal(String method, Object parameter) {
        if (phase == Phase.SHUT_DOWN) {
            return Optional.of(error(ResponseErrorCode.InvalidRequest, "The server has shut down. Send exit."));
        }
        if (method.equals(INITIALIZE) != (phase == Phase.NEW)) {
            return Optional.of(
                    phase == Phase.NEW
                            ? error(ResponseErrorCode.ServerNotInitialized, "Send initialize first.")
                            : error(ResponseErrorCode.InvalidRequest, "The server is initialized already."));
        }
        if (!REQUESTS.contains(method)) {
            return Optional.of(error(ResponseErrorCode.MethodNotFound, "The server does not handle " + method + "."));
        }
        return method.equals(SHUTDOWN) || isComplete(parameter)
                ? Optional.empty()
                : Optional.of(error(ResponseErrorCode.InvalidParams, "A parameter of " + method + " is missing."));
    }

    @Override
    public void notify(String method, Object parameter) {
        if (method.equals("exit")) {
            end();
        } else if (phase == Phase.RUNNING
                && NOTIFICATIONS.contains(method)
                && (method.equals("initialized") || isComplete(parameter))) {
            server.notify(method, Objects.requireNonNullElseGet(parameter, InitializedParams::new));
        }
    }

    /** What the server can do without is not asked for, since some clients leave it out. */
    private static boolean isComplete(Object parameter) {
        if (parameter instanceof InitializeParams) {
            return true;
        }
        if (parameter instanceof TextDocumentPositionParams place && !(parameter instanceof RenameParams)) {
            return areValid(place.getTextDocument(), place.getPosition());
        }
        if (parameter instanceof CodeActionParams actions) {
            return areValid(actions.getTextDocument(), actions.getRange());
        }
        if (parameter instanceof DocumentFormattingParams formatting) {
            return areValid(formatting.getTextDocument());
        }
        if (parameter instanceof DidOpenTextDocumentParams opened) {
            TextDocumentItem item = opened.getTextDocument();
            return item != null && areValid(item.getUri(), item.getText());
        }
        return areValid(parameter);
    }

    private static boolean areValid(Object... parts) {
        return Stream.of(parts).allMatch(part -> part != null && new ReflectiveMessageValidator().isValid(part));
    }
}
