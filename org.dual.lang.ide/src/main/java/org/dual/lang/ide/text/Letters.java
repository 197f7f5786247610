package org.dual.lang.ide.text;

/** The classes of characters in names. */
final class Letters {
    private Letters() {}

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF;
    }

    static boolean isUpper(int c) {
        return Character.isUpperCase(c);
    }

    static boolean isLower(int c) {
        return c == '_' || (Character.isLetter(c) && !isUpper(c) && "λμµ".indexOf(c) < 0);
    }

    static boolean isNamePart(int c) {
        return isUpper(c)
                || isLower(c)
                || Character.isDigit(c)
                || c == '\''
                || (c >= '₀' && c <= '₉')
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
