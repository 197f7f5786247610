package org.dual.lang.ide.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The argument list around a place, found from the tokens alone, since it is seldom finished.
 *
 * @param callee the name before it
 * @param opening the offset of its parenthesis
 * @param argument how many commas stand before the place
 */
public record OpenCall(Lexeme callee, int opening, int argument) {
    /** Innermost first. Braces hide those around them, as their branches are no arguments. */
    public static Stream<OpenCall> around(String text, int offset) {
        Nesting nesting = new Nesting();
        Map<Lexeme, OpenCall> calls = new HashMap<>();
        Map<Lexeme, Lexeme> beforeTypeArguments = new HashMap<>();
        Lexeme name = null;
        boolean declares = false;
        for (Lexeme lexeme : Lexemes.withoutComments(text.substring(0, offset))) {
            Optional<Nesting.Open> ended = nesting.accept(lexeme);
            if (name != null && lexeme.is("(")) {
                calls.put(lexeme, new OpenCall(name, lexeme.start(), 0));
            } else if (name != null && lexeme.is("[")) {
                beforeTypeArguments.put(lexeme, name);
            } else if (lexeme.is(",")) {
                nesting.innermost()
                        .ifPresent(open -> calls.computeIfPresent(open.opener(), (key, call) -> call.next()));
            }
            name = lexeme.isName() && !declares
                    ? lexeme
                    : ended.map(open -> beforeTypeArguments.get(open.opener())).orElse(null);
            declares = lexeme.isOneOf(Keywords.TOP_LEVEL);
        }
        return nesting.allOpen()
                .takeWhile(open -> !open.opener().is("{"))
                .map(open -> calls.get(open.opener()))
                .filter(Objects::nonNull);
    }

    private OpenCall next() {
        return new OpenCall(callee, opening, argument + 1);
    }
}
