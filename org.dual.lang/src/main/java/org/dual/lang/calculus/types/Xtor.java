package org.dual.lang.calculus.types;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dual.lang.calculus.Lists;

/** A constructor or a destructor. Its fields are in the order in which they were written. */
public final class Xtor {
    /** An input (a producer) or an output (a consumer). */
    public record Field(Side side, Type type) {}

    private final Connective owner;
    private final int index;
    private final String text;
    private final List<TypeVar> hidden;
    private final List<Field> fields;
    private final List<Integer> paperOrder;

    Xtor(Connective owner, int index, String text, List<TypeVar> hidden, List<Field> fields) {
        this.owner = owner;
        this.index = index;
        this.text = text;
        this.hidden = List.copyOf(hidden);
        this.fields = List.copyOf(fields);
        this.paperOrder = IntStream.range(0, fields.size())
                .boxed()
                .sorted(Comparator.comparing(i -> fields.get(i).side() == owner.side()))
                .toList();
    }

    public Connective owner() {
        return owner;
    }

    public int index() {
        return index;
    }

    public String text() {
        return text;
    }

    public Side side() {
        return owner.side();
    }

    public List<TypeVar> hidden() {
        return hidden;
    }

    public List<Field> fields() {
        return fields;
    }

    /** The fields of a structure of the given type. */
    public List<Field> fieldsAt(Type type, List<Type> hiddenTypes) {
        return fieldsWith(owner.argumentsIn(type), hiddenTypes);
    }

    public List<Field> fieldsWith(List<Type> ownerArguments, List<Type> hiddenTypes) {
        if (owner.parameters().isEmpty() && hidden.isEmpty()) {
            return fields;
        }
        TypeSubstitution substitution = TypeSubstitution.of(
                Lists.concat(owner.parameters(), hidden), Lists.concat(ownerArguments, hiddenTypes));
        return Lists.map(fields, field -> new Field(field.side(), substitution.apply(field.type())));
    }

    /** Field positions as the paper orders them: those of the opposite side first. */
    public List<Integer> paperOrder() {
        return paperOrder;
    }

    @Override
    public String toString() {
        return text;
    }
}
