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
    private static final List<Idiom> ALL = List.of(
            new Idiom(
                    "§ - - |- - (\\S+ )?§ |§ \\( \\* |\\( § \\* |§ \\{ - ", "a comment is written `// …` or `/* … */`"),
            new Idiom("[-+*/] § \\. ", "`+`, `-`, `*` and `/` work on `Float` too"),
            new Idiom("\\d \\. § \\. ", "a range is written `range(from, to)`, with the `range` of \"std:base\""),
            new Idiom("§ \\| > |§ \\$ ", "a function is called with parentheses: `g(f(x))`"),
            new Idiom("§ (mod|rem) |§ ` (mod|rem) ", "a remainder is written `a % b`"),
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
