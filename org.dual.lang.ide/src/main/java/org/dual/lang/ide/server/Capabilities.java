package org.dual.lang.ide.server;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What this server offers, and which of the protocol's options its client understands. */
record Capabilities(boolean markdown, boolean snippets, boolean nestedSymbols, boolean prepareRename) {
    static Capabilities of(InitializeParams params) {
        Optional<TextDocumentClientCapabilities> client =
                Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
        return new Capabilities(
                client.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                        .isPresent(),
                client.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false),
                client.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                client.map(TextDocumentClientCapabilities::getRename)
                        .map(RenameCapabilities::getPrepareSupport)
                        .orElse(false));
    }

    ServerCapabilities offered() {
        ServerCapabilities offer = new ServerCapabilities();
        offer.setPositionEncoding(PositionEncodingKind.UTF16);
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        offer.setTextDocumentSync(sync);
        offer.setHoverProvider(true);
        offer.setCompletionProvider(new CompletionOptions(false, List.of("\\")));
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setDocumentHighlightProvider(true);
        if (prepareRename) {
            offer.setRenameProvider(new RenameOptions(true));
        } else {
            offer.setRenameProvider(true);
        }
        offer.setDocumentSymbolProvider(true);
        offer.setDocumentFormattingProvider(true);
        offer.setCodeActionProvider(true);
        offer.setFoldingRangeProvider(true);
        offer.setInlayHintProvider(true);
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenEncoding.LEGEND, true));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        offer.setWorkspace(new WorkspaceServerCapabilities(folders));
        return offer;
    }
}
