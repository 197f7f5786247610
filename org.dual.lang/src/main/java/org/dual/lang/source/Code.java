package org.dual.lang.source;

/** The stable code of each kind of diagnostic. A code never changes its meaning; docs/errors.md explains each. */
public enum Code {
    ENCODING("E101"),
    STRAY_CHARACTER("E102"),
    UNCLOSED("E103"),
    BAD_LITERAL("E104"),
    SYNTAX("E105"),
    LIMIT("E106"),
    UNKNOWN_PRAGMA("E107"),
    SPLIT_NUMBER("W101"),
    SEQUENCE_IN_LIST("W102"),
    UNKNOWN_NAME("E201"),
    DUPLICATE("E202"),
    AMBIGUOUS("E203"),
    IMPORT("E204"),
    UNTYPED_IMPORT("W201"),
    KIND_MISMATCH("E301"),
    RECURSIVE_ALIAS("E302"),
    MISSING_TYPE("E303"),
    TYPE_MISMATCH("E401"),
    DISCIPLINE_MISMATCH("E402"),
    WRONG_SIDE("E403"),
    ARITY("E404"),
    OPEN_DISCIPLINE("E405"),
    ESCAPING_TYPE("E406"),
    HOLE("E407"),
    MISSING_PATTERN("E408"),
    NOT_CALLABLE("E409"),
    UNREACHABLE("W401"),
    NOT_CORE("E501"),
    NOT_LAMBDAMU("E502"),
    NOT_FUNCTIONAL("E503"),
    NO_FUNCTIONAL_TYPE("E504"),
    OUTSIDE_STRATEGY("W501"),
    LAW_NOT_PROVED("E601"),
    ISO_NOT_PROVED("E602"),
    RUN_FAILED("E701"),
    UNWRITABLE("E801");

    private final String id;

    Code(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public boolean isError() {
        return id.startsWith("E");
    }
}
