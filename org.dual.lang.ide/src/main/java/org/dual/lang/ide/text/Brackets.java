package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Pairs brackets, and the angles of a cut, which it tells from comparisons. */
public final class Brackets {
    private Brackets() {}

    /** The offset of the bracket that pairs with the one at an offset. */
    public static OptionalInt partner(String text, int offset) {
        for (Extent pair : pairs(Lexemes.withoutComments(text))) {
            if (pair.start() == offset) {
                return OptionalInt.of(pair.end() - 1);
            }
            if (pair.end() - 1 == offset) {
                return OptionalInt.of(pair.start());
            }
        }
        return OptionalInt.empty();
    }

    /** Every pair, from its opening to its closing bracket, in the order in which they close. */
    static List<Extent> pairs(List<Lexeme> code) {
        Nesting nesting = new Nesting();
        List<Extent> pairs = new ArrayList<>();
        for (Lexeme lexeme : code) {
            nesting.accept(lexeme)
                    .filter(open -> open.construct().isBracketed())
                    .ifPresent(open -> pairs.add(new Extent(open.opener().start(), lexeme.end())));
        }
        return pairs;
    }
}
