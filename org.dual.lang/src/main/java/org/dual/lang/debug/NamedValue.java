package org.dual.lang.debug;

import java.util.List;
import java.util.function.Supplier;

/**
 * A name in scope, or a part of a value. Looking at it computes nothing.
 *
 * @param value on one line, and cut short if it is long
 * @param parts the fields of a structure, the elements of a list or an array, or what a closure holds
 */
public record NamedValue(String name, String type, String value, Status status, Supplier<List<NamedValue>> parts) {
    public enum Status {
        /** A value that was never suspended. */
        PLAIN,
        /** A computation that is shared and not yet demanded, or one that runs again at each use. */
        WAITING,
        /** A shared computation that has been demanded and has not returned. */
        RUNNING,
        /** A shared binding that has its value. */
        COMPUTED
    }

    public List<NamedValue> children() {
        return parts.get();
    }
}
