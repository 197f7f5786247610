package org.dual.lang.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dual.lang.ide.completion.Proposal;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.text.Extent;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Turns proposals into completion items. */
final class CompletionItems {
    private CompletionItems() {}

    /** The list is marked incomplete because it was filtered by the text typed so far. */
    static CompletionList of(List<Proposal> proposals, OpenFile file, ClientFeatures client) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            CompletionItemKind kind = kind(proposal.category());
            item.setKind(client.knows(kind) ? kind : CompletionItemKind.Value);
            proposal.documentation().ifPresent(item::setDocumentation);
            item.setDetail(proposal.detail());
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setInsertTextMode(InsertTextMode.AsIs);
            if (file.text().startsWith("?", proposal.change().start())) {
                // Clients filter by the replaced text, which here is a hole.
                item.setFilterText("?" + proposal.label());
            }
            TextEdit edit = file.positions().edit(proposal.change());
            if (client.snippets() && !proposal.stops().isEmpty()) {
                item.setInsertTextFormat(InsertTextFormat.Snippet);
                edit.setNewText(snippet(proposal.change().text(), proposal.stops()));
            }
            item.setTextEdit(Either.forLeft(edit));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    private static String snippet(String text, List<Extent> stops) {
        StringBuilder snippet = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < stops.size(); i++) {
            Extent stop = stops.get(i);
            snippet.append(escaped(text.substring(copied, stop.start())));
            snippet.append("${")
                    .append(i + 1)
                    .append(':')
                    .append(escaped(stop.in(text)))
                    .append('}');
            copied = stop.end();
        }
        return snippet.append(escaped(text.substring(copied))).toString();
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }

    private static CompletionItemKind kind(Category category) {
        return switch (category) {
            case DATA -> CompletionItemKind.Enum;
            case CODATA -> CompletionItemKind.Interface;
            case ALIAS -> CompletionItemKind.Class;
            case CONSTRUCTOR -> CompletionItemKind.EnumMember;
            case DESTRUCTOR -> CompletionItemKind.Method;
            case DEFINITION, LAW, ISO -> CompletionItemKind.Function;
            case PRODUCER, CONSUMER -> CompletionItemKind.Variable;
            case TYPE_VARIABLE -> CompletionItemKind.TypeParameter;
            case KEYWORD -> CompletionItemKind.Keyword;
            case SKELETON -> CompletionItemKind.Snippet;
            case SYMBOL -> CompletionItemKind.Operator;
            case FILE -> CompletionItemKind.File;
        };
    }
}
