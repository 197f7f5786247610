package org.dual.lang.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.LanguageServerImpl;

/**
 * Xtext's language server, answering with the editor services. It does without Xtext's workspace build and index: an
 * import names its file, so only open documents and what they import are analysed, inside a project or not.
 *
 * <p>Messages arrive on one thread, and only that thread touches the fields.
 */
@Singleton
public class DualLanguageServer extends LanguageServerImpl {
    private final Reads reads;
    private OpenFiles open = OpenFiles.NONE;
    private ProjectFolders folders;
    private ClientFeatures client;
    private LongConsumer clientProcess = id -> {};
    private DiagnosticPublisher diagnostics;
    private LongWork longWork;

    @Inject
    DualLanguageServer(Reads reads) {
        this.reads = reads;
    }

    /** Names who is told the client's process id, once it has sent one. */
    void onClientProcess(LongConsumer listener) {
        clientProcess = listener;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        folders = ProjectFolders.of(params);
        client = new ClientFeatures(Optional.ofNullable(params.getCapabilities()));
        Optional.ofNullable(params.getProcessId()).ifPresent(clientProcess::accept);
        diagnostics = new DiagnosticPublisher(getLanguageClient(), reads);
        longWork = new LongWork(getLanguageClient(), client);
        return CompletableFuture.completedFuture(
                new InitializeResult(Capabilities.offeredTo(client), new ServerInfo("dual")));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (client.watchesFiles()) {
            CompletableFuture<Void> unused = getLanguageClient().registerCapability(Capabilities.fileWatcher());
        }
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        update(open.with(new OpenFile(item.getUri(), item.getVersion(), item.getText())));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        open.find(document.getUri()).ifPresent(file -> {
            reads.cancelAll();
            int version = Objects.requireNonNullElse(document.getVersion(), file.version() + 1);
            update(open.with(file.edited(version, params.getContentChanges())));
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        update(open.without(FileUris.toPath(params.getTextDocument().getUri())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        update(open.afterChangeTo(FileUris.toPath(params.getTextDocument().getUri())));
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        changedOnDisk(Lists.map(params.getChanges(), FileEvent::getUri));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> willRenameFiles(RenameFilesParams params) {
        WorkspaceAnswers answers = new WorkspaceAnswers(open, folders, client);
        return reads.run(() -> answers.beforeRenaming(params.getFiles()));
    }

    @Override
    public void didRenameFiles(RenameFilesParams params) {
        changedOnDisk(params.getFiles().stream()
                .flatMap(rename -> Stream.of(rename.getOldUri(), rename.getNewUri()))
                .toList());
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        folders = folders.after(params.getEvent());
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        try {
            if (PaperCommands.IDS.contains(params.getCommand())) {
                PaperCommands command = new PaperCommands(params);
                return longWork.shown(
                        command.activity(),
                        Optional.ofNullable(params.getWorkDoneToken()),
                        answer(command.document(), answers -> command.run(answers, getLanguageClient())));
            }
            return getLanguageClient()
                    .applyEdit(new ApplyWorkspaceEditParams(CodeActions.editOf(params, open)))
                    .thenApply(applied -> null);
        } catch (ResponseErrorException refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        longWork.cancel(params.getToken());
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return answer(params.getTextDocument(), answers -> answers.signatureHelp(params.getPosition()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(DocumentOnTypeFormattingParams params) {
        return answer(params.getTextDocument(), answers -> answers.afterTyping(params.getPosition()));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(params.getTextDocument(), answers -> answers.hover(params.getPosition()));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        Optional<String> trigger = Optional.ofNullable(params.getContext()).map(CompletionContext::getTriggerCharacter);
        return answer(
                params.getTextDocument(),
                answers -> Either.forRight(answers.completion(params.getPosition(), trigger)));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(params.getTextDocument(), answers -> Either.forLeft(answers.definition(params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() != null && params.getContext().isIncludeDeclaration();
        return answer(params.getTextDocument(), answers -> answers.references(params.getPosition(), withDeclaration));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(params.getTextDocument(), answers -> answers.highlights(params.getPosition()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(), answers -> Either3.forFirst(answers.prepareRename(params.getPosition())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), answers -> answers.rename(params.getPosition(), params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(params.getTextDocument(), Answers::symbols);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), Answers::formatting);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), answers -> answers.codeActions(params.getRange(), params.getContext()));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), Answers::semanticTokens);
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return answer(params.getTextDocument(), answers -> answers.inlayHints(params.getRange()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), Answers::folds);
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        WorkspaceAnswers answers = new WorkspaceAnswers(open, folders, client);
        return reads.run(() -> Either.forLeft(answers.symbols(params.getQuery())));
    }

    private void changedOnDisk(List<String> uris) {
        OpenFiles files = open;
        for (String uri : uris) {
            files = files.afterChangeTo(FileUris.toPath(uri));
        }
        update(files);
    }

    private void update(OpenFiles files) {
        boolean outdated = files.outdatesUnchangedOf(open);
        open = files;
        diagnostics.update(files);
        // A client asks again by itself only for the document that was edited.
        if (outdated && client.refreshesHints()) {
            CompletableFuture<Void> unused = getLanguageClient().refreshInlayHints();
        }
        if (outdated && client.refreshesColours()) {
            CompletableFuture<Void> unused = getLanguageClient().refreshSemanticTokens();
        }
    }

    /** Answers on another thread, from the documents as they are now. A file that cannot be read has no answer. */
    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Answers, T> service) {

        Optional<Answers> answers =
                open.read(FileUris.toPath(document.getUri())).map(file -> new Answers(file, open, folders, client));
        return reads.run(() -> answers.map(service).orElse(null));
    }
}
