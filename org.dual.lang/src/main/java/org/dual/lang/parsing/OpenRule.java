package org.dual.lang.parsing;

import org.antlr.runtime.Token;

/** A grammar rule that the parser has entered and not yet left, with how far it has come. */
final class OpenRule {
    final String name;
    final OpenRule outer;
    /** The rule that it called last, or empty if it has read a token since. */
    String lastRule = "";
    /** Its last opening bracket that is not closed. */
    Token opener;
    /** The first bar of a cut's annotation, until the second is read. */
    Token bar;
    /** How many operators it has applied, each of which deepens the tree. */
    int operators;

    OpenRule(String name, OpenRule outer) {
        this.name = name;
        this.outer = outer;
    }

    void read(Token token) {
        lastRule = "";
        switch (Tokens.keyword(token.getType())) {
            case "(", "[", "{", "<", "⟨" -> opener = token;
            case ")", "]", "}", ">", "⟩" -> opener = null;
            case "|" -> bar = bar == null ? token : null;
            default -> {}
        }
    }
}
