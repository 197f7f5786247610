package org.dual.lang.jvm.flow;

/** How the values of a sort are used. */
public enum Role {
    /** It must stay one object. */
    BOXED,
    /** It may be written as the result of the run. */
    WRITTEN,
    /** It is the value of a shared variable, and so one object that is not null. */
    SHARED_VALUE,
    /** It is stored in a structure. */
    FIELD,
    /** It waits for the value of a shared variable. */
    WAITER,
    /** It is a continuation, whatever it takes. */
    RETURN_ADDRESS,
    /** Some variable of it was a consumer in the source. */
    CONSUMER
}
