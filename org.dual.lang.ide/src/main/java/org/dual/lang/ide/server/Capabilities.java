package org.dual.lang.ide.server;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationPatternKind;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What this server offers. */
final class Capabilities {
    private static final String SOURCES = "**/*.dual";

    private Capabilities() {}

    static ServerCapabilities offeredTo(ClientFeatures client) {
        ServerCapabilities offer = new ServerCapabilities();
        offer.setPositionEncoding(PositionEncodingKind.UTF16);
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        offer.setTextDocumentSync(sync);
        offer.setHoverProvider(true);
        offer.setCompletionProvider(new CompletionOptions(false, List.of("\\", "#", ":", "\"", "/")));
        offer.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setDocumentHighlightProvider(true);
        if (client.prepareRename()) {
            offer.setRenameProvider(new RenameOptions(true));
        } else {
            offer.setRenameProvider(true);
        }
        offer.setDocumentSymbolProvider(true);
        offer.setWorkspaceSymbolProvider(true);
        offer.setDocumentFormattingProvider(true);
        offer.setDocumentOnTypeFormattingProvider(new DocumentOnTypeFormattingOptions("}", List.of("\n")));
        offer.setCodeActionProvider(true);
        ExecuteCommandOptions commands = new ExecuteCommandOptions(
                client.codeActionLiterals() ? PaperCommands.IDS : Lists.append(PaperCommands.IDS, CodeActions.APPLY));
        commands.setWorkDoneProgress(true);
        offer.setExecuteCommandProvider(commands);
        offer.setFoldingRangeProvider(true);
        offer.setInlayHintProvider(true);
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenEncoding.LEGEND, true));
        offer.setWorkspace(workspace());
        return offer;
    }

    /** The protocol has no way to ask for this at the start. */
    static RegistrationParams fileWatcher() {
        FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft(SOURCES));
        return new RegistrationParams(List.of(new Registration(
                "dual-sources",
                "workspace/didChangeWatchedFiles",
                new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)))));
    }

    private static WorkspaceServerCapabilities workspace() {
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        FileOperationOptions moved = new FileOperationOptions(
                List.of(filter(SOURCES, FileOperationPatternKind.File), filter("**", FileOperationPatternKind.Folder)));
        FileOperationsServerCapabilities operations = new FileOperationsServerCapabilities();
        operations.setWillRename(moved);
        operations.setDidRename(moved);
        WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities(folders);
        workspace.setFileOperations(operations);
        return workspace;
    }

    private static FileOperationFilter filter(String glob, String kind) {
        FileOperationPattern pattern = new FileOperationPattern(glob);
        pattern.setMatches(kind);
        return new FileOperationFilter(pattern, "file");
    }
}
