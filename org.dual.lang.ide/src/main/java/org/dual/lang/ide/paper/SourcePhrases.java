package org.dual.lang.ide.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.parsing.Spans;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;

/** The declarations of a functional file for typesetting: on their author's lines, and without comments. */
final class SourcePhrases {
    /** Other symbols are operators, which keep the look of code. */
    private static final Set<String> SIGNS =
            Set.of("(", ")", "[", "]", "{", "}", ",", ":", ";", "=", "+", "-", "*", "=>", "⇒", "->", "→", "λ");

    private SourcePhrases() {}

    /** A definition comes after its type. */
    static List<Doc> of(Declaration declaration, SourceFacts facts) {
        Doc source = phrase("pragma functional ", Spans.of(declaration).text());
        return declaration instanceof DefDeclaration definition
                ? List.of(
                        phrase(
                                "pragma functional def ",
                                definition.getName() + " : "
                                        + facts.typeOf(definition).orElseThrow()),
                        source)
                : List.of(source);
    }

    /** What comes before a text tells the lexer which words are keywords in it. */
    private static Doc phrase(String before, String text) {
        List<Doc> parts = new ArrayList<>();
        StringBuilder gap = new StringBuilder();
        for (CommonToken token : Tokens.of(before + text)) {
            int type = token.getType();
            if (token.getStartIndex() < before.length()) {
                continue;
            }
            if (type == Tokens.SPACE || type == Tokens.LINE_COMMENT || type == Tokens.BLOCK_COMMENT) {
                gap.append(token.getText());
            } else {
                parts.add(space(gap.toString()));
                gap.setLength(0);
                String word = token.getText().equals("\\") ? "λ" : token.getText();
                parts.add(new Token(roleOf(type, word), word).doc());
            }
        }
        return Doc.of(parts);
    }

    private static Doc space(String gap) {
        int lineStart = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1;
        if (lineStart == 0) {
            return gap.isEmpty() ? Doc.EMPTY : Doc.SPACE;
        }
        return Doc.of(Doc.NEWLINE, Doc.text(" ".repeat(gap.length() - lineStart)));
    }

    private static Token.Role roleOf(int type, String text) {
        if (type == Tokens.LOWER) {
            return Token.Role.VARIABLE;
        } else if (type == Tokens.UPPER) {
            return Token.Role.CONSTANT;
        } else if (text.matches("[a-z]+")) {
            return Token.Role.KEYWORD;
        }
        return SIGNS.contains(text) ? Token.Role.SYMBOL : Token.Role.LITERAL;
    }
}
