package org.dual.lang.typing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Library;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.source.Spelling;
import org.dual.lang.syntax.IntLiteral;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LambdaParameter;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sequence;
import org.dual.lang.syntax.UnaryOperation;
import org.dual.lang.syntax.Variable;
import org.dual.lang.typing.solver.OpenConnective;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Unknown;
import org.eclipse.emf.ecore.EObject;

/** What to do about a mismatch that a form of direct style explains. */
final class MismatchAdvice {
    private MismatchAdvice() {}

    /** For the function of a call, which had to be of the type {@code A -> … -> ToNeg B}. */
    static Diagnostic notCallable(EObject function, Type wanted, Type found) {
        Span span = function instanceof Reference call && call.getTarget() instanceof Variable
                ? Spans.name(function)
                : Spans.of(function);
        String subject = function instanceof Reference call && call.getTarget() instanceof Variable
                ? "`" + span.text() + "`"
                : "this";
        int given = inputsOf(wanted);
        if (isShift(resultOf(found), Family.TO_NEG)) {
            return new Diagnostic(
                            Code.ARITY,
                            span,
                            subject + " takes " + Spelling.count(inputsOf(found), "argument") + ", but has " + given)
                    .withHelp("its type is `" + found + "`");
        }
        if (Unknown.at(found) != null && OpenDiscipline.of(found) == Discipline.VALUE) {
            return new Diagnostic(Code.NOT_CALLABLE, span, subject + " has discipline `+`, so it cannot be called")
                    .withHelp(
                            "a function has discipline `-`; pass it as `wrap(f)`, and take it as in `\\wrap(f) => f(1)`");
        }
        Diagnostic error =
                new Diagnostic(Code.NOT_CALLABLE, span, subject + " has type `" + found + "`, so it cannot be called");
        if (isShift(found, Family.TO_POS)) {
            return error.withHelp(
                    "the function is wrapped; take it out with the pattern `wrap(f)`, as in `let wrap(f) = … in`");
        }
        return error.withHelp(
                inputsOf(found) > 0
                        ? "a call needs a result under `ToNeg`; use this one in a cut, as in `<f || argument . k>`"
                        : "a call needs a function, of a type such as `Int -> ToNeg Int`");
    }

    /** Help that is better than a shift, if there is any. */
    static Optional<Diagnostic> forPlace(Diagnostic error, EObject node, Type expected, Type found) {
        EObject place = Parentheses.outermost(node);
        boolean strict = OpenDiscipline.of(expected) == Discipline.VALUE
                && OpenDiscipline.of(found) instanceof Discipline own
                && own != Discipline.VALUE;
        if (place.eContainer() instanceof Sequence sequence && sequence.getFirst() == place) {
            return Optional.of(error.withHelp("what stands before `;` runs for its effect, so it has discipline `+`"));
        }
        if (node instanceof LambdaParameter && strict) {
            return Optional.of(error.withHelp("a function takes inputs of discipline `+`; take this one as `wrap(x)`"));
        }
        if (node instanceof Lambda lambda && isShift(resultOf(expected), Family.TO_NEG)) {
            return Optional.of(error.withHelp("this function has "
                    + Spelling.count(lambda.getParameters().size(), "parameter") + ", and its place gives "
                    + inputsOf(expected)));
        }
        return Optional.empty();
    }

    /** Help for an operand or a literal, where no shift mends it. */
    static Optional<Diagnostic> forPrimitives(Diagnostic error, EObject node, Type expected, Type found) {
        EObject place = Parentheses.outermost(node);
        Primitive wanted = Primitive.of(expected).orElse(null);
        Primitive given = Primitive.of(found).orElse(null);
        Operator operator = place.eContainer() instanceof Operation operation ? operation.getOperator() : null;
        if (wanted == Primitive.STRING && given != null && (operator == null || operator == Operator.CONCAT)) {
            return Optional.of(error.withHelp("`show` gives the text of a value")
                    .withFix(Fix.surround("Insert show", error.span(), "show(", ")")));
        }
        if (wanted == Primitive.FLOAT && place instanceof IntLiteral) {
            return Optional.of(error.withHelp("a `Float` is written with a point")
                    .withFix(Fix.surround("Add .0", error.span(), "", ".0")));
        }
        if (wanted == Primitive.FLOAT ? given == Primitive.INT : wanted == Primitive.INT && given == Primitive.FLOAT) {
            return Optional.of(error.withHelp(
                    operator == Operator.REM
                            ? "`%` works on `Int` only"
                            : "an `Int` and a `Float` do not mix; `std:math` has `toFloat` and `truncate`"));
        }
        if (operator == Operator.ADD && given == Primitive.STRING) {
            return Optional.of(error.withHelp("strings are joined with `++`"));
        }
        return builtInOn(place)
                .filter(builtin -> wanted != null)
                .map(builtin -> error.withHelp(worksOn(builtin, place)));
    }

    /** The built-in that a term is an operand of. */
    static Optional<Builtin> builtInOn(EObject operand) {
        EObject whole = operand.eContainer();
        if (whole instanceof Reference call
                && call.getTarget() != null
                && Library.moduleOf(call.getTarget()).equals(Optional.of(Library.PRELUDE))) {
            return Builtin.named(Names.usedBy(call));
        }
        Operator operator = whole instanceof Operation binary
                ? binary.getOperator()
                : whole instanceof UnaryOperation unary ? unary.getOperator() : null;
        return Optional.ofNullable(operator)
                .flatMap(found -> Builtin.named(found.name().toLowerCase(Locale.ROOT)));
    }

    private static String worksOn(Builtin builtin, EObject operand) {
        String written = operand.eContainer() instanceof UnaryOperation
                ? "-"
                : builtin.operator().orElse(builtin.text());
        List<String> types =
                Lists.map(builtin.overloads(), row -> "`" + row.inputs().get(0) + "`");
        String listed = types.size() == 1
                ? types.get(0)
                : String.join(", ", Lists.withoutLast(types)) + " or " + Lists.last(types);
        return "`" + written + "` works on " + listed
                + (builtin.inputs().size() > 1 && types.size() > 1 ? ", with operands of one type" : "");
    }

    private static int inputsOf(Type function) {
        return asFunction(function).map(arrow -> 1 + inputsOf(arrow.get(1))).orElse(0);
    }

    private static Type resultOf(Type function) {
        return asFunction(function).map(arrow -> resultOf(arrow.get(1))).orElse(function);
    }

    private static Optional<List<Type>> asFunction(Type type) {
        return Types.expose(type) instanceof Type.Apply apply && apply.head() == Core.FUNCTION
                ? Optional.of(apply.arguments())
                : Optional.empty();
    }

    private static boolean isShift(Type type, Family family) {
        return Types.headOf(type, Head.class)
                .flatMap(OpenConnective::view)
                .filter(open -> open.family() == family)
                .isPresent();
    }
}
