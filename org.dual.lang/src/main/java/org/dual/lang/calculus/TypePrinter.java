package org.dual.lang.calculus;

/** Writes types in source syntax. */
public final class TypePrinter {
    private static final int BRIEF = 200;
    private static final int ARROW = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int PREFIX = 3;
    private static final int ATOM = 4;

    private final StringBuilder text = new StringBuilder();
    private final int limit;

    private TypePrinter(int limit) {
        this.limit = limit;
    }

    public static String print(Type type) {
        return new TypePrinter(Integer.MAX_VALUE).write(type, ARROW).text.toString();
    }

    /** For messages: cut short if it is long. The type may hold unknowns of inference, also in its kinds. */
    public static String brief(Type type) {
        StringBuilder text = new TypePrinter(BRIEF).write(type, ARROW).text;
        return text.length() > BRIEF ? text.substring(0, BRIEF) + "…" : text.toString();
    }

    private TypePrinter write(Type type, int level) {
        if (text.length() > limit) {
            return this;
        }
        boolean enclosed = levelOf(type) < level;
        add(enclosed ? "(" : "");
        if (type instanceof Type.Lambda lambda) {
            add("\\" + lambda.parameter() + " : " + lambda.parameter().kind() + ". ")
                    .write(lambda.body(), ARROW);
        } else if (type instanceof Type.Apply apply && levelOf(type) < PREFIX) {
            write(apply.arguments().get(0), levelOf(type) + 1)
                    .add(" " + apply.head().text() + " ");
            write(apply.arguments().get(1), levelOf(type));
        } else if (type instanceof Type.Apply apply) {
            add(apply.head().text());
            apply.arguments().forEach(argument -> add(" ").write(argument, ATOM));
        }
        return add(enclosed ? ")" : "");
    }

    private static int levelOf(Type type) {
        if (!(type instanceof Type.Apply apply)) {
            return ARROW;
        }
        return switch (apply.arguments().size() == 2 ? apply.head().text() : "") {
            case "->" -> ARROW;
            case "+", "&" -> SUM;
            case "*", "par" -> PRODUCT;
            default -> apply.arguments().isEmpty() ? ATOM : PREFIX;
        };
    }

    private TypePrinter add(String piece) {
        text.append(piece);
        return this;
    }
}
