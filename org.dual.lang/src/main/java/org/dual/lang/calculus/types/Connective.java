package org.dual.lang.calculus.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dual.lang.calculus.Lists;

/** A data or codata type. Its xtors are added after it is made, since they may mention it. */
public final class Connective implements DeclaredType {
    private final String text;
    private final Side side;
    private final List<TypeVar> parameters;
    private final Discipline discipline;
    private final Kind kind;
    private final List<Xtor> xtors = new ArrayList<>();

    public Connective(String text, Side side, List<TypeVar> parameters, Discipline discipline) {
        this.text = text;
        this.side = side;
        this.parameters = List.copyOf(parameters);
        this.discipline = discipline;
        this.kind = Kind.of(parameters, discipline);
    }

    public Xtor addXtor(String name, List<TypeVar> hidden, List<Xtor.Field> fields) {
        Xtor xtor = new Xtor(this, xtors.size(), name, hidden, fields);
        xtors.add(xtor);
        return xtor;
    }

    /** The side on which its structures stand: producers for data, consumers for codata. */
    public Side side() {
        return side;
    }

    public Discipline discipline() {
        return discipline;
    }

    public List<Xtor> xtors() {
        return Collections.unmodifiableList(xtors);
    }

    public Xtor xtor(int index) {
        return xtors.get(index);
    }

    /** This connective's arguments in a type. Untyped code may offer any type, and gets erased ones. */
    public List<Type> argumentsIn(Type type) {
        return Types.expose(type) instanceof Type.Apply apply && apply.head() == this
                ? apply.arguments()
                : Lists.map(parameters, parameter -> Erased.of(parameter.kind()));
    }

    @Override
    public List<TypeVar> parameters() {
        return parameters;
    }

    @Override
    public List<Type> components() {
        return xtors.stream()
                .flatMap(xtor -> xtor.fields().stream())
                .map(Xtor.Field::type)
                .toList();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String toString() {
        return text;
    }
}
