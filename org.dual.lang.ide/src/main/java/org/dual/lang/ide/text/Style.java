package org.dual.lang.ide.text;

import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.types.Side;

/** How a stretch of source is coloured. */
public enum Style {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    OPERATOR,
    DISCIPLINE,
    HOLE,
    TYPE,
    TYPE_VARIABLE,
    QUALIFIER,
    DEFINITION,
    PRODUCER,
    CONSUMER,
    CONSTRUCTOR,
    DESTRUCTOR;

    /** The style of a name, an abstraction or a match on one side. */
    public static Style of(Side side) {
        return side.pick(PRODUCER, CONSUMER);
    }

    /** The style of a token that the printer has written. */
    public static Style of(Token.Role role) {
        return switch (role) {
            case VARIABLE -> PRODUCER;
            case COVARIABLE -> CONSUMER;
            case CONSTANT -> TYPE;
            case DEFINITION -> DEFINITION;
            case LITERAL -> NUMBER;
            case KEYWORD -> KEYWORD;
            case DISCIPLINE, SUBSCRIPT -> DISCIPLINE;
            case SYMBOL, SPACE -> OPERATOR;
        };
    }

    public static Style ofXtor(Side side) {
        return side.pick(CONSTRUCTOR, DESTRUCTOR);
    }
}
