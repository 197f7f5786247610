package org.dual.lang.calculus.types;

import java.util.List;
import org.dual.lang.calculus.Budget;

/** An abbreviation. It is unfolded only on demand, so that nested ones stay small. */
public final class Alias implements DeclaredType {
    private final String text;
    private final List<TypeVar> parameters;
    private final Type body;
    private final Kind kind;

    public Alias(String text, List<TypeVar> parameters, Type body) {
        this.text = text;
        this.parameters = List.copyOf(parameters);
        this.body = body;
        this.kind = Kind.of(parameters, body.kind());
    }

    public Type body() {
        return body;
    }

    public Type unfold(List<Type> arguments) {
        return unfold(arguments, Budget.forTypes());
    }

    public Type unfold(List<Type> arguments, Budget budget) {
        return Types.apply(Types.lambda(parameters, body), arguments, budget);
    }

    @Override
    public List<TypeVar> parameters() {
        return parameters;
    }

    @Override
    public List<Type> components() {
        return List.of(body);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Kind kind() {
        return kind;
    }
}
