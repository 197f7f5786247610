package org.dual.lang.export;

import java.util.List;
import org.dual.lang.steps.Phrase;

/** A tree of inferences, or with no rule a premise that is only stated or named. Its text is LaTeX mathematics. */
record Derivation(String rule, List<Derivation> premises, String conclusion, int width, int height) {
    private static final int GAP = 4;

    static Derivation of(String rule, List<Derivation> premises, Phrase conclusion) {
        int height = premises.stream().mapToInt(Derivation::height).max().orElse(0) + 1;
        return new Derivation(
                rule, premises, Tex.math(conclusion), Math.max(conclusion.width(), widthOf(premises)) + GAP, height);
    }

    static Derivation leaf(String mathematics) {
        return new Derivation("", List.of(), mathematics, GAP, 1);
    }

    /** About how many characters trees take side by side. */
    static int widthOf(List<Derivation> trees) {
        return trees.stream().mapToInt(tree -> tree.width() + GAP).sum();
    }
}
