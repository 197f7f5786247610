package org.dual.lang.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;

/**
 * Type-checks the calculus itself, with no inference, to show that a pass or a step keeps programs well-typed. A
 * problem that it finds is a fault of Dual, never of the user.
 */
public final class Rechecker extends Walker {
    private final boolean untyped;
    private final Predicate<Signature> defined;
    private final Map<Object, Integer> scope = new HashMap<>();
    private final Set<Type> wellKinded = new HashSet<>();
    private final List<String> problems = new ArrayList<>();
    private String place = "";

    private Rechecker(boolean untyped, Predicate<Signature> defined) {
        this.untyped = untyped;
        this.defined = defined;
    }

    public static List<String> problems(Program program) {
        Rechecker checker = new Rechecker(program.untyped(), program.bodies()::containsKey);
        for (Definition definition : program.definitions()) {
            Signature signature = definition.signature();
            checker.place = signature.text() + ": ";
            checker.scope(signature.typeParameters(), signature.parameters(), definition.body());
        }
        return checker.problems;
    }

    /** The problems of a command whose free names and callees are taken at their word. */
    public static List<String> problems(Command command, boolean untyped) {
        Rechecker checker = new Rechecker(untyped, signature -> true);
        FreeNames free = FreeNames.of(command);
        checker.scope(List.copyOf(free.typeVariables()), List.copyOf(free.names()), command);
        return checker.problems;
    }

    @Override
    public void command(Command command) {
        if (command instanceof Command.Cut cut) {
            expect(cut.producer(), Side.PRODUCER, cut.type());
            expect(cut.consumer(), Side.CONSUMER, cut.type());
        } else if (command instanceof Command.Call call) {
            call(call);
        } else {
            expect(((Command.If) command).condition(), Side.PRODUCER, Primitive.BOOL.applied());
        }
        super.command(command);
    }

    @Override
    public void term(Term term) {
        if (term instanceof Name name) {
            require(scope.containsKey(name), () -> name + " is not in scope");
            require(!name.text().equals(Name.WILDCARD), () -> "a wildcard is used");
        } else if (term instanceof Term.Structure structure) {
            xtor(structure.xtor(), structure.type(), structure.hidden(), structure.arguments());
        } else if (term instanceof Term.Match match) {
            match(match);
        }
        super.term(term);
    }

    @Override
    protected void scope(List<TypeVar> hidden, List<Name> binders, Command body) {
        List<Object> bound = Lists.concat(hidden, binders);
        bound.forEach(binder -> scope.merge(binder, 1, Integer::sum));
        super.scope(hidden, binders, body);
        bound.forEach(binder -> scope.compute(binder, (same, count) -> count == 1 ? null : count - 1));
    }

    @Override
    protected void type(Type type) {
        require(scope.keySet().containsAll(type.freeVariables()), () -> "a variable of " + type + " is not in scope");
        kinds(type);
    }

    private void kinds(Type type) {
        if (!wellKinded.add(type)) {
            return;
        }
        if (type instanceof Type.Apply apply) {
            Kind kind = apply.head().kind();
            for (Type argument : apply.arguments()) {
                kinds(argument);
                Kind.Arrow arrow = (Kind.Arrow) kind;
                require(arrow.from().equals(argument.kind()), () -> type + " is ill-kinded");
                kind = arrow.to();
            }
        } else {
            kinds(((Type.Lambda) type).body());
        }
    }

    private void call(Command.Call call) {
        Signature callee = call.callee();
        require(Builtin.of(callee).isPresent() || defined.test(callee), () -> callee + " is not defined");
        if (haveKinds(call.typeArguments(), callee.typeParameters())) {
            TypeSubstitution instance = TypeSubstitution.of(callee.typeParameters(), call.typeArguments());
            expectAll(
                    call.arguments(),
                    Lists.map(callee.parameters(), name -> new Xtor.Field(name.side(), instance.apply(name.type()))));
        }
    }

    private void match(Term.Match match) {
        Set<Xtor> covered = new HashSet<>();
        for (Branch branch : match.branches()) {
            require(branch.xtor().side() != match.side(), () -> branch.xtor() + " is matched on the wrong side");
            require(covered.add(branch.xtor()), () -> branch.xtor() + " is matched twice");
            xtor(branch.xtor(), match.type(), Types.variables(branch.hidden()), branch.binders());
        }
        boolean complete = Types.headOf(match.type(), Connective.class)
                .filter(owner -> owner.side() != match.side() && covered.containsAll(owner.xtors()))
                .isPresent();
        require(untyped || complete, () -> "a match does not cover " + match.type());
    }

    private void xtor(Xtor xtor, Type type, List<Type> hidden, List<? extends Term> parts) {
        Connective owner = xtor.owner();
        require(agree(type, owner.applied(owner.argumentsIn(type))), () -> xtor + " does not belong to " + type);
        if (haveKinds(hidden, xtor.hidden())) {
            expectAll(parts, xtor.fieldsAt(type, hidden));
        }
    }

    private boolean haveKinds(List<Type> types, List<TypeVar> variables) {
        boolean fit =
                Lists.pairwise(types, variables, (type, variable) -> type.kind().equals(variable.kind()));
        require(fit, () -> "the types " + types + " do not fit " + variables);
        return fit;
    }

    private void expectAll(List<? extends Term> terms, List<Xtor.Field> fields) {
        require(terms.size() == fields.size(), () -> terms.size() + " arguments stand for " + fields.size());
        for (int i = 0; i < Math.min(terms.size(), fields.size()); i++) {
            expect(terms.get(i), fields.get(i).side(), fields.get(i).type());
        }
    }

    private void expect(Term term, Side side, Type type) {
        require(
                term.side() == side && agree(term.type(), type),
                () -> "a " + term.side().noun() + " of " + term.type() + " stands for a " + side.noun() + " of "
                        + type);
    }

    private boolean agree(Type left, Type right) {
        return untyped ? left.kind().equals(right.kind()) : TypeEquality.holds(left, right);
    }

    private void require(boolean holds, Supplier<String> problem) {
        if (!holds) {
            problems.add(place + problem.get());
        }
    }
}
