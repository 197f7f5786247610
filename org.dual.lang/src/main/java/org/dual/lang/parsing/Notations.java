package org.dual.lang.parsing;

import java.util.Map;

/** How each construct is written, as help for a syntax error inside it. */
final class Notations {
    private static final Map<String, String> BY_RULE = Map.ofEntries(
            Map.entry("Pragma", "a pragma is written `pragma core`"),
            Map.entry("Import", "an import is written `import \"other.dual\"` or `import \"std:list\" as list`"),
            Map.entry("FunctionalData", "a type is declared as `data List (A) { Nil, Cons(A, List A) }`"),
            Map.entry("FunctionalAlias", "an abbreviation is written `type Pair (A) = A * A`"),
            Map.entry("FunctionalDef", "a definition is written `def f(x, y) = …` or `def f(x: Int): Int = …`"),
            Map.entry("CaseCommand", "a match is written `case PRODUCER { PATTERN => COMMAND, … }`"),
            Map.entry("CommandClause", "a branch is written `PATTERN => COMMAND` or `PATTERN if GUARD => COMMAND`"),
            Map.entry("ResultClause", "a branch is written `PATTERN => RESULT` or `PATTERN if GUARD => RESULT`"),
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
            Map.entry(
                    "MatchClause", "a branch is written `PATTERN => COMMAND`, or in a `cocase` as `PATTERN = RESULT`"));

    private static final Map<String, String> BY_FIRST_WORD = Map.of(
            "\\", "a function is written `\\x, y => RESULT`",
            "λ", "a function is written `λx, y ⇒ RESULT`",
            "if", "a test is written `if CONDITION then RESULT else RESULT`",
            "let", "a binding is written `let x = VALUE in RESULT`");

    private Notations() {}

    static String of(OpenRule innermost, boolean functional) {
        if (innermost.name.equals("Atom") && innermost.lastRule.equals("Binder")) {
            return "an abstraction is written `mu k. COMMAND` or `mu~ x. COMMAND`";
        }
        if (innermost.name.equals("Atom") && innermost.firstWord.equals("case")) {
            return "a match is written `case VALUE { PATTERN => RESULT, … }`"
                    + (functional ? "" : ", or as a consumer `case { PATTERN => COMMAND, … }`");
        }
        for (OpenRule rule = innermost; rule != null; rule = rule.outer) {
            if (rule.name.equals("Expression") && BY_FIRST_WORD.containsKey(rule.firstWord)) {
                return BY_FIRST_WORD.get(rule.firstWord);
            }
            if (functional && rule.name.equals("MatchClause")) {
                return "an object is written `cocase { Size = RESULT, Get(i) = RESULT }`, and a match `case VALUE { … }`";
            }
            if (BY_RULE.containsKey(rule.name) && !(functional && rule.name.equals("XtorDeclaration"))) {
                return BY_RULE.get(rule.name);
            }
        }
        return "a file is a list of declarations";
    }
}
