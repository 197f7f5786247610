package org.dual.lang.iso;

import org.dual.lang.calculus.types.Side;

/** The laws that a search reports, each with its dual. The last three are not in the paper's table, but follow by η. */
enum IsoLaw {
    SUM_ASSOCIATES("(A + B) + C ~ A + (B + C)", "(A & B) & C ~ A & (B & C)"),
    SUM_UNIT("0 + A ~ A", "Top & A ~ A"),
    SUM_COMMUTES("A + B ~ B + A", "A & B ~ B & A"),
    PRODUCT_ASSOCIATES("(A * B) * C ~ A * (B * C)", "(A par B) par C ~ A par (B par C)"),
    PRODUCT_UNIT("1 * A ~ A", "Bot par A ~ A"),
    PRODUCT_COMMUTES("A * B ~ B * A", "A par B ~ B par A"),
    DISTRIBUTES("A * (B + C) ~ A * B + A * C", "A par (B & C) ~ A par B & A par C"),
    ANNIHILATES("A * 0 ~ 0", "A par Top ~ Top"),
    NEGATED_SUM("neg (A & B) ~ neg A + neg B", "not (A + B) ~ not A & not B"),
    NEGATED_PRODUCT("neg (A par B) ~ neg A * neg B", "not (A * B) ~ not A par not B"),
    NEGATED_EMPTY("neg Top ~ 0", "not 0 ~ Top"),
    NEGATED_UNIT("neg Bot ~ 1", "not 1 ~ Bot"),
    INVOLUTION("neg not A ~ A", "not neg A ~ A"),
    OPPOSITE_SHIFTS("ToPos[-] A ~ FromNeg[+] A", "ToNeg[+] A ~ FromPos[-] A"),
    IDENTITY_SHIFT_INTO("ToPos[+] A ~ A", "ToNeg[-] A ~ A"),
    IDENTITY_SHIFT_FROM("FromPos[+] A ~ A", "FromNeg[-] A ~ A"),
    QUANTIFIERS_COMMUTE(
            "exists X. exists Y. A ~ exists Y. exists X. A", "forall X. forall Y. A ~ forall Y. forall X. A"),
    UNUSED_QUANTIFIER("exists X. B ~ B", "forall X. B ~ B"),
    QUANTIFIED_PRODUCT("(exists X. A) * B ~ exists X. A * B", "(forall X. A) par B ~ forall X. A par B"),
    QUANTIFIED_SUM(
            "exists X. A + B ~ (exists X. A) + (exists X. B)", "forall X. A & B ~ (forall X. A) & (forall X. B)"),
    NEGATED_QUANTIFIER("neg (forall X. A) ~ exists X. neg A", "not (exists X. A) ~ forall X. not A"),
    SHARED_OBJECT("ToPos FromNeg[S] A ~ ToPos[-] A", "ToNeg FromPos[S] A ~ ToNeg[+] A"),
    SHIFTED_CHOICE(
            "ToPos (A & B) ~ ToPos A * ToPos B, ToPos Top ~ 1", "ToNeg (A + B) ~ ToNeg A par ToNeg B, ToNeg 0 ~ Bot"),
    SHIFTED_NEGATION("ToPos not A ~ neg ToNeg A", "ToNeg neg A ~ not ToPos A");

    private final String positive;
    private final String negative;

    IsoLaw(String positive, String negative) {
        this.positive = positive;
        this.negative = negative;
    }

    /** The law about the connectives whose structures stand on this side. */
    String statement(Side side) {
        return side.pick(positive, negative);
    }
}
