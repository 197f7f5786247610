package org.dual.lang.equality;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Rewriter;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.source.Origin;
import org.dual.lang.transform.Focus;

/**
 * A random closing context for the two sides of a law: types and terms for its parameters, which print what they are
 * given and jump to what they have seen. It grows on demand. Each command in it starts as a gap, and is chosen when a
 * run first arrives there, so it is no larger than the runs make it.
 */
public final class ClosingContext {
    private static final Type UNIT = Core.unit(Side.PRODUCER).applied();
    private static final int DEEPEST_STRUCTURE = 6;
    private static final int LARGEST = 200_000;

    /** With some at which the laws of real numbers fail. */
    private static final List<Double> FLOATS = List.of(0.0, -0.0, 0.1, 0.2, 0.3, 1.0, -1.5, 3.0, 1.0e16, 1.0e308);

    /** What a gap may use, which of those names it has yet to look at, and how many more jumps it may make. */
    private record Scope(List<TypeVar> types, List<Name> names, List<Name> unseen, int jumps) {
        Scope with(List<TypeVar> hidden, List<Name> binders) {
            return new Scope(
                    Lists.concat(types, hidden), Lists.concat(names, binders), Lists.concat(binders, unseen), jumps);
        }
    }

    private final Work work = new Work(LARGEST);
    private final Random random;
    private final List<Object> literals;
    private final Signature law;
    private final Name done = new Name("done", Side.CONSUMER, UNIT);
    private final Map<Signature, Supplier<Command>> gaps = new HashMap<>();
    private final Map<Signature, Command> filled = new HashMap<>();
    private final List<Type> types;
    private final List<Term> arguments;
    private int labels;

    /** The literals are worth trying as inputs, and {@code jumps} bounds how long the context goes on. */
    public ClosingContext(Signature law, List<Object> literals, long seed, int jumps) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.literals = literals;
        this.law = law;
        this.types = Lists.map(law.typeParameters(), parameter -> sample(parameter.kind()));
        TypeSubstitution instance = TypeSubstitution.of(law.typeParameters(), types);
        Scope scope = new Scope(List.of(), List.of(), List.of(), jumps);
        this.arguments = Lists.map(law.parameters(), name -> term(name.side(), instance.apply(name.type()), scope, 0));
    }

    /** The covariable on which the context ends. */
    public Name done() {
        return done;
    }

    List<Type> types() {
        return types;
    }

    /** The parameters' terms as far as they are chosen. A gap that no run has reached ends the run. */
    List<Term> arguments() {
        return Lists.map(arguments, new Closer()::term);
    }

    /** One side in this context, once its gaps are closed. It is focused, and its only free name is {@link #done}. */
    public Command around(Command side) {
        return plug(side, arguments());
    }

    /** One side in this context with its gaps, which are calls that {@link #fill} answers. */
    Command start(Command side) {
        return plug(side, arguments);
    }

    Optional<Command> fill(Signature gap) {
        if (gaps.containsKey(gap) && !filled.containsKey(gap)) {
            filled.put(gap, gaps.get(gap).get());
        }
        return Optional.ofNullable(filled.get(gap)).map(Focus::of);
    }

    private Command plug(Command side, List<Term> terms) {
        TypeSubstitution instance = TypeSubstitution.of(law.typeParameters(), types);
        List<Name> names = Lists.map(law.parameters(), name -> name.retyped(instance.apply(name.type())));
        Command command = Substitution.of(law.typeParameters(), types, law.parameters(), names, side);
        for (int i = names.size() - 1; i >= 0; i--) {
            command = Command.Cut.let(names.get(i), terms.get(i), command, Origin.NONE);
        }
        return Focus.of(command);
    }

    /** A type of the given kind whose terms can be told apart. */
    private Type sample(Kind kind) {
        if (kind instanceof Kind.Arrow arrow) {
            return new Type.Lambda(new TypeVar("X", arrow.from()), sample(arrow.to()));
        }
        Type integer = Primitive.INT.applied();
        return switch ((Discipline) kind) {
            case VALUE -> integer;
            case NAME, NEED -> Family.FROM_POS.at((Discipline) kind).applied(integer);
            case CONEED ->
                Family.FROM_NEG
                        .at(Discipline.CONEED)
                        .applied(Core.negation(Side.CONSUMER).applied(integer));
        };
    }

    private Term term(Side side, Type wanted, Scope scope, int depth) {
        work.spend(10L + scope.names().size());
        Type type = Types.headOf(wanted, Erased.class).isPresent() ? sample(wanted.kind()) : wanted;
        List<Name> known = scope.names().stream()
                .filter(name -> name.side() == side && TypeEquality.holds(name.type(), type))
                .toList();
        Connective connective = Types.headOf(type, Connective.class).orElse(null);
        Optional<Primitive> primitive = Primitive.of(type);
        boolean isAbstract = connective == null && primitive.isEmpty();
        if (!known.isEmpty() && (isAbstract || random.nextInt(4) == 0)) {
            return pick(known);
        }
        if (primitive.isPresent() && side == Side.PRODUCER) {
            return new Term.Literal(literal(primitive.get()));
        }
        // A computation at the side's own discipline would run before the law has begun.
        boolean computes = type.discipline() != side.polarity() && random.nextBoolean();
        if (connective != null && connective.side() != side && !computes) {
            return match(connective, type, scope, true);
        }
        if (connective != null && !computes && !connective.xtors().isEmpty() && depth < DEEPEST_STRUCTURE) {
            Xtor xtor = pick(connective.xtors());
            List<Type> hidden = Lists.map(xtor.hidden(), variable -> sample(variable.kind()));
            int deeper = depth + (Core.contains(connective) ? 0 : 1);
            return new Term.Structure(
                    xtor,
                    type,
                    hidden,
                    Lists.map(xtor.fieldsAt(type, hidden), field -> term(field.side(), field.type(), scope, deeper)));
        }
        Name binder = Name.fresh(side.flip(), type);
        return new Term.Mu(binder, gap(scope.with(List.of(), List.of(binder)), true));
    }

    private Term match(Connective connective, Type type, Scope scope, boolean announced) {
        return new Term.Match(connective.side().flip(), type, Lists.map(connective.xtors(), xtor -> {
            List<TypeVar> hidden = Lists.map(xtor.hidden(), TypeVar::fresh);
            List<Name> binders = Lists.map(
                    xtor.fieldsAt(type, Types.variables(hidden)), field -> Name.fresh(field.side(), field.type()));
            return new Branch(
                    xtor,
                    hidden,
                    binders,
                    gap(
                            scope.with(hidden, binders),
                            announced || connective.xtors().size() > 1));
        }));
    }

    private Object literal(Primitive type) {
        List<Object> suited = literals.stream().filter(type::holds).toList();
        if (!suited.isEmpty() && random.nextBoolean()) {
            return pick(suited);
        }
        return switch (type) {
            case INT -> (Object) (random.nextInt(12) - 2L);
            case FLOAT -> (Object) pick(FLOATS);
            case BOOL -> (Object) random.nextBoolean();
            case STRING -> String.valueOf((char) ('a' + random.nextInt(26)));
        };
    }

    private Command gap(Scope scope, boolean announced) {
        work.spend(10L + scope.names().size());
        Signature gap = new Signature("gap", scope.types(), scope.names(), true);
        gaps.put(gap, () -> announced ? print(new Term.Literal("at " + ++labels), command(scope)) : command(scope));
        return gap.selfCall(Origin.NONE);
    }

    /** Prints all that can be seen without an effect, and then hands control to some name in scope. */
    private Command command(Scope scope) {
        if (!scope.unseen().isEmpty()) {
            List<Name> rest = scope.unseen().subList(1, scope.unseen().size());
            return look(scope.unseen().get(0), new Scope(scope.types(), scope.names(), rest, scope.jumps()));
        }
        List<Name> targets =
                scope.names().stream().filter(name -> !isPlain(name)).toList();
        if (scope.jumps() <= 0 || targets.isEmpty()) {
            return stop();
        }
        Name target = random.nextBoolean() ? Lists.last(targets) : pick(targets);
        Scope later = new Scope(scope.types(), scope.names(), List.of(), scope.jumps() - 1);
        return Command.Cut.of(target, term(target.side().flip(), target.type(), later, 0), Origin.NONE);
    }

    /** Whether looking at a name runs nothing of the law's. */
    private static boolean isPlain(Name name) {
        return name.discipline() == name.side().polarity()
                && Types.headOf(name.type(), Connective.class)
                        .map(connective -> connective.side() == name.side())
                        .orElse(true);
    }

    private Command look(Name name, Scope scope) {
        Optional<Connective> connective = Types.headOf(name.type(), Connective.class);
        if (isPlain(name) && connective.isPresent()) {
            return Command.Cut.of(name, match(connective.get(), name.type(), scope, false), Origin.NONE);
        }
        Primitive primitive = Primitive.of(name.type()).orElse(null);
        if (primitive == null || !isPlain(name)) {
            return command(scope);
        }
        Name text = new Name("s", Side.PRODUCER, Primitive.STRING.applied());
        return switch (primitive) {
            case STRING -> print(name, command(scope));
            case INT, FLOAT ->
                call(Builtin.SHOW.at(primitive).orElseThrow(), name, new Term.Mu(text, print(text, command(scope))));
            case BOOL -> new Command.If(name, gap(scope, true), gap(scope, true), Origin.NONE);
        };
    }

    private static Command print(Term text, Command next) {
        return call(Builtin.PRINT, text, new Term.Mu(new Name(Name.WILDCARD, Side.PRODUCER, UNIT), next));
    }

    private static Command call(Builtin builtin, Term input, Term output) {
        return new Command.Call(builtin.signature(), List.of(), List.of(input, output), Origin.NONE);
    }

    static Term unit() {
        return new Term.Structure(Core.unit(Side.PRODUCER).xtor(0), UNIT, List.of(), List.of());
    }

    private Command stop() {
        return new Command.Cut(unit(), done, Origin.NONE);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private final class Closer extends Rewriter {
        @Override
        protected Command call(Command.Call call) {
            if (!gaps.containsKey(call.callee())) {
                return super.call(call);
            }
            return filled.containsKey(call.callee()) ? command(filled.get(call.callee())) : stop();
        }
    }
}
