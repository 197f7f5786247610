package org.dual.lang.equality;

import java.util.List;

/** What the prover makes of a law. */
public sealed interface Verdict {
    /** The steps are empty unless they were asked for. */
    record Proved(List<String> steps) implements Verdict {}

    /**
     * The law is false.
     *
     * @param comparison lines that show the two normal forms and where they part
     * @param context lines that show a context and what each side does in it
     */
    record Refuted(List<String> comparison, List<String> context) implements Verdict {}

    /** Neither a proof nor a context that tells the sides apart was found. */
    record GaveUp(List<String> comparison, String reason) implements Verdict {}
}
