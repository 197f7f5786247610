package org.dual.lang.api;

/**
 * How a run ended.
 *
 * @param text the result line ({@code k = 15} or {@code needs x}), or why the run did not finish
 */
public record RunResult(Status status, String text) {
    public enum Status {
        FINISHED,
        FAILED,
        OUT_OF_FUEL
    }
}
