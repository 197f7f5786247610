package org.dual.lang.sugar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FunctionCall;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** Expands names and calls: as commands, one argument short as terms, before {@code ;}, and as operators. */
final class CallSugar {
    private final Expander expander;

    CallSugar(Expander expander) {
        this.expander = expander;
    }

    /** A call that lacks its last argument stands on the other side. */
    Optional<Side> sideOf(Reference reference) {
        if (reference.getTarget() instanceof Variable variable) {
            return expander.binder(variable)
                    .map(Binder::side)
                    .filter(side -> !reference.isApplied() || side == Side.PRODUCER);
        }
        Signature callee = expander.declared.callee(reference).orElse(null);
        if (callee == null || callee == Builtin.FAIL.signature()) {
            return Optional.empty();
        }
        if (isOneShort(reference, callee)) {
            return Optional.of(Lists.last(callee.parameters()).side().flip());
        }
        return Optional.of(Side.PRODUCER).filter(side -> isFunction(reference, callee));
    }

    Cmd command(CallCommand command) {
        Reference call = command.getCall();
        if (call == null) {
            return new Cmd.Broken(List.of());
        }
        Optional<Supplier<Expr>> next = Optional.ofNullable(command.getNext())
                .map(rest -> () -> CommandSugar.ignoring(Site.partOf(command), expander.command(rest)));
        if (call.getTarget() instanceof Variable) {
            return variableCall(call, next);
        }
        Signature callee = callee(call, next.isPresent() ? 1 : 0).orElse(null);
        if (callee != null
                && next.isPresent()
                && Lists.last(callee.parameters()).side() != Side.CONSUMER) {
            expander.report(FormErrors.neverReturns(call));
            callee = null;
        }
        return callee == null ? broken(call, next) : call(call, callee, next);
    }

    Expr reference(Reference reference, Side side) {
        if (reference.getTarget() instanceof Variable variable) {
            return variable(reference, variable, side);
        }
        Signature named = expander.declared.callee(reference).orElse(null);
        boolean fails = named == Builtin.FAIL.signature();
        if (named != null && isFunction(reference, named) && !(fails && side == Side.CONSUMER)) {
            return asFunction(reference, named);
        }
        // `fail(s)` is `mu _. fail(s)`, or its dual.
        boolean whole = fails && (reference.getArguments().size() == 1 || side == Side.PRODUCER);
        Signature callee = callee(reference, whole ? 0 : 1).orElse(null);
        if (callee == null) {
            return expander.broken(reference, side, reference.getArguments());
        }
        if (whole) {
            return new Expr.Mu(
                    Site.written(reference),
                    Binder.made(Name.WILDCARD, side.flip()),
                    call(reference, callee, Optional.empty()));
        }
        return CommandSugar.returning(
                reference, side, k -> call(reference, callee, Optional.of(() -> result(reference, k))));
    }

    /** {@code v(a, b)} is {@code mu k. <v || a . b . unwrap(k)>}. */
    Expr function(FunctionCall call) {
        Expr function = expander.terms.producer(call.getFunction());
        return CommandSugar.returning(
                call, Side.PRODUCER, k -> apply(call, function, call.getArguments(), () -> result(call, k)));
    }

    /** An operator always means the built-in. */
    static Expr operation(Operation operation, Expr left, Expr right) {
        return builtIn(operation, Builtin.valueOf(operation.getOperator().name()), List.of(left, right));
    }

    static Expr builtIn(Expression node, Builtin builtin, List<Expr> operands) {
        return oneShort(node, builtin.signature(), List.of(), operands);
    }

    /** {@code f(a)} is {@code mu k. f(a, k)}. */
    private static Expr oneShort(Expression node, Signature callee, List<TypeExpression> types, List<Expr> inputs) {
        return CommandSugar.returning(
                node,
                Side.PRODUCER,
                k -> new Cmd.Call(Site.partOf(node), callee, types, Lists.append(inputs, result(node, k))));
    }

    /** The last argument of a call that is one short. */
    static Expr result(EObject call, Binder context) {
        return new Expr.Use(Site.opposite(call), context);
    }

    private Expr variable(Reference reference, Variable variable, Side side) {
        Binder binder = expander.binder(variable).orElse(null);
        if (binder == null || (isCalled(reference) && !isCallable(reference))) {
            return expander.broken(reference, side, reference.getArguments());
        }
        if (!isCalled(reference)) {
            return new Expr.Use(Site.written(reference), binder);
        }
        return CommandSugar.returning(
                reference,
                side,
                k -> apply(reference, function(reference), reference.getArguments(), () -> result(reference, k)));
    }

    /** {@code f(a, b, k)} is {@code <f || a . b . unwrap(k)>}. */
    private Cmd variableCall(Reference call, Optional<Supplier<Expr>> next) {
        List<Expression> written = call.getArguments();
        if (!isCallable(call)) {
            return broken(call, next);
        }
        if (next.isPresent()) {
            return apply(call, function(call), written, next.get());
        }
        if (written.isEmpty() || endsInProducer(written)) {
            expander.report(FormErrors.lacksConsumer(call));
            return broken(call, next);
        }
        return apply(
                call,
                function(call),
                Lists.withoutLast(written),
                () -> expander.terms.expand(Lists.last(written), Side.CONSUMER));
    }

    private boolean endsInProducer(List<Expression> arguments) {
        return expander.terms.sideOf(Lists.last(arguments)).orElse(null) == Side.PRODUCER;
    }

    private static boolean isCalled(Reference reference) {
        return reference.isApplied() || !reference.getTypeArguments().isEmpty();
    }

    /** Reports why a variable cannot be called, if it cannot. */
    private boolean isCallable(Reference call) {
        Binder binder = expander.binder(call.getTarget()).orElse(null);
        if (binder == null) {
            return false;
        }
        boolean callable = binder.side() == Side.PRODUCER
                && call.isApplied()
                && call.getTypeArguments().isEmpty();
        if (!callable) {
            expander.report(FormErrors.notCallable(call, binder.side()));
        }
        return callable;
    }

    private Expr function(Reference call) {
        return new Expr.Use(
                new Site(call, Site.Role.CALLEE),
                expander.binder(call.getTarget()).orElseThrow());
    }

    private Cmd apply(EObject call, Expr function, List<Expression> written, Supplier<Expr> consumer) {
        Site site = Site.partOf(call);
        List<Expr> inputs = Lists.map(written, expander.terms::producer);
        Expr stack =
                StructureSugar.stack(site, inputs, new Expr.Structure(site, XtorUse.UNWRAP, List.of(consumer.get())));
        return new Cmd.Cut(site, function, stack, new Constraint.Callable(inputs.size(), false), Optional.empty());
    }

    private Cmd call(Reference call, Signature callee, Optional<Supplier<Expr>> last) {
        List<Expr> arguments = new ArrayList<>();
        for (Expression argument : call.getArguments()) {
            Side side = callee.parameters().get(arguments.size()).side();
            arguments.add(expander.terms.expand(argument, side));
        }
        last.map(Supplier::get).ifPresent(arguments::add);
        return new Cmd.Call(Site.partOf(call), callee, call.getTypeArguments(), arguments);
    }

    private Cmd broken(Reference call, Optional<Supplier<Expr>> next) {
        List<Expr> parts = new ArrayList<>(expander.loosely(call.getArguments()));
        next.map(Supplier::get).ifPresent(parts::add);
        return new Cmd.Broken(parts);
    }

    /** Empty after an error, such as a wrong number of arguments. */
    private Optional<Signature> callee(Reference call, int omitted) {
        return expander.declared.callee(call).filter(callee -> {
            if (call.getArguments().size() + omitted != callee.parameters().size()) {
                expander.report(FormErrors.callArity(call, callee, omitted == 0));
                return false;
            }
            return hasItsTypes(call, callee);
        });
    }

    private boolean hasItsTypes(Reference call, Signature callee) {
        int given = call.getTypeArguments().size();
        boolean right = given == 0 || given == callee.typeParameters().size();
        if (!right) {
            expander.report(FormErrors.typeArity(call, callee));
        }
        return right;
    }

    private static boolean isOneShort(Reference call, Signature callee) {
        return callee.parameters().size() == call.getArguments().size() + 1;
    }

    /** Whether a definition stands alone, and takes some inputs and then no more than its result. */
    private static boolean isFunction(Reference reference, Signature callee) {
        if (reference.isApplied()) {
            return false;
        }
        List<Name> parameters = callee.parameters();
        return callee == Builtin.FAIL.signature()
                || (parameters.size() > 1
                        && Lists.last(parameters).side() == Side.CONSUMER
                        && Lists.withoutLast(parameters).stream().allMatch(input -> input.side() == Side.PRODUCER));
    }

    /** {@code f} alone is {@code \x, y => f(x, y)}. */
    private Expr asFunction(Reference reference, Signature callee) {
        if (!hasItsTypes(reference, callee)) {
            return expander.broken(reference, Side.PRODUCER, List.of());
        }
        Site site = Site.partOf(reference);
        List<TypeExpression> types = reference.getTypeArguments();
        boolean returns = Lists.last(callee.parameters()).side() == Side.CONSUMER;
        return MatchSugar.etaExpanded(
                reference,
                returns ? Lists.withoutLast(callee.parameters()) : callee.parameters(),
                (inputs, k) -> new Cmd.Call(
                        site, callee, types, returns ? Lists.append(inputs, new Expr.Use(site, k)) : inputs));
    }
}
