package org.dual.lang.testing.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;

/** Makes well-typed commands and terms of about a given size. Arguments are not focused. */
final class CodeGenerator {
    private static final List<Builtin> ARITHMETIC =
            List.of(Builtin.ADD, Builtin.SUB, Builtin.MUL, Builtin.ADD, Builtin.SUB, Builtin.DIV, Builtin.REM);
    private static final List<Builtin> COMPARISONS =
            List.of(Builtin.LT, Builtin.EQ, Builtin.GT, Builtin.GE, Builtin.NE, Builtin.LE);

    private final Dice dice;
    private final TypeGenerator types;
    private final boolean primitives;
    private final List<Signature> callable = new ArrayList<>();
    private int labels;

    CodeGenerator(Dice dice, TypeGenerator types, boolean primitives) {
        this.dice = dice;
        this.types = types;
        this.primitives = primitives;
    }

    /** Lets later code call a definition, whose last parameter must be its exit. */
    void allow(Signature signature) {
        callable.add(signature);
    }

    Command command(Context context, int size) {
        if (primitives && size <= 1 && dice.below(150) == 0) {
            List<Term> message = List.of(new Term.Literal("f" + labels++));
            return new Command.Call(Builtin.FAIL.signature(), List.of(), message, Origin.NONE);
        }
        if (size <= 1) {
            return finish(context, size);
        }
        if (primitives && dice.chance(45)) {
            return print(context, command(context, size - 1));
        }
        int choice = dice.below(100);
        if (choice < 8 && !callable.isEmpty()) {
            return call(context, size);
        }
        if (choice < 14 && primitives) {
            Term test = operation(dice.oneOf(COMPARISONS), context, size / 4);
            return new Command.If(test, command(context, size / 2), command(context, size / 2), Origin.NONE);
        }
        if (choice < 24 && size > 6) {
            return resumeTwice(dice.side(), context, size);
        }
        if (choice < 30 && size > 6) {
            return atSeveralTypes(context, size);
        }
        if (choice < 60) {
            return use(dice.oneOf(context.names()), context, size);
        }
        Type type = types.any(context.typeVariables());
        Side computing = dice.chance(80) ? type.discipline().computingSide() : dice.side();
        Term rest = dice.chance(70)
                ? abstraction(computing.flip(), type, context, size * 2 / 3)
                : term(computing.flip(), type, context, size / 2);
        return cut(term(computing, type, context, size / 2), rest);
    }

    /** Comes back to the name owed last. Below zero, the size bounds how many more such names are served. */
    private Command finish(Context context, int size) {
        if (context.owed().isEmpty() || size < -3 || dice.chance(3)) {
            Name exit = context.exit();
            return cut(primitives ? number(context) : answer(exit.type()), exit);
        }
        return use(Lists.last(context.owed()), context.paid(), size - 1);
    }

    private Term answer(Type sum) {
        Connective unit = Core.unit(Side.PRODUCER);
        Term nothing = new Term.Structure(unit.xtor(0), unit.applied(), List.of(), List.of());
        return new Term.Structure(dice.oneOf(Core.sum(Side.PRODUCER).xtors()), sum, List.of(), List.of(nothing));
    }

    private Command use(Name name, Context context, int size) {
        if (name == context.exit() && size > 1) {
            return command(context, size - 1);
        }
        Side other = name.side().flip();
        return cut(
                name,
                normalForm(other, name.type(), context, size).orElseGet(() -> term(other, name.type(), context, size)));
    }

    private Command print(Context context, Command next) {
        Term label = new Term.Literal("p" + labels++);
        Term text =
                dice.chance(25) ? shortCall(Builtin.CONCAT, label, shortCall(Builtin.SHOW, number(context))) : label;
        Name ignored =
                new Name(Name.WILDCARD, Side.PRODUCER, Core.unit(Side.PRODUCER).applied());
        return new Command.Call(
                Builtin.PRINT.signature(), List.of(), List.of(text, new Term.Mu(ignored, next)), Origin.NONE);
    }

    private Command call(Context context, int size) {
        Signature callee = dice.oneOf(callable);
        List<Type> typeArguments = Lists.map(
                callee.typeParameters(), variable -> types.ofKind(variable.kind(), context.typeVariables(), 1));
        TypeSubstitution instance = TypeSubstitution.of(callee.typeParameters(), typeArguments);
        int share = size / callee.parameters().size();
        List<Term> arguments =
                Lists.map(callee.parameters(), name -> term(name.side(), instance.apply(name.type()), context, share));
        return new Command.Call(callee, typeArguments, arguments, Origin.NONE);
    }

    /** A shared binding that is demanded under a later one, and then made to return a second time. */
    private Command resumeTwice(Side side, Context context, int size) {
        Connective retry = types.resumable(side);
        Type type = retry.applied();
        Name back = Name.fresh(side.flip(), type);
        Term again = new Term.Structure(retry.xtor(1), type, List.of(), List.of(back));
        Name shared = Name.fresh(side, type);

        Type laterType = types.of(
                dice.chance(70) ? retry.discipline() : retry.discipline().dual(), List.of(), 1);
        Name later = Name.fresh(laterType.discipline().computingSide(), laterType);
        Context inner = context.owing(later);
        Name second = Name.fresh(side.flip(), type);
        Context beforeResuming = context.owing(second).owing(later);
        Term match = new Term.Match(
                side.flip(),
                type,
                List.of(
                        new Branch(retry.xtor(0), List.of(), List.of(), command(inner, size / 2)),
                        new Branch(retry.xtor(1), List.of(), List.of(second), command(beforeResuming, size / 6))));
        Term laterTerm = abstraction(later.side(), laterType, context, size / 6 + 2);
        Command body = Command.Cut.let(later, laterTerm, cut(shared, match), Origin.NONE);
        return Command.Cut.let(shared, new Term.Mu(back, cut(again, back)), body, Origin.NONE);
    }

    /** One polymorphic object that is used at several types, of which some are never built. */
    private Command atSeveralTypes(Context context, int size) {
        Discipline kind = dice.chance(70) ? Discipline.VALUE : dice.discipline();
        Xtor apply = types.polymorphic(kind).xtor(0);
        Type type = types.polymorphic(kind).applied();
        TypeVar hidden = apply.hidden().get(0).fresh();
        List<Name> binders = Lists.map(
                apply.fieldsAt(type, Types.variables(List.of(hidden))),
                field -> Name.fresh(field.side(), field.type()));
        Command back = cut(binders.get(0), binders.get(1));
        Branch identity = new Branch(apply, List.of(hidden), binders, primitives ? print(context, back) : back);
        Name object = Name.fresh(Side.PRODUCER, type);
        Command uses = useAtSomeType(object, apply, 2 + dice.below(2), context, size);
        return Command.Cut.let(object, new Term.Match(Side.PRODUCER, type, List.of(identity)), uses, Origin.NONE);
    }

    private Command useAtSomeType(Name object, Xtor apply, int times, Context context, int size) {
        if (times == 0) {
            return command(context, size / 2);
        }
        Discipline kind = (Discipline) apply.hidden().get(0).kind();
        boolean number = primitives && kind == Discipline.VALUE && dice.chance(40);
        Type element = number ? Primitive.INT.applied() : types.of(kind, context.typeVariables(), 1);
        Type option = apply.fieldsAt(object.type(), List.of(element)).get(0).type();
        List<Xtor> xtors = Types.headOf(option, Connective.class).orElseThrow().xtors();
        Term given = structure(xtors.get(number || dice.chance(30) ? 1 : 0), option, context, 2);
        Name found = Name.fresh(Side.PRODUCER, element);
        Command next = useAtSomeType(object, apply, times - 1, context, size);
        Term waiting = number
                ? new Term.Mu(Name.fresh(Side.PRODUCER, option), next)
                : new Term.Match(
                        Side.CONSUMER,
                        option,
                        List.of(
                                new Branch(xtors.get(0), List.of(), List.of(), next),
                                new Branch(
                                        xtors.get(1),
                                        List.of(),
                                        List.of(found),
                                        use(found, context.with(List.of(), List.of(found)), size / 6))));
        return cut(object, new Term.Structure(apply, object.type(), List.of(element), List.of(given, waiting)));
    }

    private Term term(Side side, Type type, Context context, int size) {
        List<Name> names = context.matching(side, type);
        if (!names.isEmpty() && dice.chance(size <= 1 ? 80 : 15)) {
            return dice.oneOf(names);
        }
        if (size > -3 && dice.chance(size <= 1 ? 90 : 45)) {
            return normalForm(side, type, context, size).orElseGet(() -> abstraction(side, type, context, size));
        }
        return abstraction(side, type, context, size);
    }

    private Term abstraction(Side side, Type type, Context context, int size) {
        Name binder = Name.fresh(side.flip(), type);
        boolean usable = side == Side.PRODUCER || Primitive.of(type).isEmpty();
        Context inner = usable ? context.owing(binder) : context.with(List.of(), List.of(binder));
        return new Term.Mu(binder, command(inner, size - 1));
    }

    /** A structure, a match or a number, where the type has one on this side. */
    private Optional<Term> normalForm(Side side, Type type, Context context, int size) {
        if (Primitive.of(type).isPresent() && side == Side.PRODUCER) {
            return Optional.of(size > 2 ? operation(dice.oneOf(ARITHMETIC), context, size) : number(context));
        }
        return Types.headOf(type, Connective.class)
                .filter(owner -> owner.side() != side || !owner.xtors().isEmpty())
                .map(owner -> owner.side() == side
                        ? structure(dice.oneOf(owner.xtors()), type, context, size)
                        : match(owner, type, context, size));
    }

    private Term structure(Xtor xtor, Type type, Context context, int size) {
        List<Type> hidden =
                Lists.map(xtor.hidden(), variable -> types.ofKind(variable.kind(), context.typeVariables(), 1));
        int share = share(size, xtor.fields().size());
        List<Term> arguments =
                Lists.map(xtor.fieldsAt(type, hidden), field -> term(field.side(), field.type(), context, share));
        return new Term.Structure(xtor, type, hidden, arguments);
    }

    private Term match(Connective owner, Type type, Context context, int size) {
        List<Branch> branches = new ArrayList<>();
        for (Xtor xtor : owner.xtors()) {
            List<TypeVar> hidden = Lists.map(xtor.hidden(), TypeVar::fresh);
            List<Name> binders = Lists.map(
                    xtor.fieldsAt(type, Types.variables(hidden)), field -> Name.fresh(field.side(), field.type()));
            Context inner = context.with(hidden, binders);
            inner = !binders.isEmpty() && dice.chance(50) ? inner.owing(dice.oneOf(binders)) : inner;
            Command body = command(inner, share(size, owner.xtors().size()));
            branches.add(dice.below(branches.size() + 1), new Branch(xtor, hidden, binders, body));
        }
        return new Term.Match(owner.side().flip(), type, branches);
    }

    private static int share(int size, int parts) {
        return size > 1 ? (size - 1) / Math.max(parts, 1) : size - (parts > 1 ? 1 : 0) - (size > -2 ? 0 : 1);
    }

    private Term number(Context context) {
        List<Name> names = context.matching(Side.PRODUCER, Primitive.INT.applied());
        return names.isEmpty() || dice.chance(30) ? new Term.Literal(dice.below(100) - 9L) : dice.oneOf(names);
    }

    private Term operation(Builtin builtin, Context context, int size) {
        Supplier<Term> operand = () -> term(Side.PRODUCER, Primitive.INT.applied(), context, size / 2);
        return shortCall(builtin, operand.get(), operand.get());
    }

    private static Term shortCall(Builtin builtin, Term... inputs) {
        Name result = Name.fresh(
                Side.CONSUMER, Lists.last(builtin.signature().parameters()).type());
        List<Term> arguments = Lists.append(List.of(inputs), result);
        return new Term.Mu(result, new Command.Call(builtin.signature(), List.of(), arguments, Origin.NONE));
    }

    private static Command cut(Term one, Term other) {
        return Command.Cut.of(one, other, Origin.NONE);
    }
}
