package org.dual.lang.runtime;

/** How a run ends. Compiled code throws it. */
public final class Ending extends RuntimeException {
    /** The site of a failure that has no place in the source. */
    public static final int NOWHERE = -1;

    public static final String TOO_DEEP = "out of memory: the recursion is too deep";

    private static final long serialVersionUID = 1L;

    public enum Reason {
        FINISHED,
        FAILED,
        OUT_OF_FUEL,
        CANCELLED
    }

    private final Reason reason;
    private final int site;

    Ending(Reason reason, String text, int site) {
        super(text, null, false, false);
        this.reason = reason;
        this.site = site;
    }

    public static Ending failure(String message, int site) {
        return new Ending(Reason.FAILED, message, site);
    }

    /** The end of a run that the compiler got wrong. */
    public static Ending internalError(Throwable fault) {
        if (Boolean.getBoolean("dual.debug")) {
            fault.printStackTrace();
        }
        return failure(
                "internal error in the compiler (" + fault.getClass().getSimpleName()
                        + "), please report it; `dual run --engine steps` does not use the compiler",
                NOWHERE);
    }

    static Ending tooDeep() {
        return failure(TOO_DEEP, NOWHERE);
    }

    /** The end of a cut in which one side is no closure that the other could enter. */
    public static Ending atJump(Object target, Object argument, int site) {
        if (target instanceof Free output && output.consumer()) {
            return finished(output.name() + " = " + Results.write(argument));
        }
        if (target instanceof Free input) {
            return argument instanceof Free output && output.consumer() ? atJump(output, input, site) : needs(input);
        }
        return failure("stuck: no rule applies to this cut", site);
    }

    /** The end of a match that has no branch for what it was given. */
    public static Ending atMatch(Object subject, int site) {
        if (subject instanceof Free free) {
            return free.consumer() ? finished(free.name() + " = _") : needs(free);
        }
        return failure("stuck: no branch of this match applies", site);
    }

    /** The end of an operation that was given something other than a literal of the wanted type. */
    static Ending atOperand(Object operand, String wanted, int site) {
        return operand instanceof Free free ? needs(free) : failure("stuck: this operation wants " + wanted, site);
    }

    private static Ending needs(Free input) {
        return finished("needs " + input.name());
    }

    /** The line is empty if the run has no result to show. */
    public static Ending finished(String line) {
        return new Ending(Reason.FINISHED, line, NOWHERE);
    }

    public Reason reason() {
        return reason;
    }

    /** The number that the compiler gave to the command that failed. */
    public int site() {
        return site;
    }
}
