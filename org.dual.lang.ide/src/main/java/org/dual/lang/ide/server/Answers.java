package org.dual.lang.ide.server;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.Hint;
import org.dual.lang.ide.assist.InlayHints;
import org.dual.lang.ide.assist.QuickFix;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.services.Colouring;
import org.dual.lang.ide.services.Formatting;
import org.dual.lang.ide.services.Link;
import org.dual.lang.ide.services.Navigation;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Place;
import org.dual.lang.ide.services.References;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Folding;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The editor services for one version of one document, in the protocol's terms. */
record Answers(OpenFile file, OpenFiles open, ProjectFolders folders, Capabilities client) {
    Hover hover(Position position) {
        return Hovers.at(snapshot(), offset(position))
                .map(hover -> new Hover(
                        client.markdown()
                                ? new MarkupContent(MarkupKind.MARKDOWN, Markdown.of(hover))
                                : new MarkupContent(MarkupKind.PLAINTEXT, hover.plain()),
                        file.positions().range(hover.extent())))
                .orElse(null);
    }

    CompletionList completion(Position position) {
        List<Proposal> proposals = Completion.at(file.path(), file.text(), open.texts(), offset(position));
        return CompletionItems.of(proposals, file, client.snippets());
    }

    List<Location> definition(Position position) {
        return locations(Navigation.declaration(snapshot(), offset(position)).map(Link::target).stream()
                .toList());
    }

    List<Location> references(Position position, boolean withDeclaration) {
        return locations(References.find(snapshot(), offset(position), sources(), withDeclaration));
    }

    List<DocumentHighlight> highlights(Position position) {
        return Lists.map(
                References.inFile(snapshot(), offset(position)),
                extent -> new DocumentHighlight(file.positions().range(extent)));
    }

    Range prepareRename(Position position) {
        try {
            return file.positions().range(Renaming.nameAt(snapshot(), offset(position)));
        } catch (Renaming.Refused refused) {
            throw failure(refused);
        }
    }

    WorkspaceEdit rename(Position position, String newName) {
        try {
            // Analysed afresh, since a file on disk may have changed without notice.
            Snapshot fresh = Snapshot.of(file.path(), file.text(), open.texts());
            Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
            Renaming.rename(fresh, offset(position), newName, sources()).forEach((path, changes) -> {
                OpenFile changed = open.read(path).orElseThrow();
                edits.put(changed.uri(), changed.positions().edits(changes));
            });
            return new WorkspaceEdit(edits);
        } catch (Renaming.Refused refused) {
            throw failure(refused);
        }
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols() {
        List<OutlineItem> outline = Outline.of(snapshot());
        return client.nestedSymbols()
                ? DocumentSymbols.nested(outline, file.positions())
                : DocumentSymbols.flat(outline, file);
    }

    List<TextEdit> formatting() {
        return file.positions().edits(Formatting.of(file.text()));
    }

    List<CodeAction> codeActions(Range range, CodeActionContext context) {
        if (context != null && context.getOnly() != null && !context.getOnly().contains(CodeActionKind.QuickFix)) {
            return List.of();
        }
        Extent extent = file.positions().extent(range);
        return Lists.map(QuickFixes.at(snapshot(), extent.start(), extent.end()), this::codeAction);
    }

    List<InlayHint> inlayHints(Range range) {
        Extent visible = file.positions().extent(range);
        return InlayHints.of(snapshot()).stream()
                .filter(hint -> visible.touches(hint.offset()))
                .map(this::inlayHint)
                .toList();
    }

    SemanticTokens semanticTokens() {
        return TokenEncoding.encode(Colouring.of(snapshot()), file.positions());
    }

    List<FoldingRange> folds() {
        return Lists.map(Folding.of(file.text()), fold -> {
            Range range = file.positions().range(fold.start(), fold.end());
            FoldingRange lines =
                    new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
            lines.setKind(
                    switch (fold.sort()) {
                        case COMMENT -> FoldingRangeKind.Comment;
                        case IMPORTS -> FoldingRangeKind.Imports;
                        case CODE -> null;
                    });
            return lines;
        });
    }

    private CodeAction codeAction(QuickFix fix) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(new WorkspaceEdit(Map.of(file.uri(), file.positions().edits(fix.changes()))));
        fix.diagnostic()
                .ifPresent(mended ->
                        action.setDiagnostics(List.of(DiagnosticPublisher.convert(mended, file.positions()))));
        return action;
    }

    private InlayHint inlayHint(Hint hint) {
        InlayHint inlay = new InlayHint(file.positions().position(hint.offset()), Either.forLeft(hint.label()));
        inlay.setKind(InlayHintKind.Type);
        inlay.setTooltip(hint.tooltip());
        return inlay;
    }

    private List<Location> locations(List<Place> places) {
        Map<Path, Optional<OpenFile>> files = new HashMap<>();
        return places.stream()
                .flatMap(place -> files
                        .computeIfAbsent(place.file(), open::read)
                        .filter(found -> place.end() <= found.text().length())
                        .map(found ->
                                new Location(found.uri(), found.positions().range(place.start(), place.end())))
                        .stream())
                .toList();
    }

    private Set<Path> sources() {
        return Sets.union(open.byPath().keySet(), folders.sourcesAround(file.path()));
    }

    private Snapshot snapshot() {
        return file.snapshot(open.texts());
    }

    private int offset(Position position) {
        return file.positions().offset(position);
    }

    private static ResponseErrorException failure(Renaming.Refused refused) {
        return new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
    }
}
