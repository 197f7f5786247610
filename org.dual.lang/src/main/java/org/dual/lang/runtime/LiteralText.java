package org.dual.lang.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Values of the primitive types as text: how they are written, and how they are read from an argument or a string. */
public final class LiteralText {
    private static final int MOST_DIGITS = 17;
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int MOST_PLAIN_EXPONENT = 15;

    /** Compiled only for a program that reads a float. */
    private static final class FloatSyntax {
        static final Pattern PATTERN = Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");
    }

    private LiteralText() {}

    /** A value as it is written in source. */
    public static String write(Object value) {
        if (value instanceof String text) {
            String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
            return "\"" + escaped.replace("\n", "\\n").replace("\t", "\\t") + "\"";
        }
        return value instanceof Double number ? writeFloat(number) : value.toString();
    }

    private static String writeFloat(double number) {
        if (number == 0 || !Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal shortest = shortest(Math.abs(number)).stripTrailingZeros();
        int exponent = shortest.precision() - shortest.scale() - 1;
        boolean plain = exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT;
        String digits = (plain ? shortest : shortest.scaleByPowerOfTen(-exponent)).toPlainString();
        return (number < 0 ? "-" : "") + digits + (digits.contains(".") ? "" : ".0") + (plain ? "" : "e" + exponent);
    }

    /** {@link Double#toString} gives needless digits before Java 19, and never fewer than two. */
    private static BigDecimal shortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        int digits = Math.min(
                MOST_DIGITS, BigDecimal.valueOf(number).stripTrailingZeros().precision());
        while (digits > 1 && readingBack(exact, digits - 1, number) != null) {
            digits--;
        }
        return readingBack(exact, digits, number);
    }

    /** Above a power of two the floats lie further apart, so there the nearest digits may fail where the next do not. */
    private static BigDecimal readingBack(BigDecimal exact, int digits, double number) {
        for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
            BigDecimal rounded = exact.round(new MathContext(digits, mode));
            if (Double.parseDouble(rounded.toString()) == number) {
                return rounded;
            }
        }
        return null;
    }

    /** The value of a word at the primitive type of the given name, or null. */
    public static Object read(String word, String type) {
        return switch (type) {
            case "Int" -> readInt(word);
            case "Float" -> readFloat(word);
            case "Bool" -> (word.equals("true") || word.equals("false")) ? Boolean.valueOf(word) : null;
            case "String" -> word;
            default -> throw new IllegalArgumentException(type + " is no primitive type");
        };
    }

    /** What to say of an argument that {@link #read} refuses. */
    public static String complaint(String parameter, String word, String type) {
        String wanted =
                switch (type) {
                    case "Int" -> "a 64-bit integer";
                    case "Float" -> "a number such as 1.5";
                    case "Bool" -> "true or false";
                    default -> throw new IllegalArgumentException("every word is a " + type);
                };
        return "the argument for `" + parameter + "` must be " + wanted + ", not \"" + word + "\"";
    }

    /** Null unless the word is a sign, if any, and ASCII digits that fit in 64 bits. */
    public static Long readInt(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) > '9') {
                return null;
            }
        }
        try {
            return Long.valueOf(word);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** Null unless the word is a decimal number that is not too large. */
    public static Double readFloat(String word) {
        double number = FloatSyntax.PATTERN.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        return Double.isFinite(number) ? Double.valueOf(number) : null;
    }
}
