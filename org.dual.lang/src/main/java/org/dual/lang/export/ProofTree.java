package org.dual.lang.export;

import java.util.List;
import org.dual.lang.calculus.layout.Doc;

/** A tree of inferences, or with no rule a premise that is only stated or named. Its text is LaTeX mathematics. */
record ProofTree(String rule, List<ProofTree> premises, String conclusion, int width, int height) {
    private static final int GAP = 4;

    static ProofTree of(String rule, List<ProofTree> premises, Doc conclusion) {
        int height = premises.stream().mapToInt(ProofTree::height).max().orElse(0) + 1;
        return new ProofTree(
                rule, premises, Tex.math(conclusion), Math.max(conclusion.width(), widthOf(premises)) + GAP, height);
    }

    static ProofTree leaf(String mathematics) {
        return new ProofTree("", List.of(), mathematics, GAP, 1);
    }

    /** About how many characters trees take side by side. */
    static int widthOf(List<ProofTree> trees) {
        return trees.stream().mapToInt(tree -> tree.width() + GAP).sum();
    }
}
