package org.dual.lang.parsing;

import java.text.Normalizer;

/** Which characters make names and spaces. */
public final class Letters {
    private static final int ASCII = 0x80;

    private Letters() {}

    public static boolean startsName(int character) {
        return character == '_' || (Character.isLetter(character) && (character < ASCII || !isBinder(character)));
    }

    public static boolean continuesName(int character) {
        if (character < ASCII) {
            return Character.isLetterOrDigit(character) || character == '_' || character == '\'';
        }
        return startsName(character)
                || Character.isDigit(character)
                || (character >= '₀' && character <= '₉')
                || Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.COMBINING_SPACING_MARK;
    }

    public static boolean isCapital(int character) {
        return Character.isUpperCase(character) || Character.isTitleCase(character);
    }

    /** Includes the no-break and zero-width spaces that come with pasted text. */
    public static boolean isSpace(int character) {
        if (character > ' ' && character < ASCII) {
            return false;
        }
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0x200B
                || character == 0x2060
                || character == 0xFEFF;
    }

    /** The one form in which names and strings are kept, however their accents were typed. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= ASCII) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** λ and μ, also in the mathematical alphabets. */
    private static boolean isBinder(int character) {
        String plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
        return plain.equals("λ") || plain.equals("μ");
    }
}
