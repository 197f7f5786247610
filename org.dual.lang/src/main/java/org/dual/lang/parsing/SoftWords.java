package org.dual.lang.parsing;

import java.util.Set;

/** Follows the tokens of a text, to tell where a word that is not reserved is a keyword. */
final class SoftWords {
    static final Set<String> ALL = Set.of("as", "functional", "name", "primitive", "value");

    private static final int NO_TYPE = -1;

    private String previous = "";
    private int pragmas;
    private boolean functional;
    private boolean inImport;
    private boolean declaresType;

    /** How many brackets are open in the annotation that is being read. */
    private int typeDepth = NO_TYPE;

    boolean isKeyword(String word, boolean beforeString) {
        return switch (word) {
            case "functional" -> previous.equals("pragma") && pragmas == 1;
            case "as" -> inImport;
            case "primitive" -> previous.equals("=") && beforeString;
            default -> inImport || previous.equals("functional") || declaresType || typeDepth != NO_TYPE;
        };
    }

    /** Takes note of a token that is no space or comment. */
    void read(int type) {
        previous = Tokens.keyword(type);
        inImport = previous.equals("import")
                || (inImport && (type == Tokens.STRING || previous.matches("value|name|need|coneed")));
        if (previous.equals("pragma")) {
            pragmas++;
        }
        functional |= previous.equals("functional");
        if (functional) {
            followTypes();
        }
    }

    private void followTypes() {
        switch (previous) {
            case "data", "codata", "type", "def" -> {
                declaresType = !previous.equals("def");
                typeDepth = NO_TYPE;
            }
            case ":" -> typeDepth = 0;
            case "(", "[" -> typeDepth += typeDepth == NO_TYPE ? 0 : 1;
            case ")", "]" -> typeDepth = Math.max(NO_TYPE, typeDepth - 1);
            case "," -> typeDepth = typeDepth == 0 ? NO_TYPE : typeDepth;
            case "=", "=>", "⇒" -> typeDepth = NO_TYPE;
            default -> {}
        }
    }
}
