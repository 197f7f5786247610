package org.dual.lang.jvm.ir;

import java.util.List;

/** A constructor or destructor. Compared by identity. */
public final class Tag {
    private final String text;
    private final List<Boolean> written;

    /** The text comes before the fields in a result, and each field is either written or left blank. */
    public Tag(String text, List<Boolean> written) {
        this.text = text;
        this.written = List.copyOf(written);
    }

    /** A tag that the compiler makes up. No result ever shows it. */
    public Tag(String text) {
        this(text, List.of());
    }

    public String text() {
        return text;
    }

    public boolean isWritten(int field) {
        return field < written.size() && written.get(field);
    }
}
