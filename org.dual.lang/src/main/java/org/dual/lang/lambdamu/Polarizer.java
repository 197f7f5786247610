package org.dual.lang.lambdamu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;

/** Compiles focused λμμ̃ into {@code ->}, sums and shifts. */
public final class Polarizer extends Renamer {
    /**
     * A compiled program, with flat patterns.
     *
     * @param parts the names that stand for parts of the paper's nested patterns
     */
    public record Result(Program program, Set<Name> parts) {
        /** The source text, with patterns nested where the paper nests them. */
        public String text() {
            return Printer.program(program, parts);
        }
    }

    private final Discipline strategy;
    private final Shifts shifts;
    private final boolean untyped;
    private final Map<Type, Type> translated = new HashMap<>();
    private final Map<Signature, Signature> signatures = new HashMap<>();
    private final Set<Name> parts = new HashSet<>();

    private Polarizer(Discipline strategy, Shifts shifts, boolean untyped) {
        this.untyped = untyped;
        this.strategy = strategy;
        this.shifts = shifts;
    }

    /** The compiled program: typed if the source has simple types, and otherwise untyped. */
    public static Result of(Program focused, Discipline strategy, Shifts shifts) {
        shifts.objectionTo(strategy).ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
        Program source = PrincipalTypes.infer(focused, strategy).orElse(focused);
        Polarizer polarizer = new Polarizer(strategy, shifts, source.untyped());
        Program target =
                new Program(List.of(), Lists.map(source.definitions(), polarizer::definition), source.untyped());
        return new Result(target, shifts == Shifts.TWO ? Set.of() : polarizer.parts);
    }

    private Definition definition(Definition definition) {
        return new Definition(signature(definition.signature()), command(definition.body()));
    }

    private Signature signature(Signature signature) {
        return signatures.computeIfAbsent(
                signature,
                old -> new Signature(old.text(), old.typeParameters(), Lists.map(old.parameters(), this::rebind)));
    }

    private Name rebind(Name old) {
        Name name = binder(old);
        replace(old, name);
        return name;
    }

    @Override
    protected Command call(Command.Call call) {
        List<Type> typeArguments = Lists.map(call.typeArguments(), this::type);
        return new Command.Call(signature(call.callee()), typeArguments, terms(call.arguments()), call.origin());
    }

    @Override
    public Type type(Type type) {
        Type result = translated.get(type);
        if (result == null) {
            result = Types.headOf(type, Connective.class)
                    .map(connective -> shifted(shifts.outer(connective.side(), strategy), polarized(connective, type)))
                    .orElse(type);
            translated.put(type, result);
        }
        return result;
    }

    /** The translation of a function or sum type, short of its outer shift. */
    private Type polarized(Connective connective, Type type) {
        List<Type> arguments = new ArrayList<>();
        for (Xtor xtor : connective.xtors()) {
            for (int i = 0; i < xtor.fields().size(); i++) {
                Type argument = connective.argumentsIn(type).get(Connectives.argumentOf(xtor, i));
                arguments.add(shifted(shifts.inner(xtor.fields().get(i).side(), strategy), type(argument)));
            }
        }
        return applied(Connectives.polarized(connective), arguments);
    }

    private Type shifted(Optional<Connective> shift, Type type) {
        return shift.map(connective -> shifted(connective, type)).orElse(type);
    }

    private Type shifted(Connective shift, Type type) {
        return applied(shift, List.of(type));
    }

    private Type applied(Connective connective, List<Type> arguments) {
        return untyped ? Erased.of(connective.discipline()) : connective.applied(arguments);
    }

    @Override
    protected Term structure(Term.Structure structure) {
        Connective connective = structure.xtor().owner();
        List<Term> arguments = new ArrayList<>();
        for (Term argument : terms(structure.arguments())) {
            arguments.add(shifts.inner(argument.side(), strategy)
                    .map(shift -> through(shift, argument))
                    .orElse(argument));
        }
        Type type = polarized(connective, structure.type());
        return outermost(connective, new Term.Structure(polarized(structure.xtor()), type, List.of(), arguments));
    }

    @Override
    protected Term match(Term.Match match) {
        Connective connective = match.branches().get(0).xtor().owner();
        List<Branch> branches = Lists.map(match.branches(), this::branch);
        return outermost(connective, new Term.Match(match.side(), polarized(connective, match.type()), branches));
    }

    @Override
    protected Branch branch(Branch old) {
        Branch branch = super.branch(old);
        List<Name> binders = new ArrayList<>(branch.binders());
        Command body = branch.body();
        for (int i = binders.size() - 1; i >= 0; i--) {
            Name inner = binders.get(i);
            Connective shift = shifts.inner(inner.side(), strategy).orElse(null);
            if (shift != null) {
                Name outer = new Name(inner.side().pick("y", "b"), inner.side(), shifted(shift, inner.type()));
                body = Command.Cut.of(outer, opening(shift, inner, body), body.origin());
                binders.set(i, outer);
                parts.add(outer);
            }
        }
        return new Branch(polarized(branch.xtor()), List.of(), binders, body);
    }

    private static Xtor polarized(Xtor xtor) {
        return Connectives.polarized(xtor.owner()).xtor(xtor.index());
    }

    private Term outermost(Connective connective, Term term) {
        return shifts.outer(connective.side(), strategy)
                .map(shift -> through(shift, term))
                .orElse(term);
    }

    /** A term at the shift of its type: inside the shift's xtor on its side, and inside a match on the other. */
    private Term through(Connective shift, Term term) {
        if (term.side() == shift.side()) {
            return new Term.Structure(shift.xtor(0), shifted(shift, term.type()), List.of(), List.of(term));
        }
        Name content = new Name(shift.side().pick("z", "g"), shift.side(), term.type());
        parts.add(content);
        return opening(shift, content, Command.Cut.of(content, term, Origin.NONE));
    }

    private Term opening(Connective shift, Name content, Command body) {
        Branch branch = new Branch(shift.xtor(0), List.of(), List.of(content), body);
        return new Term.Match(shift.side().flip(), shifted(shift, content.type()), List.of(branch));
    }
}
