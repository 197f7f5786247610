package org.dual.lang.ide.server;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.Hint;
import org.dual.lang.ide.assist.InlayHints;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.hover.CallHint;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.services.Colouring;
import org.dual.lang.ide.services.Formatting;
import org.dual.lang.ide.services.Link;
import org.dual.lang.ide.services.Navigation;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.Place;
import org.dual.lang.ide.services.References;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Folding;
import org.dual.lang.ide.text.Margins;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The editor services for one version of one document, in the protocol's terms. */
record Answers(OpenFile file, OpenFiles open, ProjectFolders folders, ClientFeatures client) {
    Hover hover(Position position) {
        return Hovers.at(snapshot(), offset(position))
                .map(hover -> new Hover(
                        client.markdownHovers()
                                ? new MarkupContent(MarkupKind.MARKDOWN, Markdown.of(hover))
                                : new MarkupContent(MarkupKind.PLAINTEXT, hover.plain()),
                        file.positions().range(hover.extent())))
                .orElse(null);
    }

    CompletionList completion(Position position, Optional<String> trigger) {
        int offset = offset(position);
        boolean wanted = trigger.isEmpty() || Completion.opensByItself(file.text(), offset);
        if (!wanted) {
            return new CompletionList(false, List.of());
        }
        List<Proposal> proposals = Completion.at(file.path(), file.text(), open.texts(), offset);
        return CompletionItems.of(proposals, file, client);
    }

    SignatureHelp signatureHelp(Position position) {
        return CallHint.at(snapshot(), offset(position))
                .map(hint -> new SignatureHelp(List.of(signature(hint)), 0, hint.active()))
                .orElse(null);
    }

    /** The margin of the line on which a brace or a line break was just typed. */
    List<TextEdit> afterTyping(Position position) {
        return file.positions()
                .edits(Margins.realigned(file.text(), offset(position)).stream().toList());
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
                name -> new DocumentHighlight(
                        file.positions().range(name.extent()),
                        name.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read));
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
            return open.edit(Renaming.rename(fresh, offset(position), newName, sources()));
        } catch (Renaming.Refused refused) {
            throw failure(refused);
        }
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols() {
        return DocumentSymbols.of(Outline.of(snapshot()), file, client);
    }

    List<TextEdit> formatting() {
        return file.positions().edits(Formatting.of(file.text()));
    }

    List<Either<org.eclipse.lsp4j.Command, CodeAction>> codeActions(Range range, CodeActionContext context) {
        Optional<List<String>> only = Optional.ofNullable(context).map(CodeActionContext::getOnly);
        List<Either<org.eclipse.lsp4j.Command, CodeAction>> paper =
                PaperCommands.offeredAt(this, range.getStart(), only);
        if (only.filter(kinds -> !kinds.contains(CodeActionKind.QuickFix)).isPresent()) {
            return paper;
        }
        Extent extent = file.positions().extent(range);
        return Lists.concat(
                CodeActions.of(QuickFixes.at(snapshot(), extent.start(), extent.end(), this::sources), file, client),
                paper);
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

    private SignatureInformation signature(CallHint hint) {
        SignatureInformation signature = new SignatureInformation(hint.label());
        hint.documentation().ifPresent(signature::setDocumentation);
        signature.setParameters(Lists.map(hint.parameters(), extent -> {
            ParameterInformation parameter = new ParameterInformation(extent.in(hint.label()));
            if (client.parameterOffsets()) {
                parameter.setLabel(org.eclipse.lsp4j.jsonrpc.messages.Tuple.two(extent.start(), extent.end()));
            }
            return parameter;
        }));
        return signature;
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
        return Sets.union(open.byPath().keySet(), folders.sourcesAround(List.of(file.path())));
    }

    private Snapshot snapshot() {
        return file.snapshot(open.texts());
    }

    private int offset(Position position) {
        return file.positions().offset(position);
    }

    private static ResponseErrorException failure(Renaming.Refused refused) {
        return Gate.error(ResponseErrorCode.RequestFailed, refused.getMessage());
    }
}
