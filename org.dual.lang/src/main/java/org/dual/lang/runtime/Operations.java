package org.dual.lang.runtime;

/** The built-in operations that can end a run, and the checks on operands whose type the compiler does not know. */
public final class Operations {
    private static final int DEEPEST = Integer.MAX_VALUE;

    private Operations() {}

    public static long div(long a, long b, int site) {
        return a / divisor(b, site);
    }

    public static long rem(long a, long b, int site) {
        return a % divisor(b, site);
    }

    private static long divisor(long b, int site) {
        if (b == 0) {
            throw Ending.failure("division by zero", site);
        }
        return b;
    }

    /** Counts the calls of a recursion that was turned into a loop, so that a runaway one still ends. */
    public static int deeper(int depth) {
        if (depth == DEEPEST) {
            throw Ending.tooDeep();
        }
        return depth + 1;
    }

    public static long asInt(Object operand, int site) {
        if (operand instanceof Long number) {
            return number;
        }
        throw Ending.atOperand(operand, "an Int", site);
    }

    public static boolean asBool(Object operand, int site) {
        if (operand instanceof Boolean truth) {
            return truth;
        }
        throw Ending.atOperand(operand, "a Bool", site);
    }

    public static String asString(Object operand, int site) {
        if (operand instanceof String string) {
            return string;
        }
        throw Ending.atOperand(operand, "a String", site);
    }
}
