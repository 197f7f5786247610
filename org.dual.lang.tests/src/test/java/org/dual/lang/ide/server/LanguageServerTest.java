package org.dual.lang.ide.server;

import static org.dual.lang.ide.server.Client.await;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.testing.Programs;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Talks to one {@code dual lsp} process over its standard streams. */
class LanguageServerTest {
    private static final Range EVERYTHING = range(0, 0, 100_000, 0);

    @TempDir
    static Path scratch;

    private static Path project;
    private static Client client;
    private static TextDocumentService documents;
    private static ServerCapabilities offered;

    @BeforeAll
    static void start() throws IOException {
        project = Files.createDirectory(scratch.resolve("my project"));
        client = new Client(scratch);
        offered = client.initialize(project);
        documents = client.documents();
    }

    @AfterAll
    static void exitsQuietly() {
        try (Client closing = client) {
            await(closing.server().shutdown());
            closing.server().exit();
            assertEquals(0, closing.exitStatus());
            assertEquals("", closing.standardError());
        }
    }

    private static Range range(int line, int column, int endLine, int endColumn) {
        return new Range(new Position(line, column), new Position(endLine, endColumn));
    }

    private static TextDocumentIdentifier open(String name, String text) {
        return client.open(project.toUri() + name, text);
    }

    private static String applied(String text, List<? extends TextEdit> edits) {
        Positions positions = new Positions(text);
        return TextChange.apply(
                text,
                Lists.map(edits, edit -> TextChange.replace(positions.extent(edit.getRange()), edit.getNewText())));
    }

    @Test
    void diagnosticsFollowEditsInUtf16ColumnsWithCrlf() throws InterruptedException {
        TextDocumentIdentifier file = open("edits.dual", "def f(out k: 1) =\r\n  print(\"😀\" ++ nope, k)\r\n");
        Diagnostic found = client.diagnostics(file, any -> true).get(0);
        assertEquals(range(1, 16, 1, 20), found.getRange());
        assertEquals("E201", found.getCode().getLeft());

        client.change(
                file,
                2,
                new TextDocumentContentChangeEvent(found.getRange(), "\"é"),
                new TextDocumentContentChangeEvent(range(1, 18, 1, 18), "\""));
        assertEquals(List.of(), client.diagnostics(file, next -> next.getVersion() == 2));
        client.change(file, 3, new TextDocumentContentChangeEvent("def"));
        assertEquals(1, client.diagnostics(file, next -> next.getVersion() == 3).size());
        documents.didClose(new DidCloseTextDocumentParams(file));
        assertEquals(List.of(), client.diagnostics(file, next -> next.getVersion() == null));
    }

    @Test
    void anImporterSeesUnsavedAndSavedChanges() throws Exception {
        TextDocumentIdentifier user = open("user.dual", "import \"used.dual\"\ndef f: Int = one");
        client.diagnostics(user, next -> !next.getDiagnostics().isEmpty());
        Path saved = Files.writeString(project.resolve("used.dual"), "def one: Int = 1");
        client.server()
                .getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                        List.of(new FileEvent(saved.toUri().toString(), FileChangeType.Created))));
        client.diagnostics(user, next -> next.getDiagnostics().isEmpty());
        open("used.dual", "def one: Bool = true");
        assertEquals(
                "E401",
                client.diagnostics(user, next -> !next.getDiagnostics().isEmpty())
                        .get(0)
                        .getCode()
                        .getLeft());
    }

    @Test
    void navigatesAndRenamesInALoneFileUnderACyrillicPath() throws IOException {
        // Made from the URI's bytes, so that the locale of this process does not matter.
        String folder = scratch.toUri() + "%D0%BF%D0%B0%D0%BF%D0%BA%D0%B0%20%C3%A9/";
        Path shapes =
                Files.createDirectory(Path.of(java.net.URI.create(folder))).resolve("shapes.dual");
        Files.writeString(shapes, "// 😀\r\n/* 😀 */ def one: Int = 1\r\n");
        String text = "import \"shapes.dual\"\r\ndef two: Int = one + one\r\n";
        TextDocumentIdentifier file = client.open(scratch.toUri() + "папка é/main.dual", text);
        Position use = new Position(1, 16);

        Location declared = new Location(folder + "shapes.dual", range(1, 13, 1, 16));
        assertEquals(
                List.of(declared),
                await(documents.definition(new DefinitionParams(file, use))).getLeft());
        assertEquals(
                3,
                await(documents.references(new ReferenceParams(file, use, new ReferenceContext(true))))
                        .size());
        assertEquals(
                2,
                await(documents.documentHighlight(new DocumentHighlightParams(file, use)))
                        .size());
        assertEquals(
                range(1, 15, 1, 18),
                await(documents.prepareRename(new PrepareRenameParams(file, use)))
                        .getFirst());
        Map<String, List<TextEdit>> edits =
                await(documents.rename(new RenameParams(file, use, "uno"))).getChanges();
        assertEquals(text.replace("one", "uno"), applied(text, edits.get(file.getUri())));
        assertEquals(List.of(new TextEdit(declared.getRange(), "uno")), edits.get(declared.getUri()));

        Throwable refusal = assertThrows(
                CompletionException.class, () -> await(documents.rename(new RenameParams(file, use, "two"))));
        assertTrue(refusal.getCause().getMessage().contains("line 2 of main.dual"), refusal.toString());
    }

    @Test
    void findsSymbolsAndKeepsImportsTrueAcrossTheWorkspace() throws IOException {
        Path shapes = Files.writeString(project.resolve("shapes.dual"), "data Shape : + { Rhombus(Int), Kite }");
        String text = "import \"shapes.dual\"\ndef f: Shape = Rhombus(";
        TextDocumentIdentifier file = open("drawing.dual", text);
        WorkspaceService workspace = client.server().getWorkspaceService();
        assertEquals(
                List.of(new Location(shapes.toUri().toString(), range(0, 17, 0, 24))),
                await(workspace.symbol(new WorkspaceSymbolParams("rhmb")))
                        .map(
                                flat -> Lists.map(flat, symbol -> symbol.getLocation()),
                                symbols -> Lists.map(
                                        symbols, symbol -> symbol.getLocation().getLeft())));
        assertEquals(
                "Rhombus(Int)",
                await(documents.signatureHelp(new SignatureHelpParams(file, new Position(1, 23))))
                        .getSignatures()
                        .get(0)
                        .getLabel());
        FileRename move = new FileRename(shapes.toUri().toString(), project.toUri() + "lib/forms.dual");
        Map<String, List<TextEdit>> edits = await(workspace.willRenameFiles(new RenameFilesParams(List.of(move))))
                .getChanges();
        assertEquals(Set.of(file.getUri()), edits.keySet());
        assertEquals(text.replace("shapes", "lib/forms"), applied(text, edits.get(file.getUri())));
    }

    @Test
    void opensTheStandardLibraryAsAFile() throws InterruptedException {
        TextDocumentIdentifier file = client.open("untitled:Untitled-1", "import \"std:list\"\ntype T = List Int");
        Location found = await(documents.definition(new DefinitionParams(file, new Position(1, 10))))
                .getLeft()
                .get(0);
        Path copy = FileUris.toPath(found.getUri());
        String library = Programs.read(copy);
        assertTrue(copy.startsWith(scratch) && copy.endsWith("list.dual"), copy.toString());
        assertEquals("List", new Positions(library).extent(found.getRange()).in(library));
        assertEquals(List.of(), client.diagnostics(client.open(found.getUri(), library), any -> true));
    }

    @Test
    void hoversInMarkdownThatLeavesCommentsAsText() {
        TextDocumentIdentifier file = open("hover.dual", "// Like `<x || k>`, not <b>*this*.\ndef f = f");
        assertEquals(
                "```dual\ndef f\n```\n\nLike `<x || k>`, not \\<b\\>\\*this\\*.",
                await(documents.hover(new HoverParams(file, new Position(1, 8))))
                        .getContents()
                        .getRight()
                        .getValue());
    }

    @Test
    void completesWithSnippets() {
        TextDocumentIdentifier file = open("complete.dual", "def f(x: 1) = <x || ca");
        CompletionItem item = await(documents.completion(new CompletionParams(file, new Position(0, 22))))
                .getRight()
                .getItems()
                .get(0);
        assertEquals(
                new TextEdit(range(0, 20, 0, 22), "case { () => <${1:?} || ${2:?}> \\}"),
                item.getTextEdit().getLeft());
    }

    @Test
    void presentsSymbolsTokensHintsFoldsActionsAndFormatting() {
        String text = "/* a\r\n b */\r\ndef f(n:Int,out k:Int)=<n||k>\r\n";
        TextDocumentIdentifier file = open("present.dual", text);
        assertEquals(
                range(2, 4, 2, 5),
                await(documents.documentSymbol(new DocumentSymbolParams(file)))
                        .get(0)
                        .getRight()
                        .getSelectionRange());
        InlayHint hint = await(documents.inlayHint(new InlayHintParams(file, EVERYTHING)))
                .get(0);
        assertEquals(
                List.of(new Position(2, 26), "+"),
                List.of(hint.getPosition(), hint.getLabel().getLeft()));
        assertEquals(
                1,
                await(documents.foldingRange(new FoldingRangeRequestParams(file)))
                        .get(0)
                        .getEndLine());
        assertEquals(
                "/* a\r\n b */\r\ndef f(n: Int, out k: Int) = <n || k>\r\n",
                applied(
                        text,
                        await(documents.formatting(
                                new DocumentFormattingParams(file, new FormattingOptions(2, true))))));
        CodeAction action = await(documents.codeAction(
                        new CodeActionParams(file, range(2, 26, 2, 26), new CodeActionContext(List.of()))))
                .get(0)
                .getRight();
        assertEquals(
                text.replace("||", "| Int : + |"),
                applied(text, action.getEdit().getChanges().get(file.getUri())));

        List<Integer> data = await(documents.semanticTokensFull(new SemanticTokensParams(file)))
                .getData();
        List<String> types = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
        assertEquals(
                List.of(
                        "0 0 4 comment 0",
                        "1 0 5 comment 0",
                        "1 0 3 keyword 0",
                        "0 4 1 function 0",
                        "0 2 1 variable 1",
                        "0 2 3 type 0",
                        "0 4 3 keyword 0",
                        "0 4 1 parameter 2"),
                IntStream.range(0, 8)
                        .mapToObj(i -> data.subList(5 * i, 5 * i + 5))
                        .map(token -> token.get(0) + " " + token.get(1) + " " + token.get(2) + " "
                                + types.get(token.get(3)) + " " + token.get(4))
                        .toList());
    }

    @Test
    void answersEveryRequestOnTruncatedAndIllTypedFiles() throws InterruptedException {
        String whole = Programs.read(Programs.conformance("run").stream()
                .filter(file -> file.endsWith("unicode.dual"))
                .findFirst()
                .orElseThrow());
        List<String> texts = new ArrayList<>(Lists.map(Programs.conformance("reject"), Programs::read));
        IntStream.range(0, 15).forEach(part -> texts.add(whole.substring(0, whole.length() * part / 15)));
        TextDocumentIdentifier file = open("broken.dual", "");
        Random random = new Random(7);
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            int version = i + 2;
            client.change(file, version, new TextDocumentContentChangeEvent(text));
            client.diagnostics(file, next -> next.getVersion() == version);
            Position anywhere = new Positions(text).position(random.nextInt(text.length() + 1));
            for (CompletableFuture<?> answer :
                    Lists.concat(askEverything(file, anywhere), askEverything(file, EVERYTHING.getEnd()))) {
                assertAll(anywhere + " in\n" + text, () -> await(answer));
            }
        }
        documents.didClose(new DidCloseTextDocumentParams(file));
    }

    @Test
    void aFileThatDoesNotExistHasNoAnswers() {
        askEverything(new TextDocumentIdentifier(project.toUri() + "missing.dual"), new Position(0, 0))
                .forEach(answer -> assertNull(await(answer)));
    }

    @Test
    void aBurstOfEditsEndsWithTheLastOnesDiagnostics() throws InterruptedException {
        TextDocumentIdentifier file = open("burst.dual", "");
        String text = "def f(out k: Int) = <1 + 2 || k>";
        for (int typed = 0; typed < text.length(); typed++) {
            client.change(
                    file,
                    typed + 2,
                    new TextDocumentContentChangeEvent(range(0, typed, 0, typed), text.substring(typed, typed + 1)));
            documents.semanticTokensFull(new SemanticTokensParams(file));
        }
        assertEquals(List.of(), client.diagnostics(file, next -> next.getVersion() == text.length() + 1));
    }

    @Test
    void endsWhenTheClientHangsUp() throws IOException {
        try (Client leaving = new Client(scratch)) {
            leaving.hangUp();
            assertEquals(1, leaving.exitStatus());
            assertEquals("", leaving.standardError());
        }
    }

    private static List<CompletableFuture<?>> askEverything(TextDocumentIdentifier file, Position at) {
        return List.of(
                documents.hover(new HoverParams(file, at)),
                documents.completion(new CompletionParams(file, at)),
                documents.definition(new DefinitionParams(file, at)),
                documents.references(new ReferenceParams(file, at, new ReferenceContext(true))),
                documents.documentHighlight(new DocumentHighlightParams(file, at)),
                mayBeRefused(documents.prepareRename(new PrepareRenameParams(file, at))),
                mayBeRefused(documents.rename(new RenameParams(file, at, "renamed"))),
                documents.documentSymbol(new DocumentSymbolParams(file)),
                documents.formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true))),
                documents.codeAction(new CodeActionParams(file, EVERYTHING, new CodeActionContext(List.of()))),
                documents.semanticTokensFull(new SemanticTokensParams(file)),
                documents.inlayHint(new InlayHintParams(file, EVERYTHING)),
                documents.signatureHelp(new SignatureHelpParams(file, at)),
                documents.onTypeFormatting(
                        new DocumentOnTypeFormattingParams(file, new FormattingOptions(2, true), at, "\n")),
                documents.foldingRange(new FoldingRangeRequestParams(file)));
    }

    private static CompletableFuture<?> mayBeRefused(CompletableFuture<?> answer) {
        return answer.exceptionally(failure -> {
            assertEquals(
                    ResponseErrorCode.RequestFailed.getValue(),
                    ((ResponseErrorException) failure).getResponseError().getCode());
            return null;
        });
    }
}
