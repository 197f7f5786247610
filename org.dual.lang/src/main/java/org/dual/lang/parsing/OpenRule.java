package org.dual.lang.parsing;

import java.util.List;
import org.antlr.runtime.Token;

/** A grammar rule that the parser has entered and not yet left, with how far it has come. */
final class OpenRule {
    final OpenRule outer;
    String name = "";
    /** The rule that it called last, or empty if it has read a token since. */
    String lastRule = "";
    /** The first keyword that it read itself. */
    String firstWord = "";

    boolean hasAnnotation;
    /** Whether it has a node of its own, or shares that of its caller. */
    boolean hasNode;

    /** Its last opening bracket that is not closed. */
    Token opener;
    /** The first bar of a cut's annotation, until the second is read. */
    Token bar;
    /** Which of the depths of {@link Nesting} it adds to, if any. */
    int counter = -1;

    /** How many operators it has applied, each of which deepens the tree. */
    int operators;

    /** Serves each rule that this one calls, since a parser enters several for each token. */
    private OpenRule inner;

    OpenRule(OpenRule outer) {
        this.outer = outer;
    }

    OpenRule enter(RuleEntry entry, boolean withNode) {
        if (inner == null) {
            inner = new OpenRule(this);
        }
        inner.name = entry.name();
        inner.counter = entry.counter();
        inner.hasNode = withNode;
        inner.lastRule = "";
        inner.firstWord = "";
        inner.hasAnnotation = false;
        inner.opener = null;
        inner.bar = null;
        inner.operators = 0;
        return inner;
    }

    void read(Token token) {
        lastRule = "";
        String word = Tokens.keyword(token.getType());
        firstWord = firstWord.isEmpty() ? word : firstWord;
        switch (word) {
            case "(", "[", "{", "<", "⟨" -> opener = token;
            case ")", "]", "}", ">", "⟩" -> opener = null;
            case "|" -> bar = bar == null ? token : null;
            case ":" -> hasAnnotation = true;
            default -> {}
        }
    }

    /** Whether this rule or one around it has one of the names. */
    boolean isWithin(String... names) {
        List<String> wanted = List.of(names);
        OpenRule open = this;
        while (open != null && !wanted.contains(open.name)) {
            open = open.outer;
        }
        return open != null;
    }
}
