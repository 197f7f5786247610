package org.dual.lang.steps;

import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;

/** The rules of standard reduction: the paper's six, and three for definitions and primitives. */
public enum Rule {
    BETA_MU("beta-mu", "The mu takes the covalue that it faces as its continuation."),
    BETA_MU_TILDE("beta-mu~", "The mu~ takes the value that it faces as its input."),
    BETA_MU_CONEED("beta-mu-coneed", "The shared consumer is now a covalue, so it replaces its name everywhere."),
    BETA_MU_TILDE_NEED("beta-mu~-need", "The shared producer is now a value, so it replaces its name everywhere."),
    BETA_P("beta-p", "The constructor picks its branch of the case."),
    BETA_Q("beta-q", "The destructor picks its branch of the cocase."),
    CALL("call", "The call continues with the body of its definition."),
    PRIM("prim", "The built-in operation gives its result to its last argument."),
    IF("if", "The condition picks a branch.");

    private final String text;
    private final String explanation;

    Rule(String text, String explanation) {
        this.text = text;
        this.explanation = explanation;
    }

    /** The rule by which an abstraction on the given side of a cut takes the other side. */
    static Rule ofAbstraction(Side side, Discipline discipline) {
        return discipline.isShared() && side != discipline.computingSide()
                ? side.pick(BETA_MU_CONEED, BETA_MU_TILDE_NEED)
                : side.pick(BETA_MU, BETA_MU_TILDE);
    }

    /** The rule by which a structure on the given side of a cut meets a match. */
    static Rule ofStructure(Side side) {
        return side.pick(BETA_P, BETA_Q);
    }

    /** For the paper's rules, the side of the abstraction or the match. */
    public Side taker() {
        return this == BETA_MU || this == BETA_MU_CONEED || this == BETA_Q ? Side.PRODUCER : Side.CONSUMER;
    }

    /** The name in traces. */
    public String text() {
        return text;
    }

    /** One sentence for a reader who is new to the calculus. */
    public String explanation() {
        return explanation;
    }
}
