package org.dual.lang.ide.text;

import java.util.Optional;

/** A construct that has begun and not ended, with the text that would end it. */
public enum Construct {
    PARENTHESES(")"),
    SQUARE_BRACKETS("]"),
    BRACES("}"),
    /** From {@code case} or {@code cocase} up to the brace. */
    SUBJECT(" { _ => BODY }"),
    PATTERN(" => BODY }"),
    GUARD(" => BODY }"),
    BRANCH("}"),
    PARAMETERS(" => ?"),
    CUT_PRODUCER(" || ?>"),
    CUT_ANNOTATION(" | ?>"),
    CUT_CONSUMER(" >"),
    LET_VARIABLE(" = ? in BODY"),
    LET_VALUE(" in BODY"),
    CONDITION(" then BODY else BODY"),
    THEN_BRANCH(" else BODY");

    private final String remainder;

    Construct(String remainder) {
        // The tokens do not tell whether a body is a command or an expression, and this call is both.
        this.remainder = remainder.replace("BODY", "fail(?)");
    }

    public String remainder() {
        return remainder;
    }

    /** The bracket that ends this construct, with all that is open inside it. */
    Optional<String> closingBracket() {
        return switch (this) {
            case PARENTHESES, SQUARE_BRACKETS -> Optional.of(remainder);
            case BRACES, PATTERN, GUARD, BRANCH -> Optional.of("}");
            default -> Optional.empty();
        };
    }

    /** Whether it is enclosed in symbols, as opposed to keywords. */
    boolean isBracketed() {
        return closingBracket().isPresent() || this == CUT_CONSUMER;
    }

    boolean holdsCommas() {
        return closingBracket().isPresent() || this == PARAMETERS;
    }

    /** The next part of the construct, if the token leads to one. */
    Optional<Construct> after(Lexeme lexeme) {
        boolean arrow = lexeme.is("=>") || lexeme.is("=");
        return Optional.ofNullable(
                switch (this) {
                    case PATTERN -> arrow ? BRANCH : lexeme.is("if") ? GUARD : null;
                    case GUARD -> arrow ? BRANCH : null;
                    case BRANCH -> lexeme.is(",") ? PATTERN : null;
                    case CUT_PRODUCER -> lexeme.is("||") ? CUT_CONSUMER : lexeme.is("|") ? CUT_ANNOTATION : null;
                    case CUT_ANNOTATION -> lexeme.is("|") ? CUT_CONSUMER : null;
                    case LET_VARIABLE -> lexeme.is("=") ? LET_VALUE : null;
                    case CONDITION -> lexeme.is("then") ? THEN_BRANCH : null;
                    default -> null;
                });
    }

    /** Whether the token ends the construct, given that nothing is open inside it. */
    boolean endsWith(Lexeme lexeme) {
        return switch (this) {
            case CUT_CONSUMER -> lexeme.is(">");
            case LET_VALUE -> lexeme.is("in");
            case THEN_BRANCH -> lexeme.is("else");
            // The dot ends the variable of a function on types.
            case PARAMETERS -> lexeme.is("=>") || lexeme.is(".");
            default -> closingBracket().filter(lexeme::is).isPresent();
        };
    }
}
