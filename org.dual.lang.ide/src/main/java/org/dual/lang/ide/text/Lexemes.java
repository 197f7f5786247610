package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.dual.lang.ide.text.Lexeme.Sort;

/**
 * Splits any text into tokens, fast enough for every keystroke. Unlike the compiler's lexer it never gives up: a string
 * left open ends with its line, and a comment left open with the text.
 */
public final class Lexemes {
    private static final Set<String> PAIRS = Set.of("||", "->", "=>", "==", "!=", "<=", ">=", "++", "μ̃", "µ̃");

    private final String text;

    private Lexemes(String text) {
        this.text = text;
    }

    /** All tokens, comments included. */
    public static List<Lexeme> of(String text) {
        Lexemes scanner = new Lexemes(text);
        List<Lexeme> lexemes = new ArrayList<>();
        int offset = scanner.skip(0, Letters::isSpace);
        while (offset < text.length()) {
            Lexeme lexeme = scanner.lexemeAt(offset);
            lexemes.add(lexeme);
            offset = scanner.skip(lexeme.end(), Letters::isSpace);
        }
        return lexemes;
    }

    public static List<Lexeme> withoutComments(String text) {
        return of(text).stream().filter(lexeme -> lexeme.sort() != Sort.COMMENT).toList();
    }

    /** The number of tokens that start before an offset. */
    public static int countBefore(List<Lexeme> lexemes, int offset) {
        Lexeme key = new Lexeme(Sort.SYMBOL, offset, offset, "");
        int found = Collections.binarySearch(lexemes, key, Comparator.comparingInt(Lexeme::start));
        return found >= 0 ? found : -found - 1;
    }

    private Lexeme lexemeAt(int start) {
        int first = text.codePointAt(start);
        int next = start + Character.charCount(first);
        if (text.startsWith("//", start)) {
            return lexeme(Sort.COMMENT, start, Lines.end(text, start));
        }
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return lexeme(Sort.COMMENT, start, close < 0 ? text.length() : close + 2);
        }
        if (first == '"') {
            return lexeme(Sort.STRING, start, endOfString(next));
        }
        if (isDigit(first)) {
            return lexeme(Sort.NUMBER, start, skip(next, Lexemes::isDigit));
        }
        if (Letters.isUpper(first) || Letters.isLower(first)) {
            return word(Letters.isUpper(first) ? Sort.UPPER : Sort.LOWER, start, skip(next, Letters::isNamePart));
        }
        boolean pair = next < text.length() && PAIRS.contains(text.substring(start, next + 1));
        return symbol(start, pair ? next + 1 : next);
    }

    private Lexeme word(Sort sort, int start, int end) {
        String word = text.substring(start, end);
        if (word.equals("mu") && text.startsWith("~", end)) {
            return lexeme(Sort.KEYWORD, start, end + 1);
        }
        return new Lexeme(Keywords.ALL.contains(word) ? Sort.KEYWORD : sort, start, end, word);
    }

    private Lexeme symbol(int start, int end) {
        String ascii = PaperSymbol.toAscii(text.substring(start, end));
        return new Lexeme(Keywords.ALL.contains(ascii) ? Sort.KEYWORD : Sort.SYMBOL, start, end, ascii);
    }

    private int endOfString(int from) {
        boolean escaped = false;
        int offset = from;
        while (offset < text.length() && !Lines.isBreak(text.charAt(offset))) {
            char next = text.charAt(offset++);
            if (next == '"' && !escaped) {
                break;
            }
            escaped = next == '\\' && !escaped;
        }
        return offset;
    }

    private Lexeme lexeme(Sort sort, int start, int end) {
        return new Lexeme(sort, start, end, text.substring(start, end));
    }

    private int skip(int from, IntPredicate wanted) {
        int offset = from;
        while (offset < text.length() && wanted.test(text.codePointAt(offset))) {
            offset = text.offsetByCodePoints(offset, 1);
        }
        return offset;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
