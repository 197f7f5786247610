package org.dual.lang.calculus;

/** A bound on work that a short input could make endless. */
public final class Budget {
    /** Thrown when a budget is spent. The message is fit for the user. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Exceeded(String message) {
            super(message, null, false, false);
        }
    }

    private final String complaint;
    private long left;

    public Budget(long steps, String complaint) {
        this.left = steps;
        this.complaint = complaint;
    }

    public static Budget forTypes() {
        return new Budget(2_000_000, "a type grows too large when it is expanded");
    }

    public void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new Exceeded(complaint);
        }
    }
}
