package org.dual.lang.calculus;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.runtime.Console;
import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.World;
import org.dual.lang.runtime.rows.BoolRows;
import org.dual.lang.runtime.rows.Cells;
import org.dual.lang.runtime.rows.Effect;
import org.dual.lang.runtime.rows.FloatRows;
import org.dual.lang.runtime.rows.IntRows;
import org.dual.lang.runtime.rows.PrimitiveRow;
import org.dual.lang.runtime.rows.StateRows;
import org.dual.lang.runtime.rows.StringRows;
import org.dual.lang.runtime.rows.WorldRows;

/** A primitive operation, as its {@link PrimitiveRow} gives it. All that do not end the run give their result to a last consumer. */
public final class Builtin {
    private static final Map<String, String> OPERATORS = Map.ofEntries(
            Map.entry("add", "+"),
            Map.entry("sub", "-"),
            Map.entry("mul", "*"),
            Map.entry("div", "/"),
            Map.entry("rem", "%"),
            Map.entry("concat", "++"),
            Map.entry("eq", "=="),
            Map.entry("ne", "!="),
            Map.entry("lt", "<"),
            Map.entry("le", "<="),
            Map.entry("gt", ">"),
            Map.entry("ge", ">="));

    private static final Map<String, Builtin> BY_NAME = new TreeMap<>();
    private static final Map<Signature, Builtin> BY_SIGNATURE = new HashMap<>();

    static {
        for (Class<?> rows : List.of(
                IntRows.class, FloatRows.class, BoolRows.class, StringRows.class, StateRows.class, WorldRows.class)) {
            for (Method method : rows.getDeclaredMethods()) {
                PrimitiveRow row = method.getAnnotation(PrimitiveRow.class);
                if (row != null) {
                    Builtin builtin = new Builtin(row, method);
                    BY_NAME.put(builtin.name, builtin);
                    BY_SIGNATURE.put(builtin.signature, builtin);
                }
            }
        }
    }

    // The rows that the syntax names, each at the type that it has if nothing says otherwise.
    public static final Builtin ADD = valueOf("add");
    public static final Builtin SUB = valueOf("sub");
    public static final Builtin MUL = valueOf("mul");
    public static final Builtin DIV = valueOf("div");
    public static final Builtin REM = valueOf("rem");
    public static final Builtin NEGATE = valueOf("negate");
    public static final Builtin CONCAT = valueOf("concat");
    public static final Builtin EQ = valueOf("eq");
    public static final Builtin NE = valueOf("ne");
    public static final Builtin LT = valueOf("lt");
    public static final Builtin LE = valueOf("le");
    public static final Builtin GT = valueOf("gt");
    public static final Builtin GE = valueOf("ge");
    public static final Builtin SHOW = valueOf("show");
    public static final Builtin PRINT = valueOf("print");
    public static final Builtin FAIL = valueOf("fail");

    private final String name;
    private final Effect effect;
    private final Method method;
    private final boolean takesContext;
    private final boolean takesSite;
    private final List<Type> inputs;
    private final Signature signature;

    private Builtin(PrimitiveRow row, Method method) {
        this.name = row.name();
        this.effect = row.effect();
        this.method = method;
        List<Class<?>> all = List.of(method.getParameterTypes());
        this.takesContext =
                List.of(Console.class, World.class, Cells.Maker.class).contains(all.get(0));
        this.takesSite = Lists.last(all) == int.class;
        TypeVar element = new TypeVar("A", Discipline.VALUE);
        this.inputs = Lists.map(
                all.subList(takesContext ? 1 : 0, all.size() - (takesSite ? 1 : 0)), type -> typeOf(type, element));
        String[] texts = row.inputs().split(" ", -1);
        List<Name> parameters = new ArrayList<>();
        for (Type input : inputs) {
            parameters.add(new Name(texts[parameters.size()], Side.PRODUCER, input));
        }
        if (effect != Effect.END) {
            parameters.add(Name.fresh(Side.CONSUMER, typeOf(method.getReturnType(), element)));
        }
        String text = name.substring(name.indexOf('.') + 1).split(":", -1)[0];
        this.signature = new Signature(text, effect == Effect.STATE ? List.of(element) : List.of(), parameters);
    }

    private static Type typeOf(Class<?> javaType, TypeVar element) {
        for (Primitive primitive : Primitive.values()) {
            if (primitive.javaType() == javaType) {
                return primitive.applied();
            }
        }
        if (javaType == void.class) {
            return Core.unit(Side.PRODUCER).applied();
        }
        if (javaType == Object.class) {
            return element.applied();
        }
        return Mutable.named(javaType.getSimpleName()).orElseThrow().applied(element.applied());
    }

    /** Every row, in the order of their names. */
    public static Collection<Builtin> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    public static Optional<Builtin> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** The prelude's row of a name, such as {@code add} or, as the grammar's operators have it, {@code ADD}. */
    public static Builtin valueOf(String name) {
        return named(name.toLowerCase(Locale.ROOT)).orElseThrow();
    }

    public static Optional<Builtin> of(Signature signature) {
        return Optional.ofNullable(BY_SIGNATURE.get(signature));
    }

    /** What follows {@code primitive} in a declaration of it. */
    public String name() {
        return name;
    }

    /** What a call calls it. Overloads share their text. */
    public String text() {
        return signature.text();
    }

    /** Whether every file can use it. Any other needs a declaration. */
    public boolean isPredeclared() {
        return name.indexOf('.') < 0;
    }

    public Optional<String> operator() {
        return isPredeclared() ? Optional.ofNullable(OPERATORS.get(text())) : Optional.empty();
    }

    /** Whether a call reaches it only through {@link #overloads} of another. */
    public boolean isOverload() {
        return name.indexOf(':') >= 0;
    }

    /** Whether it is what {@code -a} means. Source has no name for it. */
    public boolean isNegation() {
        return isPredeclared() && text().equals(NEGATE.text());
    }

    /** The rows that a call of this one may mean, itself first. The type of the first input tells them apart. */
    public List<Builtin> overloads() {
        List<Builtin> rows = new ArrayList<>(List.of(this));
        for (Primitive type : Primitive.values()) {
            named(name + ":" + type.text()).ifPresent(rows::add);
        }
        return rows;
    }

    /** The overload whose first input has the given type. */
    public Optional<Builtin> at(Primitive operand) {
        return overloads().stream()
                .filter(row -> row.input(0).equals(Optional.of(operand)))
                .findFirst();
    }

    public Signature signature() {
        return signature;
    }

    public Effect effect() {
        return effect;
    }

    public List<Type> inputs() {
        return inputs;
    }

    /** The type of an input, if it has literals. */
    public Optional<Primitive> input(int index) {
        return index < inputs.size() ? Primitive.of(inputs.get(index)) : Optional.empty();
    }

    /** The type of the result; empty if it ends the run. */
    public Optional<Type> result() {
        return effect == Effect.END
                ? Optional.empty()
                : Optional.of(Lists.last(signature.parameters()).type());
    }

    /** Whether the result is {@code ()}, which the method leaves to its caller. */
    public boolean givesUnit() {
        return effect != Effect.END && method.getReturnType() == void.class;
    }

    public boolean canFail() {
        return takesSite;
    }

    public Method method() {
        return method;
    }

    /** Whether the values are literals of the input types. */
    public boolean accepts(List<Object> values) {
        for (int i = 0; i < inputs.size(); i++) {
            if (input(i).isEmpty() || !input(i).get().holds(values.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The result that the values alone decide. Empty if they do not fit, or the call would have an effect or fail. */
    public Optional<Object> compute(List<Object> values) {
        try {
            return effect.isFunctional() && accepts(values) ? Optional.of(apply(null, values)) : Optional.empty();
        } catch (Ending failure) {
            return Optional.empty();
        }
    }

    /** Runs the method on what the row acts on, if anything. A failure is an {@link Ending}, and {@code ()} is null. */
    public Object apply(Object context, List<Object> values) {
        List<Object> arguments = new ArrayList<>(values);
        if (takesContext) {
            arguments.add(0, context);
        }
        if (takesSite) {
            arguments.add(Ending.NOWHERE);
        }
        try {
            return method.invoke(null, arguments.toArray());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
