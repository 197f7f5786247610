package org.dual.lang.calculus;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;

/** The primitive operations. All but {@code fail} give their result to a last, consumer parameter. */
public enum Builtin {
    ADD("+"),
    SUB("-"),
    MUL("*"),
    DIV("/"),
    REM("%"),
    CONCAT("++"),
    EQ("=="),
    NE("!="),
    LT("<"),
    LE("<="),
    GT(">"),
    GE(">="),
    SHOW(null),
    PRINT(null),
    FAIL(null);

    private static final Map<Builtin, Signature> SIGNATURES = new EnumMap<>(Builtin.class);
    private static final Map<Signature, Builtin> BY_SIGNATURE = new HashMap<>();

    static {
        for (Builtin builtin : values()) {
            Signature signature = new Signature(builtin.text(), List.of(), builtin.declareParameters());
            SIGNATURES.put(builtin, signature);
            BY_SIGNATURE.put(signature, builtin);
        }
    }

    private final String operator;

    Builtin(String operator) {
        this.operator = operator;
    }

    public static Optional<Builtin> of(Signature signature) {
        return Optional.ofNullable(BY_SIGNATURE.get(signature));
    }

    public Signature signature() {
        return SIGNATURES.get(this);
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Optional<String> operator() {
        return Optional.ofNullable(operator);
    }

    /** The types of the inputs. */
    public List<Primitive> inputs() {
        return switch (this) {
            case CONCAT -> List.of(Primitive.STRING, Primitive.STRING);
            case SHOW -> List.of(Primitive.INT);
            case PRINT, FAIL -> List.of(Primitive.STRING);
            default -> List.of(Primitive.INT, Primitive.INT);
        };
    }

    /** The result on literals of the input types. Empty where there is an effect instead, or a zero divisor. */
    public Optional<Object> compute(List<Object> values) {
        return switch (this) {
            case PRINT, FAIL -> Optional.empty();
            case CONCAT -> Optional.of((String) values.get(0) + values.get(1));
            case SHOW -> Optional.of(values.get(0).toString());
            default -> onIntegers((Long) values.get(0), (Long) values.get(1));
        };
    }

    private Optional<Object> onIntegers(long a, long b) {
        return switch (this) {
            case ADD -> Optional.of(a + b);
            case SUB -> Optional.of(a - b);
            case MUL -> Optional.of(a * b);
            case DIV -> b == 0 ? Optional.empty() : Optional.of(a / b);
            case REM -> b == 0 ? Optional.empty() : Optional.of(a % b);
            case EQ -> Optional.of(a == b);
            case NE -> Optional.of(a != b);
            case LT -> Optional.of(a < b);
            case LE -> Optional.of(a <= b);
            case GT -> Optional.of(a > b);
            case GE -> Optional.of(a >= b);
            default -> throw new IllegalStateException(text() + " does not take two integers");
        };
    }

    private String firstParameter() {
        return switch (this) {
            case SHOW -> "n";
            case PRINT -> "s";
            case FAIL -> "message";
            default -> "a";
        };
    }

    private List<Name> declareParameters() {
        List<Name> parameters = new ArrayList<>();
        for (Primitive input : inputs()) {
            parameters.add(new Name(parameters.isEmpty() ? firstParameter() : "b", Side.PRODUCER, input.applied()));
        }
        if (this != FAIL) {
            Head result =
                    switch (this) {
                        case ADD, SUB, MUL, DIV, REM -> Primitive.INT;
                        case CONCAT, SHOW -> Primitive.STRING;
                        case PRINT -> Core.unit(Side.PRODUCER);
                        default -> Primitive.BOOL;
                    };
            parameters.add(Name.fresh(Side.CONSUMER, result.applied()));
        }
        return parameters;
    }
}
