package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;

/**
 * The dual of a program: producers and consumers, data and codata, and the disciplines change places. It takes the
 * mirror image of each step, so it prints the same lines.
 *
 * <p>Literals and built-ins have no mirror image. A primitive type P becomes {@code not P}, a literal is thrown, and
 * each built-in is reached through a definition that catches its inputs and throws its result. An array
 * holds the consumers that its elements have become.
 */
public final class Dualizer {
    private static final Xtor THROW = Core.negation(Side.CONSUMER).xtor(0);
    private static final Xtor CONT = Core.negation(Side.PRODUCER).xtor(0);

    private final DualTypes types;
    private final Map<Name, Name> names = new HashMap<>();
    private final Map<Signature, Signature> signatures = new HashMap<>();
    private final Map<Builtin, Definition> adapters = new TreeMap<>(Comparator.comparing(Builtin::name));

    private Dualizer(Program program) {
        types = new DualTypes(program.types());
    }

    /** The dual of a program with flat patterns. It is focused, or core, if the program is. */
    public static Program of(Program program) {
        Dualizer dualizer = new Dualizer(program);
        List<Definition> definitions = Lists.map(
                program.definitions(),
                old -> new Definition(dualizer.signature(old.signature()), dualizer.command(old.body())));
        return new Program(
                dualizer.types.declarations(),
                Lists.concat(definitions, List.copyOf(dualizer.adapters.values())),
                program.untyped());
    }

    private Signature signature(Signature signature) {
        return signatures.computeIfAbsent(
                signature,
                old -> new Signature(
                        old.text(),
                        types.variables(old.typeParameters()),
                        Lists.map(old.parameters(), this::name),
                        old.isGenerated()));
    }

    private Name name(Name name) {
        return names.computeIfAbsent(
                name, old -> new Name(old.text(), old.side().flip(), types.of(old.type())));
    }

    private Command command(Command command) {
        if (command instanceof Command.Cut cut) {
            return new Command.Cut(term(cut.consumer()), term(cut.producer()), cut.origin());
        }
        if (command instanceof Command.Call call) {
            Signature callee = Builtin.of(call.callee())
                    .map(builtin ->
                            adapters.computeIfAbsent(builtin, this::adapter).signature())
                    .orElseGet(() -> signature(call.callee()));
            List<Type> typeArguments = Lists.map(call.typeArguments(), types::of);
            return new Command.Call(callee, typeArguments, Lists.map(call.arguments(), this::term), call.origin());
        }
        Command.If test = (Command.If) command;
        Name truth = new Name("b", Side.PRODUCER, Primitive.BOOL.applied());
        Command choice = new Command.If(truth, command(test.whenTrue()), command(test.whenFalse()), test.origin());
        return catching(truth, term(test.condition()), choice);
    }

    private Term term(Term term) {
        if (term instanceof Name name) {
            return name(name);
        }
        if (term instanceof Term.Mu mu) {
            return new Term.Mu(name(mu.binder()), command(mu.body()));
        }
        if (term instanceof Term.Match match) {
            return new Term.Match(
                    match.side().flip(), types.of(match.type()), Lists.map(match.branches(), this::branch));
        }
        if (term instanceof Term.Structure structure) {
            return new Term.Structure(
                    types.of(structure.xtor()),
                    types.of(structure.type()),
                    Lists.map(structure.hidden(), types::of),
                    DualTypes.inDualOrder(structure.xtor().owner(), Lists.map(structure.arguments(), this::term)));
        }
        return thrown(term);
    }

    private Branch branch(Branch branch) {
        return new Branch(
                types.of(branch.xtor()),
                types.variables(branch.hidden()),
                DualTypes.inDualOrder(branch.xtor().owner(), Lists.map(branch.binders(), this::name)),
                command(branch.body()));
    }

    /** {@code def co_show(out a, k) = <cocase { throw(x) => show(x, mu~ r. <k || throw(r)>) } || a>}, and the like. */
    private Definition adapter(Builtin builtin) {
        Signature row = builtin.signature();
        List<TypeVar> variables = types.variables(row.typeParameters());
        List<Type> held = Lists.map(variables, variable -> CONT.owner().applied(variable.applied()));
        TypeSubstitution instance = TypeSubstitution.of(row.typeParameters(), held);
        List<Name> parameters = Lists.map(row.parameters(), this::name);
        List<Term> arguments = new ArrayList<>();
        for (Type input : builtin.inputs()) {
            int at = arguments.size();
            arguments.add(
                    isElement(input)
                            ? new Term.Structure(CONT, held.get(0), List.of(), List.of(parameters.get(at)))
                            : new Name(List.of("x", "y", "z").get(at), Side.PRODUCER, instance.apply(input)));
        }
        builtin.result()
                .ifPresent(result -> arguments.add(answering(builtin, instance.apply(result), Lists.last(parameters))));
        Command body = new Command.Call(row, held, arguments, Origin.NONE);
        for (int i = builtin.inputs().size() - 1; i >= 0; i--) {
            body = arguments.get(i) instanceof Name input ? catching(input, parameters.get(i), body) : body;
        }
        return new Definition(new Signature("co_" + builtin.text(), variables, parameters, true), body);
    }

    private static boolean isElement(Type type) {
        return Types.headOf(type, TypeVar.class).isPresent();
    }

    /** The consumer that hands the mirror image of a row's result to the adapter's last parameter. */
    private static Term answering(Builtin builtin, Type type, Name last) {
        if (isElement(builtin.result().orElseThrow())) {
            Name element = new Name("e", Side.CONSUMER, last.type());
            Branch branch = new Branch(CONT, List.of(), List.of(element), new Command.Cut(last, element, Origin.NONE));
            return new Term.Match(Side.CONSUMER, type, List.of(branch));
        }
        Name result = new Name(builtin.givesUnit() ? Name.WILDCARD : "r", Side.PRODUCER, type);
        Connective bottom = Core.unit(Side.CONSUMER);
        Term answer = builtin.givesUnit()
                ? new Term.Structure(bottom.xtor(0), bottom.applied(), List.of(), List.of())
                : thrown(result);
        return new Term.Mu(result, Command.Cut.of(last, answer, Origin.NONE));
    }

    private static Term thrown(Term primitive) {
        return new Term.Structure(THROW, THROW.owner().applied(primitive.type()), List.of(), List.of(primitive));
    }

    /** {@code <cocase { throw(primitive) => body } || thrower>}. */
    private static Command catching(Name primitive, Term thrower, Command body) {
        Branch branch = new Branch(THROW, List.of(), List.of(primitive), body);
        Term catcher = new Term.Match(Side.PRODUCER, THROW.owner().applied(primitive.type()), List.of(branch));
        return Command.Cut.of(catcher, thrower, body.origin());
    }
}
