package org.dual.lang.sugar;

import java.util.Optional;
import java.util.function.Consumer;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.BoolLiteral;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FloatLiteral;
import org.dual.lang.syntax.IntLiteral;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.StringLiteral;
import org.dual.lang.syntax.UnaryOperation;

/** Reads the values of literals. */
public final class Literals {
    private Literals() {}

    /** Whether an expression is a literal. A minus before a {@code Float} belongs to it. */
    public static boolean is(Expression syntax) {
        return syntax instanceof IntLiteral
                || syntax instanceof StringLiteral
                || syntax instanceof BoolLiteral
                || floatText(syntax).isPresent();
    }

    /** A {@link Long}, {@link Double}, {@link String} or {@link Boolean}; empty after an error. */
    public static Optional<Object> valueOf(Expression literal, Consumer<Diagnostic> errors) {
        if (literal instanceof StringLiteral string) {
            return Optional.ofNullable(string.getValue());
        } else if (literal instanceof BoolLiteral bool) {
            return Optional.of(bool.isValue());
        } else if (literal instanceof IntLiteral number) {
            return Optional.ofNullable(number.getDigits())
                    .flatMap(digits -> integer((number.isNegative() ? "-" : "") + digits, literal, errors));
        }
        return floatText(literal).flatMap(text -> real(text, literal, errors));
    }

    static Optional<String> floatText(Expression syntax) {
        if (syntax instanceof UnaryOperation minus
                && minus.getOperator() == Operator.NEGATE
                && minus.getOperand() instanceof FloatLiteral number) {
            return floatText(number).map(text -> "-" + text);
        }
        return syntax instanceof FloatLiteral number ? Optional.ofNullable(number.getDigits()) : Optional.empty();
    }

    static Optional<Object> integer(String text, Expression literal, Consumer<Diagnostic> errors) {
        try {
            return Optional.of(Long.parseLong(text));
        } catch (NumberFormatException e) {
            errors.accept(new Diagnostic(Code.BAD_LITERAL, Spans.of(literal), "this number does not fit in 64 bits")
                    .withHelp("an `Int` is between " + Long.MIN_VALUE + " and " + Long.MAX_VALUE));
            return Optional.empty();
        }
    }

    private static Optional<Object> real(String text, Expression literal, Consumer<Diagnostic> errors) {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            errors.accept(new Diagnostic(Code.BAD_LITERAL, Spans.of(literal), "this number is too large for a `Float`")
                    .withHelp("the largest is 1.7976931348623157e308; `1.0 / 0.0` is infinity"));
            return Optional.empty();
        }
        return Optional.of(value);
    }
}
