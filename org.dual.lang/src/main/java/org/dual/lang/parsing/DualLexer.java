package org.dual.lang.parsing;

import java.util.function.IntPredicate;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.dual.lang.parser.antlr.internal.InternalDualLexer;

/** The generated lexer's tokens, with letters and spaces from all of Unicode. It accepts any text. */
public final class DualLexer extends InternalDualLexer {
    private static final int END = CharStream.EOF;

    private final SoftWords softWords = new SoftWords();
    private boolean skipsSpaces;

    void skipSpaces() {
        skipsSpaces = true;
    }

    String text() {
        return input.substring(0, input.size() - 1);
    }

    @Override
    public Token nextToken() {
        if (skipsSpaces) {
            skipWhile(Letters::isSpace);
        }
        if (input.LA(1) == END) {
            return Token.EOF_TOKEN;
        }
        int start = input.index();
        int line = input.getLine();
        int column = input.getCharPositionInLine();
        int type = scan();
        if (type != Tokens.SPACE && type != Tokens.LINE_COMMENT && type != Tokens.BLOCK_COMMENT) {
            softWords.read(type);
        }
        Token token = new CommonToken(input, type, Token.DEFAULT_CHANNEL, start, input.index() - 1);
        token.setLine(line);
        token.setCharPositionInLine(column);
        return token;
    }

    private int scan() {
        int first = next();
        if (Letters.isSpace(first)) {
            skipWhile(Letters::isSpace);
            return Tokens.SPACE;
        }
        if (Letters.startsName(first)) {
            return word(first);
        }
        if (isDigit(first)) {
            return number();
        }
        if (first == '/' && input.LA(2) == '/') {
            skipWhile(character -> !endsLine(character));
            return Tokens.LINE_COMMENT;
        }
        if (first == '/' && input.LA(2) == '*') {
            return blockComment();
        }
        return first == '"' ? string() : symbol(first);
    }

    private int word(int first) {
        int start = input.index();
        skipWhile(Letters::continuesName);
        String word = input.substring(start, input.index() - 1);
        if (word.equals("mu") && input.LA(1) == '~') {
            input.consume();
            word = "mu~";
        }
        if (Letters.isCapital(first)) {
            return Tokens.typeOf(word, Tokens.UPPER);
        }
        boolean soft = SoftWords.ALL.contains(word);
        int type = soft && !softWords.isKeyword(word, afterSpaces(1) == '"')
                ? Tokens.LOWER
                : Tokens.typeOf(word, Tokens.LOWER);
        return type == Tokens.LOWER && input.LA(1) == ':' && input.LA(2) == ':' ? qualified() : type;
    }

    /** A name is one token with its qualifier. */
    private int qualified() {
        int first = codePointAt(3);
        if (!Letters.startsName(first)) {
            return Tokens.LOWER;
        }
        skip(2);
        skipWhile(Letters::continuesName);
        return Letters.isCapital(first) ? Tokens.UPPER : Tokens.LOWER;
    }

    private int number() {
        skipWhile(DualLexer::isDigit);
        if (input.LA(1) != '.' || !isDigit(input.LA(2))) {
            return Tokens.DIGITS;
        }
        input.consume();
        skipWhile(DualLexer::isDigit);
        int prefix = input.LA(2) == '+' || input.LA(2) == '-' ? 2 : 1;
        if ((input.LA(1) == 'e' || input.LA(1) == 'E') && isDigit(input.LA(prefix + 1))) {
            skip(prefix);
            skipWhile(DualLexer::isDigit);
        }
        return Tokens.FLOAT;
    }

    private int blockComment() {
        skip(2);
        while (input.LA(1) != END) {
            if (input.LA(1) == '*' && input.LA(2) == '/') {
                skip(2);
                return Tokens.BLOCK_COMMENT;
            }
            input.consume();
        }
        return Tokens.STRAY;
    }

    private int string() {
        input.consume();
        while (!endsLine(input.LA(1))) {
            int character = input.LA(1);
            skip(character == '\\' && !endsLine(input.LA(2)) ? 2 : 1);
            if (character == '"') {
                return Tokens.STRING;
            }
        }
        return Tokens.STRAY;
    }

    private int symbol(int first) {
        if (Tokens.endsPair(input.LA(2))) {
            String pair = Character.toString(first) + (char) input.LA(2);
            if (Tokens.isKeyword(pair) && !(pair.equals(">=") && cutFollows())) {
                skip(2);
                return Tokens.typeOf(pair, Tokens.STRAY);
            }
        }
        skip(Character.charCount(first));
        return Tokens.typeOf(first);
    }

    /** In a law, {@code <a||k>=<b||k>} holds no comparison. */
    private boolean cutFollows() {
        return afterSpaces(3) == '<' || afterSpaces(3) == '⟨';
    }

    private int afterSpaces(int from) {
        int ahead = from;
        while (Letters.isSpace(input.LA(ahead))) {
            ahead++;
        }
        return input.LA(ahead);
    }

    private int next() {
        return codePointAt(1);
    }

    private int codePointAt(int ahead) {
        int unit = input.LA(ahead);
        boolean pair = Character.isHighSurrogate((char) unit) && Character.isLowSurrogate((char) input.LA(ahead + 1));
        return pair ? Character.toCodePoint((char) unit, (char) input.LA(ahead + 1)) : unit;
    }

    private void skipWhile(IntPredicate wanted) {
        for (int character = next(); character != END && wanted.test(character); character = next()) {
            skip(Character.charCount(character));
        }
    }

    private void skip(int units) {
        for (int i = 0; i < units; i++) {
            input.consume();
        }
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean endsLine(int character) {
        return character == '\n' || character == '\r' || character == END;
    }
}
