package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.functional.translate.Callee;
import org.dual.lang.functional.translate.Holder;
import org.dual.lang.functional.translate.Typed;
import org.dual.lang.functional.translate.TypedPattern;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.hm.Monotype;
import org.dual.lang.hm.Solver;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Library;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.ValueTarget;
import org.dual.lang.syntax.Variable;

/** Checks names and calls: of definitions, of built-ins, and of any expression that is a function. */
final class CallInference {
    private final BodyInference inference;
    private final Solver solver;

    CallInference(BodyInference inference) {
        this.inference = inference;
        this.solver = inference.solver;
    }

    Typed reference(Reference reference, Expectation expected) {
        if (reference.getTarget() instanceof Variable variable) {
            return variable(reference, variable, expected);
        }
        Target target = targetOf(reference).orElse(null);
        if (target == null) {
            return inference.giveUp(reference, reference.getArguments(), expected);
        }
        if (!Monotypes.places(target.type()).isEmpty()) {
            return reference.isApplied()
                    ? call(reference, target, reference.getArguments(), expected)
                    : asFunction(reference, target, expected);
        }
        Typed value = target.call().apply(List.of());
        if (!reference.getArguments().isEmpty()) {
            return apply(reference, value, reference.getArguments(), expected);
        }
        inference.expect(reference, expected, value.type());
        return value;
    }

    private Typed variable(Reference reference, Variable variable, Expectation expected) {
        Holder holder = inference.use(variable).orElse(null);
        if (holder == null || !hasTypeArguments(reference, 0)) {
            return inference.giveUp(reference, reference.getArguments(), expected);
        }
        Typed use = new Typed.Use(reference, holder.place.type(), holder);
        if (reference.isApplied()) {
            return apply(reference, use, reference.getArguments(), expected);
        }
        inference.expect(reference, expected, use.type());
        return use;
    }

    /** Empty after an error. */
    private Optional<Target> targetOf(Reference reference) {
        FunctionalFiles files = inference.files;
        ValueTarget declaration = reference.getTarget();
        if (declaration instanceof DefDeclaration def && FileCopy.fileOf(def) == null) {
            return inference
                    .definitions
                    .local(def)
                    .flatMap(callee ->
                            instance(reference, callee, def.getTypeParameters().size()));
        }
        if (declaration instanceof DefDeclaration def && files.declare(def)) {
            return inference
                    .top
                    .copy
                    .declaring(def, reference)
                    .definitions
                    .get(def)
                    .usable()
                    .flatMap(callee ->
                            instance(reference, callee, def.getTypeParameters().size()));
        }
        if (declaration == null) {
            return Optional.empty();
        }
        if (FileScope.of(inference.top.copy.file).support().orElseThrow() == declaration.eContainer()
                && Library.CALLCC.equals(Names.of(declaration))) {
            return Optional.of(callcc(reference)).filter(target -> hasTypeArguments(reference, 0));
        }
        return files.host.facts().callee(reference).flatMap(signature -> foreign(reference, signature));
    }

    private Optional<Target> foreign(Reference reference, Signature signature) {
        Optional<Builtin> builtin =
                Builtin.of(signature).filter(row -> row.overloads().size() > 1);
        if (builtin.isPresent()) {
            return Optional.of(builtIn(reference, builtin.get())).filter(target -> hasTypeArguments(reference, 0));
        }
        Foreign.Reading reading = inference.files.foreign.of(signature);
        reading.obstacle().ifPresent(obstacle -> inference.report.add(FunctionalErrors.unusable(reference, obstacle)));
        return reading.scheme()
                .flatMap(scheme -> instance(
                        reference,
                        Callee.of(signature, scheme),
                        signature.typeParameters().size()));
    }

    private Optional<Target> instance(Reference reference, Callee callee, int declared) {
        if (!hasTypeArguments(reference, declared)) {
            return Optional.empty();
        }
        List<Monotype> arguments = callee.scheme == null ? List.of() : solver.freshFor(callee.scheme);
        List<TypeExpression> written = reference.getTypeArguments();
        for (int i = 0; i < written.size(); i++) {
            Monotype parameter = (callee.scheme == null ? List.copyOf(callee.names.keySet()) : arguments).get(i);
            inference.expect(
                    written.get(i),
                    Expectation.any(parameter),
                    inference.written.monotype(inference.written.type(written.get(i))));
        }
        Monotype type = callee.scheme == null ? callee.type : solver.instantiate(callee.scheme, arguments);
        return Optional.of(new Target(
                callee.text,
                type,
                given -> new Typed.Call(reference, Monotypes.result(type), callee, arguments, given)));
    }

    private boolean hasTypeArguments(Reference reference, int declared) {
        int given = reference.getTypeArguments().size();
        if (given != 0 && given != declared) {
            inference.report.add(FunctionalErrors.typeArguments(reference, declared, given));
        }
        return given == 0 || given == declared;
    }

    Typed operator(Expression node, Builtin builtin, List<Expression> operands, Expectation expected) {
        Target target = builtIn(node, builtin);
        String symbol = "`" + target.text() + "`";
        Monotype operand = Monotypes.places(target.type()).get(0).type();
        Expectation each = new Expectation(
                operand,
                operand.isVariable()
                        ? text -> "both operands of " + symbol + " have one type"
                        : text -> symbol + " works on `" + text.of(operand) + "`");
        List<Typed> checked = new ArrayList<>();
        for (Expression syntax : operands) {
            checked.add(inference.check(syntax, each));
            if (Overloads.isRefused(inference, node, target.text(), builtin, operand)) {
                return inference.giveUp(node, operands.subList(checked.size(), operands.size()), expected);
            }
        }
        Typed result = target.call().apply(checked);
        inference.expect(node, expected, result.type());
        return result;
    }

    /** An operation whose operands have one type, which its result has too unless that is always the same. */
    private Target builtIn(Expression node, Builtin builtin) {
        boolean overloaded = builtin.overloads().size() > 1;
        Primitive input = builtin.input(0).orElseThrow();
        Primitive output = Primitive.of(builtin.result().orElseThrow()).orElseThrow();
        Monotype operand = overloaded ? solver.fresh() : Monotype.of(input);
        Monotype result = output == input ? operand : Monotype.of(output);
        Monotype type =
                Monotypes.function(Lists.map(builtin.inputs(), each -> new Place(Discipline.VALUE, operand)), result);
        String text =
                node instanceof Reference ? builtin.text() : builtin.operator().orElse("-");
        return new Target(text, type, operands -> {
            if (overloaded) {
                inference.group.overloads.add(inference, node, text, builtin, operand);
            }
            return new Typed.Operate(node, result, builtin, operands);
        });
    }

    /* callcc(f)   is   mu k. <f(\x => mu _. <x || k>) || k>,   with a `let` for the call if f is a lambda */
    private Target callcc(Reference node) {
        Place thrown = inference.openPlaces(1).get(0);
        Monotype result = thrown.type();
        Monotype never = solver.fresh();
        Place continuation = inference.openPlace(Optional.empty(), Monotypes.function(List.of(thrown), never));
        Place function = new Place(Discipline.VALUE, Monotypes.function(List.of(continuation), result));
        return new Target(Library.CALLCC, Monotypes.function(List.of(function), result), given -> {
            Holder label = inference.made("k", thrown);
            Holder value = inference.made("x", thrown);
            Typed jump = new Typed.Jump(node, never, label, value);
            Typed resume = new Typed.Lambda(node, continuation.type(), List.of(new TypedPattern.Named(value)), jump);
            Typed body = given.get(0) instanceof Typed.Lambda lambda
                            && lambda.parameters().size() == 1
                            && lambda.parameters().get(0) instanceof TypedPattern.Named named
                    ? new Typed.Let(node, result, named.variable(), resume, lambda.body())
                    : new Typed.Apply(node, result, given.get(0), List.of(resume));
            return new Typed.Capture(node, result, label, body);
        });
    }

    /** Calls the value of an expression. If its type is not known yet, unification chooses its places. */
    Typed apply(Expression node, Typed function, List<Expression> arguments, Expectation expected) {
        Monotype type = function.type();
        if (type.isOpen()) {
            solver.unify(type, Monotypes.function(inference.openPlaces(arguments.size()), solver.fresh()), node);
        }
        Object culprit = function instanceof Typed.Use use ? use.variable() : node;
        boolean fits = Monotypes.isFunction(type) && Monotypes.places(type).size() == arguments.size();
        if (type.isWrong() || (!fits && !inference.isNewMistake(List.of(culprit)))) {
            return inference.giveUp(node, arguments, expected);
        }
        String name = node instanceof Reference reference ? Names.of(reference.getTarget()) : "";
        if (!Monotypes.isFunction(type)) {
            Diagnostic error = FunctionalErrors.notCallable(
                    function.node(), name, inference.text().of(type));
            return inference.refuse(
                    TypeMismatch.withCause(error, type.cause().orElse(node), node), node, arguments, expected);
        }
        Target target = new Target(name, type, given -> new Typed.Apply(node, Monotypes.result(type), function, given));
        return call(node, target, arguments, expected);
    }

    Typed call(Expression node, Target target, List<Expression> arguments, Expectation expected) {
        List<Place> places = Monotypes.places(target.type());
        if (places.size() != arguments.size()) {
            return inference.refuse(
                    FunctionalErrors.arity(node, target.noun(), places.size(), arguments), node, arguments, expected);
        }
        List<Typed> given = new ArrayList<>(places.size());
        for (Place place : places) {
            String which = places.size() == 1 ? "its argument" : "its argument " + (given.size() + 1);
            Expectation wanted = new Expectation(
                    place.type(), text -> target.noun() + " takes `" + text.of(place.type()) + "` as " + which);
            given.add(inference.fill(arguments.get(given.size()), place, wanted));
        }
        Typed result = target.call().apply(given);
        inference.expect(node, expected, result.type());
        return result;
    }

    /* f   alone is   \x, y => f(x, y) */
    Typed asFunction(Expression node, Target target, Expectation expected) {
        List<Holder> parameters = Lists.map(
                Monotypes.places(target.type()),
                place -> inference.made("x", inference.openPlace(Optional.empty(), place.type())));
        Monotype type = Monotypes.function(
                Lists.map(parameters, parameter -> parameter.place), Monotypes.result(target.type()));
        inference.expect(node, expected, type);
        Typed body = target.call()
                .apply(Lists.map(parameters, parameter -> new Typed.Use(node, parameter.place.type(), parameter)));
        return new Typed.Lambda(node, type, Lists.map(parameters, TypedPattern.Named::new), body);
    }
}
