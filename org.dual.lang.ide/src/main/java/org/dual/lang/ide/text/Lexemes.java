package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.dual.lang.ide.text.Lexeme.Sort;
import org.dual.lang.parsing.Letters;
import org.dual.lang.parsing.Tokens;

/** Splits any text into tokens. A string left open ends with its line, and a comment left open with the text. */
public final class Lexemes {
    private Lexemes() {}

    /** All tokens, comments included. */
    public static List<Lexeme> of(String text) {
        List<Lexeme> lexemes = new ArrayList<>();
        boolean afterLet = false;
        for (CommonToken token : Tokens.of(text)) {
            int start = token.getStartIndex();
            int end = token.getStopIndex() + 1;
            if (token.getType() != Tokens.SPACE) {
                Lexeme lexeme = lexeme(token.getType(), text.substring(start, end), start, afterLet);
                lexemes.add(lexeme);
                afterLet = lexeme.sort() == Sort.COMMENT ? afterLet : lexeme.is("let");
            }
        }
        return lexemes;
    }

    /** The string or comment of which text typed at an offset would be part. */
    public static Optional<Lexeme> enclosing(List<Lexeme> lexemes, int offset) {
        return lexemes.stream().filter(lexeme -> lexeme.encloses(offset)).findFirst();
    }

    public static List<Lexeme> withoutComments(String text) {
        return of(text).stream().filter(lexeme -> lexeme.sort() != Sort.COMMENT).toList();
    }

    /** After {@code let}, a {@code def} is local. */
    private static Lexeme lexeme(int type, String written, int start, boolean afterLet) {
        int first = written.codePointAt(0);
        String text = Letters.startsName(first) ? written : PaperSymbol.toAscii(written);
        boolean topLevel = Keywords.TOP_LEVEL.contains(text) && !(afterLet && text.equals("def"));
        return new Lexeme(sortOf(type, text, first), start, start + written.length(), text, topLevel);
    }

    private static Sort sortOf(int type, String text, int first) {
        if (type == Tokens.UPPER || type == Tokens.LOWER) {
            return type == Tokens.UPPER ? Sort.UPPER : Sort.LOWER;
        }
        if (text.startsWith("//") || text.startsWith("/*")) {
            return Sort.COMMENT;
        }
        if (first == '"' || (first >= '0' && first <= '9')) {
            return first == '"' ? Sort.STRING : Sort.NUMBER;
        }
        return Keywords.ALL.contains(text) || Letters.startsName(first) ? Sort.KEYWORD : Sort.SYMBOL;
    }
}
