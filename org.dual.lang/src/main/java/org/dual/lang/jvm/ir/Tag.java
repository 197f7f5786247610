package org.dual.lang.jvm.ir;

import java.util.List;

/** A constructor or destructor. Compared by identity. */
public final class Tag {
    private final String text;
    private final List<Boolean> written;
    private final boolean frame;

    /** The text comes before the fields in a result, and each field is either written or left blank. */
    public Tag(String text, List<Boolean> written) {
        this(text, written, false);
    }

    private Tag(String text, List<Boolean> written, boolean frame) {
        this.text = text;
        this.written = List.copyOf(written);
        this.frame = frame;
    }

    /** A tag that the compiler makes up. No result ever shows it. */
    public Tag(String text) {
        this(text, List.of());
    }

    /**
     * A cell of a list that is built once and then taken apart once, and has its rest as its last field. With no fields
     * it is the bottom of that list.
     */
    public static Tag frame() {
        return new Tag("Frame", List.of(), true);
    }

    public boolean isFrame() {
        return frame;
    }

    public String text() {
        return text;
    }

    public boolean isWritten(int field) {
        return field < written.size() && written.get(field);
    }
}
