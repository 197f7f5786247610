package org.dual.lang.ide.server;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.OutlineItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Turns the outline into document symbols: a tree, or a flat list for clients that know no other. */
final class DocumentSymbols {
    private DocumentSymbols() {}

    static List<Either<SymbolInformation, DocumentSymbol>> nested(List<OutlineItem> outline, Positions positions) {
        return Lists.map(outline, item -> Either.forRight(symbol(item, positions)));
    }

    static List<Either<SymbolInformation, DocumentSymbol>> flat(List<OutlineItem> outline, OpenFile file) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (OutlineItem item : outline) {
            symbols.add(Either.forLeft(information(item, null, file)));
            item.children().forEach(child -> symbols.add(Either.forLeft(information(child, item.name(), file))));
        }
        return symbols;
    }

    private static DocumentSymbol symbol(OutlineItem item, Positions positions) {
        return new DocumentSymbol(
                item.name(),
                kind(item.category()),
                positions.range(item.whole()),
                positions.range(item.nameExtent()),
                item.detail(),
                Lists.map(item.children(), child -> symbol(child, positions)));
    }

    @SuppressWarnings("deprecation") // The flat form is all that older clients read.
    private static SymbolInformation information(OutlineItem item, String container, OpenFile file) {
        Location location = new Location(file.uri(), file.positions().range(item.whole()));
        return new SymbolInformation(item.name(), kind(item.category()), location, container);
    }

    private static SymbolKind kind(Category category) {
        return switch (category) {
            case DATA -> SymbolKind.Enum;
            case CODATA -> SymbolKind.Interface;
            case ALIAS -> SymbolKind.Class;
            case CONSTRUCTOR -> SymbolKind.EnumMember;
            case DESTRUCTOR -> SymbolKind.Method;
            case LAW, ISO -> SymbolKind.Property;
            default -> SymbolKind.Function;
        };
    }
}
