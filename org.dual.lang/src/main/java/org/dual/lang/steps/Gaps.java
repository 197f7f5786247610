package org.dual.lang.steps;

/** The phrases that stand between others, or in place of them. */
public final class Gaps {
    /** A space, or a new line if its group is too wide. */
    public static final Phrase BREAK = new Phrase.Break();

    public static final Phrase.Token SPACE = new Phrase.Token(Phrase.Role.SPACE, " ");

    /** Stands for a part that was left out. */
    public static final Phrase.Token ELLIPSIS = Phrase.symbol("...");

    private Gaps() {}
}
