package org.dual.lang.parsing;

import java.util.Map;

/** How each construct is written, as help for a syntax error inside it. */
final class Notations {
    private static final Map<String, String> BY_RULE = Map.ofEntries(
            Map.entry("Pragma", "a pragma is written `pragma core`"),
            Map.entry("Import", "an import is written `import \"other.dual\"` or `import \"std:list\"`"),
            Map.entry("DataDeclaration", "a type is declared as `data List (X : +) : + { Nil, Cons(X, List X) }`"),
            Map.entry(
                    "XtorDeclaration",
                    "a constructor or destructor is declared as `Name[Hidden : +](Input, out Output)`"),
            Map.entry("AliasDeclaration", "an abbreviation is written `type Pair (X : +) = X * X`"),
            Map.entry(
                    "DefDeclaration",
                    "a definition is `def f(x: Int, out k: Int) = COMMAND` or `def f(x: Int): Int = PRODUCER`"),
            Map.entry("LawDeclaration", "a law is written `law name(x: Int, out k: Int) : COMMAND = COMMAND`"),
            Map.entry("IsoDeclaration", "an isomorphism is written `iso name[A : +] : 1 * A ~ A`"),
            Map.entry("TypeParameter", "a type variable is declared with its kind, as in `X : +` or `F : + -> -`"),
            Map.entry("CutCommand", "a cut is written `<producer || consumer>` or `<producer | Type | consumer>`"),
            Map.entry(
                    "LetCommand",
                    "a binding is written `let x = PRODUCER in COMMAND` or `let out k = CONSUMER in COMMAND`"),
            Map.entry("IfCommand", "a test is written `if CONDITION then COMMAND else COMMAND`"),
            Map.entry("MatchClause", "a branch is written `PATTERN => COMMAND`"));

    private Notations() {}

    static String of(OpenRule innermost) {
        if (innermost.name.equals("Atom") && innermost.lastRule.equals("Binder")) {
            return "an abstraction is written `mu k. COMMAND` or `mu~ x. COMMAND`";
        }
        OpenRule rule = innermost;
        while (!BY_RULE.containsKey(rule.name) && rule.outer != null) {
            rule = rule.outer;
        }
        return BY_RULE.getOrDefault(rule.name, "a file is a list of declarations");
    }
}
