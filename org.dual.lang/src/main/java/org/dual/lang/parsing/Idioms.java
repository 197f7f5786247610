package org.dual.lang.parsing;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Idioms of Haskell and OCaml that a few tokens tell. Each is a pattern over the tokens around a {@code §}. */
final class Idioms {
    private record Idiom(Pattern around, String help) {
        Idiom(String around, String help) {
            this(Pattern.compile(around), help);
        }
    }

    private static final String NAME = "[a-z_][\\w']*";
    private static final String OPERATOR = "([-+*/%<>]|[=!<>]=|\\+\\+|&&|\\|\\|)";
    private static final List<Idiom> ALL = List.of(
            new Idiom(
                    "\\( § " + OPERATOR + " (\\S+ )?\\) |\\( (\\S+ )?" + OPERATOR + " § \\) ",
                    "an operator is no function; write one, such as `\\a, b => a + b` or `\\n => n + 1`"),
            new Idiom(
                    "(:|->) [A-Z]\\w* § [a-z] |(:|->|\\*) § ' [a-z] ",
                    "a type variable is a capital, and is declared as in `def f[A](xs: List A)`"),
            new Idiom("[A-Z]\\w* § < [A-Z]", "a type's arguments follow it: `List Int`, `Map String (List Int)`"),
            new Idiom(
                    "type § " + NAME + " = |type § ' ",
                    "a type is declared as `data List (A) { Nil, Cons(A, List A) }`"),
            new Idiom(
                    "\\( § " + NAME + " : [A-Z]|§ \\{ " + NAME + " [:=] ",
                    "fields have no names, as in `data Point { Point(Int, Int) }`; `codata` names what can be asked"),
            new Idiom(
                    "[{,] [A-Z]\\w* § : [A-Z]",
                    "a destructor is declared as `Size(out Int)`, a constructor as `Box(Int)`"),
            new Idiom("(functional|:) § (lazy|strict) ", "the strategies are `value`, `name`, `need` and `coneed`"),
            new Idiom(
                    "[(,] § (co)?need " + NAME + " |: [A-Z]\\w* § (value|name|(co)?need) ",
                    "a strategy follows the colon: `x: need`, or `x: need Int`"),
            new Idiom("let out § = ", "`out` is a reserved word; choose another name"),
            new Idiom("; § ([;)}]|def |data | )", "`;` stands between two expressions, and not after the last"),
            new Idiom("\\* § \\* ", "a power is written `pow(x, y)`, with the `pow` of \"std:math\""),
            new Idiom("§ : = ", "a variable never changes; \"std:array\" has `ref(x)`, `read(r)` and `assign(r, x)`"),
            new Idiom("§ deriving ", "`==` and `show` work on data without being asked for"),
            new Idiom(
                    "§ \\| " + NAME + " < ",
                    "there are no comprehensions; \"std:base\" has `map`, `filter` and `concatMap`"),
            new Idiom("§ when ", "a guard is written `PATTERN if TEST => RESULT`"),
            new Idiom(
                    "[{,] " + NAME + " § @ [A-Z(]|§ as " + NAME + " (=>|->) ",
                    "a pattern cannot name the whole too; use the name that was matched, or a second `case`"),
            new Idiom("§ \\. \\. (\\. |" + NAME + " |] )", "the rest of a list is matched by `Cons(x, rest)`"),
            new Idiom(
                    "= do § |=> do § ",
                    "effects follow each other as `a; b`, and a result is named by `let x = a in b`"),
            new Idiom(
                    "§ - - |- - (\\S+ )?§ |§ \\( \\* |\\( § \\* |§ \\{ - ", "a comment is written `// …` or `/* … */`"),
            new Idiom("[-+*/] § \\. ", "`+`, `-`, `*` and `/` work on `Float` too"),
            new Idiom("\\d \\. § \\. ", "a range is written `range(from, to)`, with the `range` of \"std:base\""),
            new Idiom("§ \\| > |§ \\$ ", "a function is called with parentheses: `g(f(x))`"),
            new Idiom("§ (mod|rem) |§ ` (mod|rem) ", "a remainder is written `a % b`"),
            new Idiom(
                    "§ ` " + NAME + " ` ", "a function stands before its arguments, `f(a, b)`; a quotient is `a / b`"),
            new Idiom("§ @ ", "lists are joined by `append(xs, ys)`, with the `append` of \"std:base\""),
            new Idiom("§ ' ", "there are no characters; a string is written between `\"`"),
            new Idiom("(:|->) § \\[ [A-Za-z]", "the type of a list is written `List A`"),
            new Idiom(
                    "def " + NAME + " \\( § (\\d|\\[|\\(|\"|[A-Z]|true |false )",
                    "a definition has one clause, whose parameters are names; match them with `case`"),
            new Idiom("\\) § (\\d|\")", "all arguments go in one pair of parentheses: `f(a, b)`"));

    private Idioms() {}

    /** The function gives the text of the token so many ahead, or behind. */
    static Optional<String> at(IntFunction<String> tokens) {
        String around = IntStream.rangeClosed(-3, 3)
                .mapToObj(ahead -> ahead == 0 ? "§" : tokens.apply(ahead))
                .collect(Collectors.joining(" ", "", " "));
        return ALL.stream()
                .filter(idiom -> idiom.around().matcher(around).find())
                .map(Idiom::help)
                .findFirst();
    }
}
