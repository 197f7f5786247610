package org.dual.lang.functional.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.source.Origin;

/** The definition that runs a functional one: it fills the places of the parameters, and shows the result. */
public final class EntryPoint {
    /** What the entry is for. */
    public enum Style {
        /** A result of type {@code 1} has no line. */
        RUN,
        /** A printed program, which ends in a result line like any other. */
        TEXT,
        /** A printed program for people. It shows its result itself only if that can run code. */
        LESSON
    }

    private final Support support;
    private final Showing showing;
    private final Style style;

    EntryPoint(Support support, Showing showing, Style style) {
        this.support = support;
        this.showing = showing;
        this.style = style;
    }

    Program added(Program program, Signature entry) {
        List<Type> units = Lists.map(entry.typeParameters(), variable -> TypeTable.UNIT.applied());
        TypeSubstitution instance = TypeSubstitution.of(entry.typeParameters(), units);
        List<Name> parameters = new ArrayList<>();
        List<Term> arguments = new ArrayList<>();
        for (Name parameter : Lists.withoutLast(entry.parameters())) {
            Holding holding = Holding.of(instance.apply(parameter.type()));
            Name given = new Name(parameter.text(), Side.PRODUCER, holding.content());
            parameters.add(given);
            arguments.add(holding.form() == Holding.Form.PLAIN ? given : Shifting.delay(holding.strategy(), given));
        }
        Name result = Lists.last(entry.parameters());
        Type type = instance.apply(result.type());
        boolean shows = shows(type);
        if (!shows && arguments.equals(parameters) && (units.isEmpty() || style != Style.RUN)) {
            return program;
        }
        Signature inner = style == Style.RUN ? entry : renamed(entry);
        Function<Name, Command> call =
                consumer -> new Command.Call(inner, units, Lists.append(arguments, consumer), Origin.NONE);
        if (!shows) {
            parameters.add(result.retyped(type));
        }
        Command body = shows ? finishing(Shifting.computed(type, call)) : call.apply(Lists.last(parameters));
        Definition outer = new Definition(new Signature(entry.text(), List.of(), parameters), body);
        return program.withDefinitions(
                Lists.concat(placed(program.definitions(), entry, inner, outer), showing.definitions()));
    }

    private boolean shows(Type type) {
        if (Types.headOf(type, Connective.class).equals(Optional.of(TypeTable.UNIT))) {
            return style == Style.RUN;
        }
        return Primitive.of(type).isEmpty() && (style != Style.LESSON || hasDelayedPart(type, new HashSet<>()));
    }

    private static boolean hasDelayedPart(Type type, Set<Object> seen) {
        if (!seen.add(type) || !(Types.expose(type) instanceof Type.Apply apply)) {
            return false;
        }
        if (Holding.of(type).strategy() != Discipline.VALUE) {
            return true;
        }
        return apply.head() instanceof Connective data
                && Deriving.isData(data)
                && Stream.concat(apply.arguments().stream(), data.components().stream())
                        .anyMatch(part -> hasDelayedPart(part, seen));
    }

    private Command finishing(Term value) {
        if (Types.headOf(value.type(), Connective.class).equals(Optional.of(TypeTable.UNIT))) {
            Command end = new Command.Call(
                    support.definition("finish"), List.of(), List.of(new Term.Literal("")), Origin.NONE);
            return Command.Cut.let(new Name(Name.WILDCARD, Side.PRODUCER, value.type()), value, end, Origin.NONE);
        }
        Term text = Shifting.computed(
                Primitive.STRING.applied(), consumer -> showing.show(value.type(), value, consumer, Origin.NONE));
        return new Command.Call(support.definition("finishWith"), List.of(), List.of(text), Origin.NONE);
    }

    private static Signature renamed(Signature entry) {
        return new Signature(entry.text() + "Value", entry.typeParameters(), entry.parameters(), true);
    }

    /** Of two definitions with one name the first is the entry. In a text the old one has a new name. */
    private static List<Definition> placed(List<Definition> old, Signature entry, Signature inner, Definition outer) {
        if (inner == entry) {
            return Lists.concat(List.of(outer), old);
        }
        Rewriter renaming = new Rewriter() {
            @Override
            protected Command call(Command.Call call) {
                Signature callee = call.callee() == entry ? inner : call.callee();
                return super.call(new Command.Call(callee, call.typeArguments(), call.arguments(), call.origin()));
            }
        };
        List<Definition> definitions = new ArrayList<>();
        for (Definition definition : old) {
            boolean isEntry = definition.signature() == entry;
            definitions.add(
                    new Definition(isEntry ? inner : definition.signature(), renaming.command(definition.body())));
            if (isEntry) {
                definitions.add(outer);
            }
        }
        return definitions;
    }
}
