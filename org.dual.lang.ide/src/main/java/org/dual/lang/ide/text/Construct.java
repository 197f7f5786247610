package org.dual.lang.ide.text;

import java.util.Optional;

/** A construct that has begun and not ended, with the text that would end it. */
public enum Construct {
    PARENTHESES(")"),
    SQUARE_BRACKETS("]"),
    BRACES("}"),
    PATTERN(" => <? || ?> }"),
    BRANCH("}"),
    CUT_PRODUCER(" || ?>"),
    CUT_ANNOTATION(" | ?>"),
    CUT_CONSUMER(" >"),
    LET_VARIABLE(" = ? in <? || ?>"),
    LET_VALUE(" in <? || ?>"),
    CONDITION(" then <? || ?> else <? || ?>"),
    THEN_BRANCH(" else <? || ?>");

    private final String remainder;

    Construct(String remainder) {
        this.remainder = remainder;
    }

    public String remainder() {
        return remainder;
    }

    /** The bracket that ends this construct, with all that is open inside it. */
    Optional<String> closingBracket() {
        return switch (this) {
            case PARENTHESES, SQUARE_BRACKETS -> Optional.of(remainder);
            case BRACES, PATTERN, BRANCH -> Optional.of("}");
            default -> Optional.empty();
        };
    }

    /** Whether it is enclosed in symbols, as opposed to keywords. */
    boolean isBracketed() {
        return closingBracket().isPresent() || this == CUT_CONSUMER;
    }

    /** The next part of the construct, if the token leads to one. */
    Optional<Construct> after(Lexeme lexeme) {
        return Optional.ofNullable(
                switch (this) {
                    case PATTERN -> lexeme.is("=>") ? BRANCH : null;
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
            default -> closingBracket().filter(lexeme::is).isPresent();
        };
    }
}
