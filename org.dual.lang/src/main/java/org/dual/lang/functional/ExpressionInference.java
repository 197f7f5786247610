package org.dual.lang.functional;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.functional.translate.Holder;
import org.dual.lang.functional.translate.Typed;
import org.dual.lang.functional.translate.TypedPattern;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.Place;
import org.dual.lang.hm.Monotype;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.sugar.FormErrors;
import org.dual.lang.sugar.Literals;
import org.dual.lang.syntax.CaseExpression;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FunctionCall;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.IfExpression;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sequence;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.UnaryOperation;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;

/** Checks an expression against what is expected of it, and takes its sugar away. */
final class ExpressionInference {
    private final BodyInference inference;

    ExpressionInference(BodyInference inference) {
        this.inference = inference;
    }

    Typed check(Expression written, Expectation expected) {
        Expression syntax = Parentheses.strip(written);
        if (syntax == null) {
            return inference.giveUp(null, List.of(), expected);
        } else if (syntax instanceof Reference reference) {
            return inference.calls.reference(reference, expected);
        } else if (Literals.is(syntax)) {
            return literal(syntax, expected);
        } else if (syntax instanceof Operation operation) {
            return operation(operation, expected);
        } else if (syntax instanceof UnaryOperation unary) {
            return unary(unary, expected);
        } else if (syntax instanceof Construction construction) {
            return inference.structures.construction(construction, expected);
        } else if (syntax instanceof Tuple tuple) {
            return tuple.getType() == null
                    ? inference.structures.tuple(tuple, expected)
                    : annotated(tuple, Optional.empty(), expected);
        } else if (syntax instanceof FunctionCall call) {
            return inference.calls.apply(call, inference.infer(call.getFunction()), call.getArguments(), expected);
        } else if (syntax instanceof DestructorCall call) {
            return inference.structures.selection(call, expected);
        } else if (syntax instanceof Lambda lambda) {
            return inference.structures.lambda(lambda, expected);
        } else if (syntax instanceof MatchExpression match && match.isCocase()) {
            inference.note(syntax, expected.type);
            return inference.structures.cocase(match, expected);
        } else if (syntax instanceof Hole hole) {
            return inference.hole(hole, expected);
        }
        inference.note(syntax, expected.type);
        return block(syntax, expected);
    }

    private Typed block(Expression syntax, Expectation expected) {
        if (syntax instanceof IfExpression test) {
            Typed condition = condition(test.getCondition(), "`if` tests");
            Expectation both = expected.forEach("the two branches of an `if`");
            Typed whenTrue = check(test.getWhenTrue(), both);
            return new Typed.If(test, expected.type, condition, whenTrue, check(test.getWhenFalse(), both));
        } else if (syntax instanceof LetExpression let) {
            return let.getDefinition() != null ? inference.definitions.let(let, expected) : let(let, expected);
        } else if (syntax instanceof Sequence sequence) {
            Typed first = inference.infer(sequence.getFirst());
            Holder ignored = inference.made(Name.WILDCARD, new Place(Discipline.VALUE, first.type()));
            return new Typed.Let(sequence, expected.type, ignored, first, check(sequence.getNext(), expected));
        } else if (syntax instanceof CaseExpression match) {
            return match(match, expected);
        }
        return inference.refuse(
                FunctionalErrors.foreignExpression(syntax, inference.files.host.facts()), syntax, List.of(), expected);
    }

    private Typed literal(Expression syntax, Expectation expected) {
        Optional<Object> value = Literals.valueOf(syntax, inference.report::add);
        if (value.isEmpty()) {
            return inference.giveUp(syntax, List.of(), expected);
        }
        Monotype type = Monotype.of(Primitive.ofValue(value.get()));
        inference.expect(syntax, expected, type);
        return new Typed.Constant(syntax, type, value.get());
    }

    Typed condition(Expression syntax, String user) {
        return check(syntax, new Expectation(Monotypes.BOOL, text -> user + " a `Bool`"));
    }

    /* a && b   is   if a then b else false,   and   a || b   is   if a then true else b */
    private Typed operation(Operation operation, Expectation expected) {
        Operator operator = operation.getOperator();
        if (operator != Operator.AND && operator != Operator.OR) {
            List<Expression> operands = Arrays.asList(operation.getLeft(), operation.getRight());
            return inference.calls.operator(operation, Builtin.valueOf(operator.name()), operands, expected);
        }
        boolean and = operator == Operator.AND;
        String user = and ? "`&&` takes" : "`||` takes";
        Typed left = condition(operation.getLeft(), user);
        Typed right = condition(operation.getRight(), user);
        Typed known = new Typed.Constant(operation, Monotypes.BOOL, !and);
        inference.expect(operation, expected, Monotypes.BOOL);
        return new Typed.If(operation, Monotypes.BOOL, left, and ? right : known, and ? known : right);
    }

    private Typed unary(UnaryOperation unary, Expectation expected) {
        if (unary.getOperator() == Operator.NEGATE) {
            return inference.calls.operator(
                    unary, Builtin.NEGATE, Collections.singletonList(unary.getOperand()), expected);
        }
        Typed operand = condition(unary.getOperand(), "`!` takes");
        inference.expect(unary, expected, Monotypes.BOOL);
        Function<Boolean, Typed> truth = value -> new Typed.Constant(unary, Monotypes.BOOL, value);
        return new Typed.If(unary, Monotypes.BOOL, operand, truth.apply(false), truth.apply(true));
    }

    /** {@code (e : A)}. A strategy in it is that of the place which it fills. */
    Typed annotated(Tuple tuple, Optional<Place> place, Expectation expected) {
        if (tuple.getArguments().size() != 1) {
            return inference.refuse(FormErrors.annotatedPart(tuple), tuple, tuple.getArguments(), expected);
        }
        WrittenTypes.Annotation annotation = inference.written.annotation(tuple.getType());
        annotation.strategy().ifPresent(strategy -> {
            if (place.isEmpty()) {
                inference.report.add(FunctionalErrors.noPlace(tuple.getType()));
            } else if (inference
                    .solver
                    .unify(place.get().strategy(), Monotypes.strategy(strategy), tuple)
                    .isPresent()) {
                inference.report.add(FunctionalErrors.otherStrategy(tuple.getType(), place.get()));
            }
        });
        if (annotation.type().isEmpty()) {
            return check(tuple.getArguments().get(0), expected);
        }
        Monotype type = inference.typeOf(annotation);
        Typed inner = check(
                tuple.getArguments().get(0),
                new Expectation(type, text -> "it is annotated with `" + text.of(type) + "`"));
        inference.expect(tuple, expected, type);
        return inner;
    }

    private Typed let(LetExpression let, Expectation expected) {
        Variable variable = Parentheses.strip(let.getPattern()) instanceof VariablePattern named
                ? named.getVariable()
                : let.getVariable();
        if (variable == null) {
            Typed subject = inference.infer(let.getValue());
            TypedPattern pattern = inference.patterns.check(let.getPattern(), matching(subject));
            Typed.Clause clause =
                    new Typed.Clause(let.getPattern(), pattern, Optional.empty(), check(let.getBody(), expected));
            return new Typed.Case(let, expected.type, subject, List.of(clause));
        }
        WrittenTypes.Annotation annotation = inference.written.annotation(variable.getType());
        Place place =
                new Place(annotation.strategy().orElse(inference.top.copy.strategy), inference.typeOf(annotation));
        Expectation declared = annotation.type().isEmpty()
                ? Expectation.any(place.type())
                : new Expectation(
                        place.type(),
                        text -> "`" + variable.getName() + "` is declared as `" + text.of(place.type()) + "`");
        Typed value = inference.fill(let.getValue(), place, declared);
        Holder holder = inference.holder(variable, place);
        return new Typed.Let(let, expected.type, holder, value, check(let.getBody(), expected));
    }

    private Typed match(CaseExpression match, Expectation expected) {
        Typed subject = inference.infer(match.getSubject());
        Expectation patterns = matching(subject);
        Expectation results = expected.forEach("all branches of a `case`");
        List<Typed.Clause> clauses = Lists.map(
                match.getClauses(),
                clause -> clause(clause, inference.patterns.check(clause.getPattern(), patterns), results));
        return new Typed.Case(match, expected.type, subject, clauses);
    }

    Typed.Clause clause(MatchClause clause, TypedPattern pattern, Expectation result) {
        Optional<Typed> guard = Optional.ofNullable(clause.getGuard()).map(test -> condition(test, "a guard is"));
        return new Typed.Clause(clause.getPattern(), pattern, guard, check(clause.getResult(), result));
    }

    private static Expectation matching(Typed subject) {
        return new Expectation(
                subject.type(), text -> "what is matched has the type `" + text.of(subject.type()) + "`");
    }
}
