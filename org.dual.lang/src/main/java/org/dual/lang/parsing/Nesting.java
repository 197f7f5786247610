package org.dual.lang.parsing;

import java.util.List;
import java.util.Locale;
import org.antlr.runtime.Token;
import org.dual.lang.source.Code;

/** Counts how deep the parser is. Commands, expressions, types, kinds and patterns are counted apart. */
final class Nesting {
    private static final int PROMISED = 10_000;
    /** Translations multiply depth, and what they make of a program within the promise must check. */
    private static final int LIMIT = 41_000;

    private static final int CORE_LIMIT = 100_000;

    private static final List<String> RECURSIVE = List.of(
            "CommandSyntax",
            "Expression",
            "Stack",
            "Unary",
            "TypeExpression",
            "SumType",
            "ProductType",
            "PrefixedType",
            "KindExpression",
            "PatternSyntax");

    private final int[] depths = new int[RECURSIVE.size()];
    private int operators;
    private int limit = LIMIT;

    static int counterOf(String rule) {
        return RECURSIVE.indexOf(rule);
    }

    void allowCore() {
        limit = CORE_LIMIT;
    }

    /** Whether the rule is within the limit. */
    boolean enter(OpenRule rule) {
        return (rule.counter < 0 || ++depths[rule.counter] <= limit) && operators <= 2 * limit;
    }

    void applyOperator(OpenRule rule) {
        rule.operators++;
        operators++;
    }

    void leave(OpenRule rule) {
        if (rule.counter >= 0) {
            depths[rule.counter]--;
        }
        operators -= rule.operators;
    }

    SyntaxProblem refuse(Token token) {
        return SyntaxProblem.at(
                        token,
                        Code.LIMIT,
                        String.format(Locale.ROOT, "nesting passes the limit of %,d levels", PROMISED))
                .withHelp("move the inner part into a declaration of its own");
    }
}
