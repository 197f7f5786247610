package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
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
        for (CommonToken token : Tokens.of(text)) {
            int start = token.getStartIndex();
            int end = token.getStopIndex() + 1;
            if (token.getType() != Tokens.SPACE) {
                lexemes.add(lexeme(text.substring(start, end), start, end));
            }
        }
        return lexemes;
    }

    public static List<Lexeme> withoutComments(String text) {
        return of(text).stream().filter(lexeme -> lexeme.sort() != Sort.COMMENT).toList();
    }

    private static Lexeme lexeme(String written, int start, int end) {
        int first = written.codePointAt(0);
        if (written.startsWith("//") || written.startsWith("/*")) {
            return new Lexeme(Sort.COMMENT, start, end, written);
        }
        if (first == '"' || (first >= '0' && first <= '9')) {
            return new Lexeme(first == '"' ? Sort.STRING : Sort.NUMBER, start, end, written);
        }
        String text = Letters.startsName(first) ? written : PaperSymbol.toAscii(written);
        if (Keywords.ALL.contains(text)) {
            return new Lexeme(Sort.KEYWORD, start, end, text);
        }
        Sort name = Letters.isCapital(first) ? Sort.UPPER : Sort.LOWER;
        return new Lexeme(Letters.startsName(first) ? name : Sort.SYMBOL, start, end, text);
    }
}
