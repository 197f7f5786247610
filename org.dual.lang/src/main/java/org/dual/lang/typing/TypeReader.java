package org.dual.lang.typing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.AppliedType;
import org.dual.lang.syntax.BindingType;
import org.dual.lang.syntax.InfixType;
import org.dual.lang.syntax.PlaceType;
import org.dual.lang.syntax.PrefixType;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.TypeBinder;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeList;
import org.dual.lang.syntax.TypeOperator;
import org.dual.lang.syntax.TypeReference;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.UnitType;
import org.dual.lang.typing.solver.OpenConnective;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Solutions;
import org.dual.lang.typing.solver.Wrong;

/** Checks the kinds of a written type, and reads it. Every binder states its kind, so nothing is inferred. */
final class TypeReader {
    private final Declarations declarations;
    private final Report report;
    private final Solutions solutions;

    /** The solutions are there for hidden types of a pattern, whose discipline may be open. */
    TypeReader(Declarations declarations, Report report, Solutions solutions) {
        this.declarations = declarations;
        this.report = report;
        this.solutions = solutions;
    }

    TypeVar declare(TypeVariable variable) {
        TypeVar declared = new TypeVar(Objects.toString(variable.getName(), "X"), Signs.kind(variable.getKind()));
        declarations.facts.heads.put(variable, declared);
        return declared;
    }

    Type read(TypeExpression syntax, Kind wanted) {
        Type type = read(syntax);
        if (Wrong.is(type)) {
            return Wrong.of(wanted);
        }
        if (solutions.unifyKinds(wanted, type.kind())) {
            return type;
        }
        report.add(KindErrors.mismatch(syntax, type, OpenDiscipline.resolve(wanted)));
        return Wrong.of(wanted);
    }

    /** Reads a type that producers and consumers can have: one that lacks no argument. */
    Type readProper(TypeExpression syntax) {
        Type type = read(syntax);
        if (type.kind() instanceof Kind.Arrow) {
            report.add(KindErrors.unsaturated(syntax, type));
            return Wrong.TYPE;
        }
        return type;
    }

    /** Reads a parameter's type, for which a discipline may stand in an untyped file. */
    Type readAnnotation(TypeExpression syntax, boolean untyped) {
        if (!(syntax instanceof Sign sign)) {
            return readProper(syntax);
        }
        if (untyped) {
            return Erased.of(Headers.discipline(sign));
        }
        return fail(new Diagnostic(Code.MISSING_TYPE, Spans.of(sign), "a type is needed here, not a discipline")
                .withHelp("only under `pragma untyped` may a discipline stand for a type"));
    }

    Type read(TypeExpression syntax) {
        if (syntax instanceof TypeReference reference && reference.getTarget() != null) {
            Optional<Head> head = declarations.head(reference.getTarget(), reference, report);
            return head.isEmpty() || head.get().kind() == Wrong.KIND
                    ? fail()
                    : head.get().applied();
        } else if (syntax instanceof AppliedType applied) {
            return application(applied);
        } else if (syntax instanceof InfixType infix) {
            Connective connective = connective(infix.getOperator());
            return connective.applied(
                    read(infix.getLeft(), connective.parameters().get(0).kind()),
                    read(infix.getRight(), connective.parameters().get(1).kind()));
        } else if (syntax instanceof PrefixType prefix) {
            return prefixed(prefix);
        } else if (syntax instanceof BindingType binding && binding.getVariable() != null) {
            return binding(binding);
        } else if (syntax instanceof UnitType unit && unit.getSymbol() != null) {
            return unit(unit);
        } else if (syntax instanceof PlaceType place) {
            return fail(new Diagnostic(Code.SYNTAX, Spans.of(place), "only a functional file puts a strategy on a type")
                    .withHelp("in System CD a shift does that: `FromPos[need] A`"));
        } else if (syntax instanceof TypeList) {
            return fail(new Diagnostic(Code.SYNTAX, Spans.of(syntax), "a list in parentheses is not a type")
                    .withHelp("a pair has type `A * B`, `()` has type `1`, and a function `A -> B -> ToNeg C`"));
        }
        return fail();
    }

    private Type application(AppliedType applied) {
        Type function = read(applied.getFunction());
        if (function.kind() instanceof Kind.Arrow arrow) {
            return Types.apply(function, List.of(read(applied.getArgument(), arrow.from())));
        }
        read(applied.getArgument());
        return Wrong.is(function) ? fail() : fail(KindErrors.tooManyArguments(applied, function));
    }

    private static Connective connective(TypeOperator operator) {
        return switch (operator) {
            case SUM -> Core.sum(Side.PRODUCER);
            case WITH -> Core.sum(Side.CONSUMER);
            case TUPLE -> Core.product(Side.PRODUCER);
            case PAR -> Core.product(Side.CONSUMER);
            case NEG -> Core.negation(Side.PRODUCER);
            case NOT -> Core.negation(Side.CONSUMER);
            default -> Core.FUNCTION;
        };
    }

    private Type prefixed(PrefixType prefix) {
        TypeOperator operator = prefix.getOperator();
        if (operator == TypeOperator.NOT || operator == TypeOperator.NEG || prefix.getOperand() == null) {
            Connective negation = connective(operator);
            return prefix.getOperand() == null
                    ? fail()
                    : negation.applied(read(
                            prefix.getOperand(), negation.parameters().get(0).kind()));
        }
        Family family = Family.valueOf(operator.name());
        if (prefix.getDiscipline() != null) {
            Discipline index = Headers.discipline(prefix.getDiscipline());
            return family.at(index)
                    .applied(read(prefix.getOperand(), family.kindAt(index).from()));
        }
        Type operand = readProper(prefix.getOperand());
        if (family.indexesResult()) {
            return fail(new Diagnostic(
                            Code.OPEN_DISCIPLINE,
                            Spans.of(prefix),
                            "`" + family.text() + "` needs the discipline of its result")
                    .withHelp("write it in brackets, as in `" + family.text() + "[need]`"));
        }
        return OpenConnective.of(family, operand.kind()).applied(operand);
    }

    private Type binding(BindingType binding) {
        TypeVar variable = declare(binding.getVariable());
        if (binding.getBinder() == TypeBinder.LAMBDA) {
            Type body = read(binding.getBody());
            return body.kind() == Wrong.KIND ? fail() : new Type.Lambda(variable, body);
        }
        Family family = Family.valueOf(binding.getBinder().name());
        Type body = read(binding.getBody(), family.side().polarity());
        if (variable.kind() instanceof Kind.Arrow) {
            return fail(KindErrors.hiddenArrow(binding.getVariable()));
        }
        return OpenConnective.of(family, variable.kind()).applied(new Type.Lambda(variable, body));
    }

    private Type unit(UnitType unit) {
        return switch (unit.getSymbol()) {
            case "0" -> Core.empty(Side.PRODUCER).applied();
            case "1" -> Core.unit(Side.PRODUCER).applied();
            case "⊤" -> Core.empty(Side.CONSUMER).applied();
            case "⊥" -> Core.unit(Side.CONSUMER).applied();
            default ->
                fail(new Diagnostic(Code.BAD_LITERAL, Spans.of(unit), "this number is not a type")
                        .withHelp("only `0` and `1` are; a type of two values is `1 + 1`"));
        };
    }

    private Type fail(Diagnostic error) {
        report.add(error);
        return fail();
    }

    private Type fail() {
        report.taint();
        return Wrong.TYPE;
    }
}
