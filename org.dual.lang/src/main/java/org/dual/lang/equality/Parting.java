package org.dual.lang.equality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.dual.lang.calculus.Lists;

/**
 * The place where a comparison stopped.
 *
 * @param atLimit whether it stopped only because recursive calls kept unfolding
 */
record Parting(Derivation.Path path, Supplier<String> left, Supplier<String> right, boolean atLimit) {
    private static final int MOST_HEADINGS = 8;

    static Parting between(Derivation.Path path, Configuration left, Configuration right, boolean atLimit) {
        return new Parting(path, () -> Brief.of(left.command()), () -> Brief.of(right.command()), atLimit);
    }

    /** The way from the claim to this place, outermost first, without its middle if it is long. */
    List<String> headings() {
        List<Supplier<String>> all = new ArrayList<>();
        for (Derivation.Path part = path; part != null; part = part.outer()) {
            all.add(part.heading());
        }
        Collections.reverse(all);
        if (all.size() > MOST_HEADINGS) {
            all.subList(MOST_HEADINGS / 2, all.size() - MOST_HEADINGS / 2).clear();
            all.add(MOST_HEADINGS / 2, () -> "...");
        }
        return Lists.map(all, Supplier::get);
    }
}
