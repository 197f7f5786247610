package org.dual.lang.runtime;

/** The checks that compiled code makes: on its depth, and on operands whose type the compiler does not know. */
public final class Operations {
    private static final int DEEPEST = Integer.MAX_VALUE;

    private Operations() {}

    /** Counts the calls of a recursion that was turned into a loop, so that a runaway one still ends. */
    public static int deeper(int depth) {
        if (depth == DEEPEST) {
            throw Ending.tooDeep();
        }
        return depth + 1;
    }

    /** Adds cells to a count that stands for them. No heap would hold more, so a runaway ends as if they were real. */
    public static long longer(long cells, long more) {
        if (cells + more > DEEPEST) {
            throw new OutOfMemoryError();
        }
        return cells + more;
    }

    public static long asInt(Object operand, int site) {
        if (operand instanceof Long number) {
            return number;
        }
        throw Ending.atOperand(operand, "an Int", site);
    }

    public static double asFloat(Object operand, int site) {
        if (operand instanceof Double number) {
            return number;
        }
        throw Ending.atOperand(operand, "a Float", site);
    }

    public static Object asArray(Object operand, int site) {
        if (operand != null && operand.getClass().isArray()) {
            return operand;
        }
        throw Ending.atOperand(operand, "an array or a reference", site);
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
