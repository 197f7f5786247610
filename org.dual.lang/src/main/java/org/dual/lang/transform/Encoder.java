package org.dual.lang.transform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.source.Origin;

/** Compiles System CD into System D: focuses a program, and expresses its declared types by the core connectives. */
public final class Encoder extends Renamer {
    private final TypeEncoder types;
    private final Map<Signature, Signature> signatures = new HashMap<>();
    private Origin origin = Origin.NONE;

    private Encoder(TypeEncoder types) {
        this.types = types;
    }

    /** The paper's encoding: focused, with flat patterns, and with no declared types but named shifts. */
    public static Program of(Program program) {
        return of(program, Encoding::of);
    }

    /** The encoding under another scheme. */
    public static Program of(Program program, Function<Connective, Encoding> scheme) {
        Encoder encoder = new Encoder(new TypeEncoder(scheme));
        List<Definition> definitions = Lists.map(Focus.of(program).definitions(), encoder::definition);
        return new Program(encoder.types.declarations(program.types()), definitions, program.untyped());
    }

    private Definition definition(Definition definition) {
        Signature encoded = signature(definition.signature());
        for (int i = 0; i < encoded.parameters().size(); i++) {
            replace(
                    definition.signature().parameters().get(i),
                    encoded.parameters().get(i));
        }
        return new Definition(encoded, command(definition.body()));
    }

    private Signature signature(Signature source) {
        if (Builtin.of(source).isPresent()) {
            return source;
        }
        return signatures.computeIfAbsent(source, unused -> {
            List<Name> parameters = Lists.map(source.parameters(), name -> name.retyped(types.type(name.type())));
            return new Signature(source.text(), source.typeParameters(), parameters, source.isGenerated());
        });
    }

    @Override
    public Type type(Type type) {
        return super.type(types.type(type));
    }

    @Override
    public Command command(Command command) {
        Origin outer = origin;
        origin = command.origin();
        Command encoded = super.command(command);
        origin = outer;
        return encoded;
    }

    @Override
    protected Command call(Command.Call call) {
        List<Type> typeArguments = Lists.map(call.typeArguments(), this::type);
        return new Command.Call(signature(call.callee()), typeArguments, terms(call.arguments()), call.origin());
    }

    @Override
    protected Term structure(Term.Structure structure) {
        Connective owner = structure.xtor().owner();
        if (Core.contains(owner)) {
            return super.structure(structure);
        }
        List<Type> hidden = Lists.map(structure.hidden(), this::type);
        return types.encoding(owner)
                .template(structure.xtor())
                .structure(typeAs(owner, structure.type()), hidden, terms(structure.arguments()));
    }

    @Override
    protected Term match(Term.Match match) {
        Optional<Connective> owner = match.branches().isEmpty()
                ? Types.headOf(match.type(), Connective.class)
                        .filter(found -> found.xtors().isEmpty())
                : Optional.of(match.branches().get(0).xtor().owner());
        if (owner.isEmpty() || Core.contains(owner.get())) {
            return super.match(match);
        }
        List<Branch> branches = Lists.map(match.branches(), this::branch);
        return new EncodedMatch(types.encoding(owner.get()), match.side(), branches, origin)
                .at(typeAs(owner.get(), match.type()));
    }

    /** The encoded type of a structure or a match. Untyped code has only an erased one, which tells no shape. */
    private Type typeAs(Connective owner, Type type) {
        boolean told = Types.headOf(type, Connective.class).equals(Optional.of(owner));
        return type(told ? type : owner.applied(owner.argumentsIn(type)));
    }
}
