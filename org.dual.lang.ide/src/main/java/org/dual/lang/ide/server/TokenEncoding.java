package org.dual.lang.ide.server;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.Style;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/**
 * Encodes highlights as semantic tokens. Producers and consumers get different standard types, so that any theme can
 * tell them apart, and also a modifier that says what they are.
 */
final class TokenEncoding {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Lists.map(List.of(Style.values()), TokenEncoding::type), Lists.map(List.of(Side.values()), Side::noun));

    private TokenEncoding() {}

    static SemanticTokens encode(List<Highlight> highlights, Positions positions) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : highlights) {
            for (Range part : positions.byLine(highlight.start(), highlight.end())) {
                Position start = part.getStart();
                int linesDown = start.getLine() - last.getLine();
                data.add(linesDown);
                data.add(start.getCharacter() - (linesDown == 0 ? last.getCharacter() : 0));
                data.add(part.getEnd().getCharacter() - start.getCharacter());
                data.add(LEGEND.getTokenTypes().indexOf(type(highlight.style())));
                data.add(modifiers(highlight.style()));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case COMMENT -> SemanticTokenTypes.Comment;
            case STRING -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case OPERATOR -> SemanticTokenTypes.Operator;
            case DISCIPLINE -> SemanticTokenTypes.Modifier;
            case HOLE -> SemanticTokenTypes.Macro;
            case TYPE -> SemanticTokenTypes.Type;
            case TYPE_VARIABLE -> SemanticTokenTypes.TypeParameter;
            case QUALIFIER -> SemanticTokenTypes.Namespace;
            case DEFINITION -> SemanticTokenTypes.Function;
            case PRODUCER -> SemanticTokenTypes.Variable;
            case CONSUMER -> SemanticTokenTypes.Parameter;
            case CONSTRUCTOR -> SemanticTokenTypes.EnumMember;
            case DESTRUCTOR -> SemanticTokenTypes.Method;
        };
    }

    private static int modifiers(Style style) {
        for (Side side : Side.values()) {
            if (style == Style.of(side) || style == Style.ofXtor(side)) {
                return 1 << LEGEND.getTokenModifiers().indexOf(side.noun());
            }
        }
        return 0;
    }
}
