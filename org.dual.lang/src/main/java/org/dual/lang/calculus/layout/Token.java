package org.dual.lang.calculus.layout;

/** A word or a sign as it is written in source. Each medium spells and colours it by its role. */
public record Token(Role role, String text) {
    /** The text of the first five is the user's own. */
    public enum Role {
        VARIABLE,
        COVARIABLE,
        CONSTANT,
        DEFINITION,
        LITERAL,
        KEYWORD,
        DISCIPLINE,
        SUBSCRIPT,
        SYMBOL,
        SPACE
    }

    public Doc doc() {
        return Doc.text(text).marked(role);
    }
}
