package org.dual.lang.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Symbol;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Turns declarations into the protocol's symbols: a tree, or a flat list for clients that know no other. */
final class DocumentSymbols {
    private DocumentSymbols() {}

    static List<Either<SymbolInformation, DocumentSymbol>> of(
            List<OutlineItem> outline, OpenFile file, ClientFeatures client) {
        boolean laterKinds = client.laterDocumentSymbolKinds();
        if (client.nestedSymbols()) {
            return Lists.map(outline, item -> Either.forRight(nested(item, file.positions(), laterKinds)));
        }
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (OutlineItem parent : outline) {
            for (OutlineItem item : Lists.concat(List.of(parent), parent.children())) {
                Optional<String> owner = item.equals(parent) ? Optional.empty() : Optional.of(parent.name());
                symbols.add(Either.forLeft(
                        flat(new Symbol(item.name(), item.category(), owner, item.whole()), file, laterKinds)));
            }
        }
        return symbols;
    }

    static SymbolInformation of(Symbol symbol, OpenFile file, ClientFeatures client) {
        return flat(symbol, file, client.laterWorkspaceSymbolKinds());
    }

    private static DocumentSymbol nested(OutlineItem item, Positions positions, boolean laterKinds) {
        return new DocumentSymbol(
                item.name(),
                kind(item.category(), laterKinds),
                positions.range(item.whole()),
                positions.range(item.nameExtent()),
                item.detail(),
                Lists.map(item.children(), child -> nested(child, positions, laterKinds)));
    }

    @SuppressWarnings("deprecation") // The flat form is all that older clients read.
    private static SymbolInformation flat(Symbol symbol, OpenFile file, boolean laterKinds) {
        return new SymbolInformation(
                symbol.name(),
                kind(symbol.category(), laterKinds),
                new Location(file.uri(), file.positions().range(symbol.extent())),
                symbol.owner().orElse(null));
    }

    private static SymbolKind kind(Category category, boolean laterKinds) {
        return switch (category) {
            case DATA -> SymbolKind.Enum;
            case CODATA -> SymbolKind.Interface;
            case ALIAS -> SymbolKind.Class;
            case CONSTRUCTOR -> laterKinds ? SymbolKind.EnumMember : SymbolKind.Constructor;
            case DESTRUCTOR -> SymbolKind.Method;
            case LAW, ISO -> SymbolKind.Property;
            default -> SymbolKind.Function;
        };
    }
}
