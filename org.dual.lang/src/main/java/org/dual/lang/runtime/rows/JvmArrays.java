package org.dual.lang.runtime.rows;

import static org.dual.lang.runtime.rows.StateRows.checkIndex;
import static org.dual.lang.runtime.rows.StateRows.checkSize;

import java.util.Arrays;

/** {@link StateRows} on the JVM's own arrays, once for each type of element, so that compiled code boxes no number. */
public final class JvmArrays {

    private JvmArrays() {}

    public static long[] make(long n, long x, int site) {
        long[] a = new long[checkSize(n, site)];
        Arrays.fill(a, x);
        return a;
    }

    public static long size(long[] a) {
        return a.length;
    }

    public static long get(long[] a, long i, int site) {
        return a[checkIndex(i, a.length, site)];
    }

    public static void set(long[] a, long i, long x, int site) {
        a[checkIndex(i, a.length, site)] = x;
    }

    public static long[] ref(long x) {
        return new long[] {x};
    }

    public static long read(long[] r, int site) {
        return get(r, 0, site);
    }

    public static void assign(long[] r, long x, int site) {
        set(r, 0, x, site);
    }

    public static double[] make(long n, double x, int site) {
        double[] a = new double[checkSize(n, site)];
        Arrays.fill(a, x);
        return a;
    }

    public static long size(double[] a) {
        return a.length;
    }

    public static double get(double[] a, long i, int site) {
        return a[checkIndex(i, a.length, site)];
    }

    public static void set(double[] a, long i, double x, int site) {
        a[checkIndex(i, a.length, site)] = x;
    }

    public static double[] ref(double x) {
        return new double[] {x};
    }

    public static double read(double[] r, int site) {
        return get(r, 0, site);
    }

    public static void assign(double[] r, double x, int site) {
        set(r, 0, x, site);
    }

    public static boolean[] make(long n, boolean x, int site) {
        boolean[] a = new boolean[checkSize(n, site)];
        Arrays.fill(a, x);
        return a;
    }

    public static long size(boolean[] a) {
        return a.length;
    }

    public static boolean get(boolean[] a, long i, int site) {
        return a[checkIndex(i, a.length, site)];
    }

    public static void set(boolean[] a, long i, boolean x, int site) {
        a[checkIndex(i, a.length, site)] = x;
    }

    public static boolean[] ref(boolean x) {
        return new boolean[] {x};
    }

    public static boolean read(boolean[] r, int site) {
        return get(r, 0, site);
    }

    public static void assign(boolean[] r, boolean x, int site) {
        set(r, 0, x, site);
    }

    public static Object[] make(long n, Object x, int site) {
        Object[] a = new Object[checkSize(n, site)];
        Arrays.fill(a, x);
        return a;
    }

    public static long size(Object[] a) {
        return a.length;
    }

    public static Object get(Object[] a, long i, int site) {
        return a[checkIndex(i, a.length, site)];
    }

    public static void set(Object[] a, long i, Object x, int site) {
        a[checkIndex(i, a.length, site)] = x;
    }

    public static Object[] ref(Object x) {
        return new Object[] {x};
    }

    public static Object read(Object[] r, int site) {
        return get(r, 0, site);
    }

    public static void assign(Object[] r, Object x, int site) {
        set(r, 0, x, site);
    }
}
