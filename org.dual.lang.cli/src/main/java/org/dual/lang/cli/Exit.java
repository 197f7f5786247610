package org.dual.lang.cli;

/** The exit statuses. */
public final class Exit {
    public static final int DONE = 0;
    public static final int SOURCE_ERRORS = 1;
    public static final int USAGE = 2;
    public static final int RUN_FAILED = 3;
    public static final int OUT_OF_FUEL = 4;

    private Exit() {}
}
