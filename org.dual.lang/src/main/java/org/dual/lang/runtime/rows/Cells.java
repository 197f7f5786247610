package org.dual.lang.runtime.rows;

/** An array or a reference, as the reference interpreter shows it to a row. */
public interface Cells {
    int size();

    Object get(int index);

    void set(int index, Object value);

    interface Array extends Cells {}

    /** One cell. */
    interface Ref extends Cells {}

    interface Maker {
        Array array(int size, Object value);

        Ref ref(Object value);
    }
}
