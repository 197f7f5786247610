package org.dual.lang.equality;

import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;

/** What a proof may cite. */
enum Axiom {
    BETA_MU("beta-mu"),
    BETA_MU_TILDE("beta-mu~"),
    BETA_P("beta-p"),
    BETA_Q("beta-q"),
    ETA_MU("eta-mu"),
    ETA_MU_TILDE("eta-mu~"),
    ETA_P("eta-p"),
    ETA_Q("eta-q"),
    ETA_IF("eta-if"),
    SWAP_NEED("swap-need"),
    SWAP_CONEED("swap-coneed"),
    NORMALIZE("normalize"),
    FOCUS("focus"),
    CALL("call"),
    PRIM("prim"),
    IF("if"),
    ISO("iso");

    private final String text;

    Axiom(String text) {
        this.text = text;
    }

    /** The β rule for an abstraction on this side. */
    static Axiom beta(Side abstraction) {
        return abstraction.pick(BETA_MU, BETA_MU_TILDE);
    }

    static Axiom eta(Side abstraction) {
        return abstraction.pick(ETA_MU, ETA_MU_TILDE);
    }

    static Axiom beta(Connective connective) {
        return connective.side().pick(BETA_P, BETA_Q);
    }

    static Axiom eta(Connective connective) {
        return connective.side().pick(ETA_P, ETA_Q);
    }

    static Axiom swap(Discipline shared) {
        return shared.computingSide().pick(SWAP_NEED, SWAP_CONEED);
    }

    @Override
    public String toString() {
        return text;
    }
}
