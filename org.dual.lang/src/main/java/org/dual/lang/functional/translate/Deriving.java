package org.dual.lang.functional.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.source.Origin;
import org.dual.lang.transform.Patterns;

/**
 * Writes an operation that follows the shape of a type, as one definition for each data type and each sort of pair. The
 * definition takes the operation at each type parameter as a function, so a type may recur at other arguments.
 */
abstract class Deriving {
    /** The operation at each type variable of a derived definition. */
    record Known(Map<TypeVar, Name> operations) {
        static final Known NOTHING = new Known(Map.of());
    }

    private final Map<List<Object>, Signature> signatures = new HashMap<>();
    private final List<Definition> definitions = new ArrayList<>();

    Deriving() {}

    /** One that goes on from another, and whose own definitions are only those that the other lacks. */
    Deriving(Deriving earlier) {
        signatures.putAll(earlier.signatures);
    }

    /** The parameters of the operation at a type, with the result last. */
    abstract List<Name> parameters(Type type);

    abstract Command atPrimitive(Primitive type, List<Term> arguments, Origin origin);

    /** At a type that has no constructors to follow. */
    abstract Command atOpaque(Type type, List<Term> arguments, Origin origin);

    /** The body of the definition that has a name such as {@code write} before that of the type. */
    abstract Command body(String verb, Type type, Known known, List<Name> parameters);

    List<Definition> definitions() {
        return List.copyOf(definitions);
    }

    /** The operation at a type. */
    final Command at(String verb, Type type, Known known, List<Term> arguments, Origin origin) {
        Type.Apply exposed = (Type.Apply) Types.expose(type);
        Head head = exposed.head();
        if (head instanceof Primitive primitive) {
            return atPrimitive(primitive, arguments, origin);
        }
        if (head instanceof TypeVar variable && known.operations().containsKey(variable)) {
            Term stack = Shifting.stack(Lists.withoutLast(arguments), Lists.last(arguments));
            return new Command.Cut(known.operations().get(variable), stack, origin);
        }
        if (!(head instanceof Connective data && isData(data))) {
            return atOpaque(type, arguments, origin);
        }
        List<Holding> parts = Lists.map(exposed.arguments(), Holding::of);
        List<Type> contents = data == TypeTable.PAIR ? Lists.map(parts, Holding::content) : exposed.arguments();
        List<Discipline> strategies = data == TypeTable.PAIR ? Lists.map(parts, Holding::strategy) : List.of();
        List<Term> operations = Lists.map(contents, content -> asFunction(content, known));
        return new Command.Call(
                signature(verb, data, strategies), contents, Lists.concat(operations, arguments), origin);
    }

    /** The verb of the operation itself. Any other names a helper of it. */
    abstract String verb();

    static boolean isData(Connective connective) {
        return connective == TypeTable.PAIR
                || (TypeTable.isFunctional(connective) && connective.side() == Side.PRODUCER);
    }

    private Term asFunction(Type type, Known known) {
        Optional<Name> given = Types.headOf(type, TypeVar.class).map(known.operations()::get);
        if (given.isPresent()) {
            return given.get();
        }
        List<Name> parameters = parameters(type);
        Pattern stack =
                Shifting.stack(Lists.map(Lists.withoutLast(parameters), Pattern.Bind::new), Lists.last(parameters));
        Pattern.Clause clause =
                new Pattern.Clause(stack, at(verb(), type, known, List.copyOf(parameters), Origin.NONE));
        return Patterns.flatten(Side.PRODUCER, functionType(type), List.of(clause), verb(), Origin.NONE)
                .term();
    }

    private Type functionType(Type type) {
        List<Type> types = Lists.map(parameters(type), Name::type);
        return TypeTable.bareFunction(Lists.withoutLast(types), Lists.last(types));
    }

    private Signature signature(String verb, Connective data, List<Discipline> strategies) {
        List<Object> key = List.of(verb, data, strategies);
        if (signatures.containsKey(key)) {
            return signatures.get(key);
        }
        List<TypeVar> variables = Lists.map(data.parameters(), TypeVar::fresh);
        Type type = strategies.isEmpty()
                ? data.applied(Types.variables(variables))
                : TypeTable.pair(
                        TypeTable.place(strategies.get(0), variables.get(0).applied()),
                        TypeTable.place(strategies.get(1), variables.get(1).applied()));
        Map<TypeVar, Name> operations = new LinkedHashMap<>();
        for (TypeVar variable : variables) {
            operations.put(
                    variable, new Name(verb() + variable.text(), Side.PRODUCER, functionType(variable.applied())));
        }
        List<Name> parameters = parameters(type);
        String noun = data == TypeTable.PAIR ? "Pair" : data == TypeTable.UNIT ? "Unit" : data.text();
        Signature signature =
                new Signature(verb + noun, variables, Lists.concat(List.copyOf(operations.values()), parameters), true);
        signatures.put(key, signature);
        definitions.add(new Definition(signature, body(verb, type, new Known(operations), parameters)));
        return signature;
    }

    /** A match with a branch for each constructor of a name's type. */
    static Command cases(Name subject, BiFunction<Xtor, List<Name>, Command> body) {
        Connective data = Types.headOf(subject.type(), Connective.class).orElseThrow();
        List<Branch> branches = Lists.map(data.xtors(), xtor -> {
            List<TypeVar> hidden = Lists.map(xtor.hidden(), TypeVar::fresh);
            List<Name> fields = Lists.map(
                    xtor.fieldsAt(subject.type(), Types.variables(hidden)),
                    field -> new Name(field.side().pick(subject.text(), "k"), field.side(), field.type()));
            return new Branch(xtor, hidden, fields, body.apply(xtor, fields));
        });
        return new Command.Cut(subject, new Term.Match(Side.CONSUMER, subject.type(), branches), Origin.NONE);
    }
}
