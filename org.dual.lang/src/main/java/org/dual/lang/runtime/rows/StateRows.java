package org.dual.lang.runtime.rows;

import org.dual.lang.runtime.Ending;

/** Arrays and references. Compiled code calls the methods of the same names in {@link JvmArrays}. */
public final class StateRows {
    private static final int LARGEST = 2_000_000_000;

    private StateRows() {}

    @PrimitiveRow(name = "array.make", effect = Effect.STATE, inputs = "n x")
    public static Cells.Array make(Cells.Maker maker, long n, Object x, int site) {
        return maker.array(checkSize(n, site), x);
    }

    @PrimitiveRow(name = "array.size", effect = Effect.STATE)
    public static long size(Cells.Array a) {
        return a.size();
    }

    @PrimitiveRow(name = "array.get", effect = Effect.STATE, inputs = "a i")
    public static Object get(Cells.Array a, long i, int site) {
        return a.get(checkIndex(i, a.size(), site));
    }

    @PrimitiveRow(name = "array.set", effect = Effect.STATE, inputs = "a i x")
    public static void set(Cells.Array a, long i, Object x, int site) {
        a.set(checkIndex(i, a.size(), site), x);
    }

    @PrimitiveRow(name = "array.ref", effect = Effect.STATE, inputs = "x")
    public static Cells.Ref ref(Cells.Maker maker, Object x) {
        return maker.ref(x);
    }

    /** Untyped code can pass an empty array for the reference. */
    @PrimitiveRow(name = "array.read", effect = Effect.STATE, inputs = "r")
    public static Object read(Cells.Ref r, int site) {
        return r.get(checkIndex(0, r.size(), site));
    }

    @PrimitiveRow(name = "array.assign", effect = Effect.STATE, inputs = "r x")
    public static void assign(Cells.Ref r, Object x, int site) {
        r.set(checkIndex(0, r.size(), site), x);
    }

    static int checkSize(long size, int site) {
        if (size < 0 || size > LARGEST) {
            throw Ending.failure("an array cannot have " + size + " elements", site);
        }
        return (int) size;
    }

    static int checkIndex(long index, int size, int site) {
        if (index < 0 || index >= size) {
            throw outside(index, size, site);
        }
        return (int) index;
    }

    private static Ending outside(long index, int size, int site) {
        return Ending.failure("the index " + index + " is out of range for an array of size " + size, site);
    }
}
