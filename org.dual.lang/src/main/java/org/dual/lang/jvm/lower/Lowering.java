package org.dual.lang.jvm.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Routine;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Origin;

/**
 * Translates the two-sided calculus into one-sided continuation-passing style. At each discipline the computing side
 * becomes data and the other side becomes closures, so by-name is by-value and co-need is need, read from the other
 * side. A match on the computing side is a closure too, and its structures become closures that enter it.
 */
public final class Lowering {
    private final Map<Signature, Command> bodies;
    private final Map<Signature, Routine> routines = new HashMap<>();
    private final Deque<Signature> unlowered = new ArrayDeque<>();
    private final Packing shapes = new Packing();
    private final Map<Name, Var> variables = new HashMap<>();

    private final boolean coneedByValue;

    private Lowering(Program program, boolean coneedByValue) {
        this.coneedByValue = coneedByValue;
        this.bodies = program.bodies();
    }

    /**
     * A routine without parameters that calls the entry.
     *
     * @param arguments literals, and names that stay free unless {@code inputs} has them
     */
    public static Routine of(
            Program program,
            Signature entry,
            List<Term> arguments,
            Map<Name, Value.Argument> inputs,
            boolean coneedByValue) {
        Lowering lowering = new Lowering(program, coneedByValue);
        List<Binding> out = new ArrayList<>();
        for (Term argument : arguments) {
            if (argument instanceof Name name) {
                Var given = inputs.containsKey(name) ? Packing.bind(inputs.get(name), out) : lowering.free(name, out);
                lowering.variables.put(name, given);
            }
        }
        Routine start = new Routine("start", false);
        Exit call = lowering.call(new Command.Call(entry, List.of(), arguments, Origin.NONE), out);
        start.define(Scope.of(new Block(out, call)));
        while (!lowering.unlowered.isEmpty()) {
            Cancellation.check();
            Signature next = lowering.unlowered.poll();
            Scope scope = lowering.scope(next.parameters(), lowering.bodies.get(next));
            lowering.routines.get(next).define(Packing.unpack(lowering.shapes.tags(next), scope));
        }
        return start;
    }

    private Var free(Name name, List<Binding> out) {
        Value free = new Value.FreeName(name.text(), name.side() == Side.CONSUMER);
        if (computes(name)) {
            return share(name, Packing.bind(free, out), out);
        }
        List<Binding> inner = new ArrayList<>();
        Var given = new Var(!isConsumer(name));
        Exit end = new Exit.Jump(Packing.bind(free, inner), List.of(given), Optional.of(Origin.NONE));
        return lambda(name, given, new Block(inner, end), out);
    }

    private Discipline runAs(Discipline discipline) {
        return coneedByValue && discipline == Discipline.CONEED ? Discipline.VALUE : discipline;
    }

    private boolean computes(Term term) {
        return term.side() == runAs(term.discipline()).computingSide();
    }

    /** Co-need is read from the other side, like everything else about it. */
    private boolean isConsumer(Term term) {
        return (term.side() == Side.CONSUMER) != (runAs(term.discipline()) == Discipline.CONEED);
    }

    private Var lambda(Term source, Var parameter, Block body, List<Binding> out) {
        return Var.bind(isConsumer(source), new Value.Lambda(new Scope(List.of(parameter), body)), out);
    }

    private Var share(Term source, Var value, List<Binding> out) {
        return runAs(source.discipline()).isShared() ? Packing.bind(new Value.Ready(value), out) : value;
    }

    private Scope scope(List<Name> binders, Command body) {
        List<Var> parameters = Lists.map(binders, binder -> new Var(isConsumer(binder)));
        List<Binding> out = new ArrayList<>();
        Exit exit = under(binders, parameters, body, out);
        return new Scope(parameters, new Block(out, exit));
    }

    private Exit under(List<Name> binders, List<Var> meanings, Command body, List<Binding> out) {
        Var[] hidden = new Var[binders.size()];
        for (int i = 0; i < hidden.length; i++) {
            hidden[i] = variables.put(binders.get(i), meanings.get(i));
        }
        Exit exit = command(body, out);
        for (int i = hidden.length - 1; i >= 0; i--) {
            variables.put(binders.get(i), hidden[i]);
        }
        return exit;
    }

    private Exit enter(Term.Mu mu, Var meaning, List<Binding> out) {
        return under(List.of(mu.binder()), List.of(meaning), mu.body(), out);
    }

    private Exit command(Command command, List<Binding> out) {
        if (command instanceof Command.Cut cut) {
            return cut(cut, out);
        }
        if (command instanceof Command.If test) {
            return new Exit.If(
                    value(test.condition(), test.origin(), out),
                    scope(List.of(), test.whenTrue()).body(),
                    scope(List.of(), test.whenFalse()).body(),
                    test.origin());
        }
        return call((Command.Call) command, out);
    }

    private Exit cut(Command.Cut cut, List<Binding> out) {
        Discipline discipline = runAs(cut.discipline());
        Term computed = cut.term(discipline.computingSide());
        Term waiting = cut.term(discipline.computingSide().flip());
        if (waiting instanceof Term.Mu binding && (discipline.isShared() || !(computed instanceof Term.Mu))) {
            return enter(binding, argument(computed, cut.origin(), out), out);
        }
        Var continuation = continuation(waiting, cut.origin(), out);
        if (computed instanceof Term.Mu computation) {
            return enter(computation, continuation, out);
        }
        if (discipline.isShared() && computed instanceof Name name) {
            return new Exit.Force(variables.get(name), continuation);
        }
        return new Exit.Jump(continuation, List.of(value(computed, cut.origin(), out)));
    }

    private Exit call(Command.Call call, List<Binding> out) {
        List<Var> arguments = Lists.map(call.arguments(), argument -> argument(argument, call.origin(), out));
        Builtin builtin = Builtin.of(call.callee()).orElse(null);
        if (builtin == null) {
            return new Exit.Call(routine(call.callee()), Packing.pack(shapes.tags(call.callee()), arguments, out));
        }
        if (builtin.result().isEmpty()) {
            return new Exit.Fail(builtin, arguments.get(0), call.origin());
        }
        Var result = Packing.bind(new Value.Operation(builtin, Lists.withoutLast(arguments), call.origin()), out);
        if (builtin.givesUnit()) {
            Tag unit = shapes.tags(Core.unit(Side.PRODUCER).xtor(0)).get(0);
            result = Packing.bind(new Value.Construct(unit, List.of()), out);
        }
        return new Exit.Jump(Lists.last(arguments), List.of(result));
    }

    private Routine routine(Signature signature) {
        Routine routine = routines.get(signature);
        if (routine == null) {
            boolean generic = !signature.typeParameters().isEmpty();
            for (Name parameter : signature.parameters()) {
                generic |= !isConsumer(parameter) && runAs(parameter.discipline()) == Discipline.NAME;
                generic |= !isConsumer(parameter)
                        && Types.headOf(parameter.type(), Connective.class).orElse(null)
                                == Family.TO_POS.at(Discipline.NAME);
            }
            routine = new Routine(signature.text(), generic);
            routines.put(signature, routine);
            unlowered.add(signature);
        }
        return routine;
    }

    /** A term as it is bound to a name. */
    private Var argument(Term term, Origin origin, List<Binding> out) {
        if (term instanceof Name name) {
            return variables.get(name);
        }
        if (!computes(term)) {
            return continuation(term, origin, out);
        }
        if (term instanceof Term.Mu mu && runAs(term.discipline()).isShared()) {
            return Packing.bind(new Value.Delay(scope(List.of(mu.binder()), mu.body())), out);
        }
        return share(term, value(term, origin, out), out);
    }

    /** A normal form of the computing side. */
    private Var value(Term term, Origin origin, List<Binding> out) {
        if (term instanceof Name name) {
            return variables.get(name);
        }
        if (term instanceof Term.Literal literal) {
            return Var.constant(literal.value());
        }
        if (term instanceof Term.Structure structure) {
            return construct(structure, origin, out);
        }
        if (term instanceof Term.Match match) {
            return match(match, origin, out);
        }
        throw new IllegalArgumentException("the program is not focused");
    }

    /** A term of the other side, which waits for a normal form. */
    private Var continuation(Term term, Origin origin, List<Binding> out) {
        if (term instanceof Name name) {
            return variables.get(name);
        }
        if (term instanceof Term.Match match) {
            return match(match, origin, out);
        }
        Var given = new Var(!isConsumer(term));
        List<Binding> inner = new ArrayList<>();
        Exit exit = term instanceof Term.Mu mu
                ? enter(mu, share(term, given, inner), inner)
                : new Exit.Jump(given, List.of(value(term, origin, inner)), Optional.of(origin));
        return lambda(term, given, new Block(inner, exit), out);
    }

    private Var construct(Term.Structure structure, Origin origin, List<Binding> out) {
        List<Var> fields = Lists.map(structure.arguments(), argument -> argument(argument, origin, out));
        List<Tag> tags = shapes.tags(structure.xtor());
        return Var.bind(isConsumer(structure), new Value.Construct(tags.get(0), Packing.pack(tags, fields, out)), out);
    }

    private Var match(Term.Match match, Origin origin, List<Binding> out) {
        List<Tag> tags = new ArrayList<>();
        List<Scope> arms = new ArrayList<>();
        for (Branch branch : match.branches()) {
            List<Tag> nested = shapes.tags(branch.xtor());
            tags.add(nested.get(0));
            arms.add(Packing.unpack(nested, scope(branch.binders(), branch.body())));
        }
        Var subject = new Var(!isConsumer(match));
        return lambda(match, subject, Block.of(new Exit.Switch(subject, tags, arms, origin)), out);
    }
}
