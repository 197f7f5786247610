package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeSubstitution;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.parsing.Spans;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** Checks calls: as commands, one argument short as terms, before {@code ;}, and as operators. */
final class CallChecker {
    /** A callee with types for its type parameters. */
    private record Instance(Signature callee, List<Type> typeArguments, List<Type> parameterTypes) {}

    private final Inference inference;

    CallChecker(Inference inference) {
        this.inference = inference;
    }

    /** A call that lacks its last argument stands on the other side. */
    Optional<Side> sideOf(Reference call) {
        return inference
                .declarations
                .facts
                .callee(call)
                .filter(callee ->
                        callee.parameters().size() == call.getArguments().size() + 1)
                .map(callee -> Lists.last(callee.parameters()).side().flip());
    }

    Supplier<Command> command(CallCommand command) {
        Reference call = command.getCall();
        boolean sequence = command.getNext() != null;
        Instance instance = instantiate(call, sequence ? 1 : 0).orElse(null);
        List<Supplier<Term>> arguments = instance == null ? List.of() : arguments(instance, call.getArguments());
        Supplier<Command> next = sequence ? inference.commands.check(command.getNext()) : null;
        if (instance == null) {
            return inference.giveUp(Wrong.TYPE);
        }
        if (sequence && Lists.last(instance.callee().parameters()).side() != Side.CONSUMER) {
            return inference.fail(TermErrors.neverReturns(call), Wrong.TYPE);
        }
        if (sequence) {
            Type ignored = Lists.last(instance.parameterTypes());
            arguments.add(() -> inference.remember(
                    command,
                    new Term.Mu(new Name(Name.WILDCARD, Side.PRODUCER, inference.closer.type(ignored)), next.get())));
        }
        return () -> build(instance, Lists.map(arguments, Supplier::get), call);
    }

    Supplier<Term> expression(Reference call, Type type) {
        return instantiate(call, 1)
                .map(instance -> oneShort(instance, call, call.getArguments(), type))
                .orElseGet(() -> inference.giveUp(type));
    }

    Supplier<Term> operation(Operation operation, Type type) {
        if (operation.getOperator() == Operator.OR || operation.getOperator() == Operator.AND) {
            return inference.giveUp(type);
        }
        Instance instance =
                instance(Builtin.valueOf(operation.getOperator().name()).signature(), List.of());
        return oneShort(instance, operation, Arrays.asList(operation.getLeft(), operation.getRight()), type);
    }

    /**
     * {@code f(a)} is {@code mu k. f(a, k)}, or its dual. The result is matched first, to guide the arguments; but
     * operands need no guide, and tell best when the operator is the wrong one.
     */
    private Supplier<Term> oneShort(Instance instance, Expression call, List<Expression> written, Type type) {
        Side missing = Lists.last(instance.callee().parameters()).side();
        Type result = Lists.last(instance.parameterTypes());
        inference.note(call, missing.flip(), result);
        List<Supplier<Term>> operands = call instanceof Operation ? arguments(instance, written) : null;
        inference.expect(call, missing.flip(), type, result);
        List<Supplier<Term>> arguments = operands == null ? arguments(instance, written) : operands;
        return () -> {
            Name last = Name.fresh(missing, inference.closer.type(result));
            return new Term.Mu(last, build(instance, Lists.append(Lists.map(arguments, Supplier::get), last), call));
        };
    }

    private List<Supplier<Term>> arguments(Instance instance, List<Expression> written) {
        List<Supplier<Term>> arguments = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            Side side = instance.callee().parameters().get(i).side();
            arguments.add(inference.terms.check(
                    written.get(i), side, instance.parameterTypes().get(i)));
        }
        return arguments;
    }

    private Command build(Instance instance, List<Term> arguments, EObject call) {
        return new Command.Call(
                instance.callee(),
                Lists.map(instance.typeArguments(), inference.closer::type),
                arguments,
                Spans.origin(call));
    }

    /** Empty after an error; the arguments have then been checked as far as they can be. */
    private Optional<Instance> instantiate(Reference call, int omitted) {
        if (call == null) {
            return Optional.empty();
        }
        Signature callee = inference.declarations.facts.callee(call).orElse(null);
        List<TypeExpression> written = call.getTypeArguments();
        if (call.getTarget() instanceof Variable) {
            inference.report.add(TermErrors.notCallable(call));
        } else if (callee != null
                && call.getArguments().size() + omitted != callee.parameters().size()) {
            inference.report.add(TermErrors.callArity(call, callee));
        } else if (callee != null
                && !written.isEmpty()
                && written.size() != callee.typeParameters().size()) {
            inference.report.add(TermErrors.typeArity(call, callee));
        } else if (callee != null) {
            List<Type> types = new ArrayList<>();
            for (TypeVar parameter : callee.typeParameters()) {
                Kind kind = parameter.kind();
                types.add(
                        written.isEmpty()
                                ? inference.unknown(kind)
                                : inference.reader.read(written.get(types.size()), kind));
            }
            inference.report.taint(inference.declarations.isUnsound(callee));
            return Optional.of(instance(callee, types));
        }
        inference.terms.checkLoosely(call.getArguments());
        return Optional.empty();
    }

    private static Instance instance(Signature callee, List<Type> types) {
        TypeSubstitution substitution = TypeSubstitution.of(callee.typeParameters(), types);
        return new Instance(
                callee, types, Lists.map(callee.parameters(), parameter -> substitution.apply(parameter.type())));
    }
}
