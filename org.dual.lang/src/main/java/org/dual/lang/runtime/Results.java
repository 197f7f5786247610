package org.dual.lang.runtime;

/** Writes the result of a run in source syntax. */
public final class Results {
    /** The text of a tuple that holds the rest of a long list of fields. */
    public static final String MORE = "...";

    private Results() {}

    static String write(Object value) {
        StringBuilder text = new StringBuilder();
        write(value, text);
        return text.toString();
    }

    private static void write(Object value, StringBuilder text) {
        if (value instanceof Free free) {
            text.append(free.name());
        } else if (value instanceof Part part) {
            writeStructure(part.describe(), text);
        } else {
            text.append(value == null || value.getClass().isArray() ? "_" : LiteralText.write(value));
        }
    }

    private static void writeStructure(Object[] shape, StringBuilder text) {
        boolean continued = MORE.equals(shape[0]);
        if (!continued) {
            text.append(shape[0]).append(shape.length > 1 ? "(" : "");
        }
        for (int i = 1; i < shape.length; i++) {
            text.append(i == 1 ? "" : ", ");
            write(shape[i], text);
        }
        text.append(!continued && shape.length > 1 ? ")" : "");
    }
}
