package org.dual.lang.ide.server;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SemanticTokensWorkspaceCapabilities;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.SymbolCapabilities;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** Which of the protocol's options the client understands. */
record ClientFeatures(Optional<ClientCapabilities> declared) {
    boolean markdownHovers() {
        return documents(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                .isPresent();
    }

    boolean snippets() {
        return documents(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    /** A client that lists no kinds knows only those of the protocol's first version. */
    boolean knows(CompletionItemKind kind) {
        return kind.getValue() <= CompletionItemKind.Reference.getValue()
                || documents(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItemKind)
                        .map(CompletionItemKindCapabilities::getValueSet)
                        .isPresent();
    }

    boolean laterDocumentSymbolKinds() {
        return documents(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet)
                .isPresent();
    }

    boolean laterWorkspaceSymbolKinds() {
        return workspace(WorkspaceClientCapabilities::getSymbol)
                .map(SymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet)
                .isPresent();
    }

    boolean nestedSymbols() {
        return documents(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean prepareRename() {
        return documents(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean codeActionLiterals() {
        return documents(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean parameterOffsets() {
        return documents(TextDocumentClientCapabilities::getSignatureHelp)
                .map(SignatureHelpCapabilities::getSignatureInformation)
                .map(SignatureInformationCapabilities::getParameterInformation)
                .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                .orElse(false);
    }

    boolean appliesEdits() {
        return workspace(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    }

    boolean showsDocuments() {
        return declared.map(ClientCapabilities::getWindow)
                .map(WindowClientCapabilities::getShowDocument)
                .map(ShowDocumentCapabilities::isSupport)
                .orElse(false);
    }

    boolean showsProgress() {
        return declared.map(ClientCapabilities::getWindow)
                .map(WindowClientCapabilities::getWorkDoneProgress)
                .orElse(false);
    }

    boolean refreshesHints() {
        return workspace(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    boolean refreshesColours() {
        return workspace(WorkspaceClientCapabilities::getSemanticTokens)
                .map(SemanticTokensWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    boolean watchesFiles() {
        return workspace(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    private <T> Optional<T> documents(Function<TextDocumentClientCapabilities, T> part) {
        return declared.map(ClientCapabilities::getTextDocument).map(part);
    }

    private <T> Optional<T> workspace(Function<WorkspaceClientCapabilities, T> part) {
        return declared.map(ClientCapabilities::getWorkspace).map(part);
    }
}
