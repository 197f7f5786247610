package org.dual.lang.typing;

import java.util.Optional;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Span;
import org.dual.lang.sugar.Site;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FunctionCall;
import org.dual.lang.syntax.LambdaParameter;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.dual.lang.typing.solver.Conflict;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Unifier;
import org.dual.lang.typing.solver.Unknown;
import org.dual.lang.typing.solver.Wrong;
import org.eclipse.emf.ecore.EObject;

/** Explains why a term or a pattern of the found type does not fit where another is expected. */
final class Mismatch {
    private final Unifier unifier;
    private final EObject node;
    private final boolean called;
    private final Side side;
    private final Type expected;
    private final Type found;

    Mismatch(Unifier unifier, Site site, Side side, Type expected, Type found) {
        this.unifier = unifier;
        this.node = site.node();
        EObject place = Parentheses.outermost(node);
        this.called = site.role() == Site.Role.CALLEE
                || (place.eContainer() instanceof FunctionCall call && call.getFunction() == place);
        this.side = side;
        Type wanted = unifier.solutions.resolve(expected);
        boolean anyOperand =
                Unknown.at(wanted) != null && MismatchAdvice.builtInOn(place).isPresent();
        this.expected = anyOperand ? Primitive.INT.applied() : wanted;
        this.found = unifier.solutions.resolve(found);
    }

    Diagnostic explain(Conflict conflict) {
        Span span = Spans.of(node);
        return switch (conflict.reason()) {
            case ESCAPE ->
                new Diagnostic(
                                Code.ESCAPING_TYPE,
                                span,
                                "the hidden type `" + conflict.found() + "` would escape its branch")
                        .withHelp(
                                "nothing outside the branch can have a type that mentions it; use the value here, or pack it again");
            case CIRCULAR ->
                new Diagnostic(
                                Code.TYPE_MISMATCH,
                                span,
                                "this needs a type that contains itself: `?` = `" + conflict.found() + "`")
                        .withHelp("declare a recursive type with `data` or `codata`, or use `pragma untyped`");
            case DIFFERENT -> called ? MismatchAdvice.notCallable(node, expected, found) : different(span, conflict);
        };
    }

    private Diagnostic different(Span span, Conflict conflict) {
        Kind wanted = OpenDiscipline.of(expected);
        Kind given = OpenDiscipline.of(found);
        boolean disciplines = wanted instanceof Discipline && given instanceof Discipline && wanted != given;
        String noun = node instanceof PatternSyntax || node instanceof LambdaParameter ? "pattern" : side.noun();
        Diagnostic error = new Diagnostic(
                disciplines ? Code.DISCIPLINE_MISMATCH : Code.TYPE_MISMATCH,
                span,
                "expected a " + noun + " of " + describe(expected, disciplines) + ", found one of "
                        + describe(found, disciplines));
        String part = conflict.expected().toString();
        String otherPart = conflict.found().toString();
        if (part.equals(otherPart)) {
            error = error.withHelp("two different types are called `" + part + "` here");
        } else if (!part.equals(expected.toString()) || !otherPart.equals(found.toString())) {
            error = error.withHelp("they differ where `" + part + "` is expected and `" + otherPart + "` is found");
        }
        Optional<Diagnostic> advised = MismatchAdvice.forPlace(error, node, expected, found);
        if (advised.isPresent()) {
            return advised.get();
        }
        Optional<ShiftAdvice> shift =
                node instanceof Expression ? ShiftAdvice.find(unifier, side, expected, found) : Optional.empty();
        if (shift.isPresent()) {
            return inPattern(shift.get())
                    .map(shift.get().addTo(error)::withHelp)
                    .orElse(shift.get().addTo(error));
        }
        Optional<Diagnostic> primitives = MismatchAdvice.forPrimitives(error, node, expected, found);
        if (node instanceof Expression && primitives.isPresent()) {
            return primitives.get();
        }
        if (disciplines) {
            return error.withHelp("only a shift changes a discipline: `"
                    + ShiftAdvice.between((Discipline) given, (Discipline) wanted) + "` makes a `" + wanted
                    + "` type of a `" + given + "` one");
        }
        return error.help().isEmpty()
                ? error.withHelp("change this " + noun + ", or the type that its place asks for")
                : error;
    }

    /** A name that a pattern binds can be shifted where it is bound. */
    private Optional<String> inPattern(ShiftAdvice shift) {
        if (!(node.eContainer() instanceof CutCommand cut)) {
            return Optional.empty();
        }
        return shift.family().side().pick(cut.getProducer(), cut.getConsumer()) instanceof Reference name
                        && name.getTarget() instanceof Variable variable
                        && variable.eContainer() instanceof VariablePattern
                        && !shift.before().startsWith(shift.family().xtorText())
                ? Optional.of("or let the pattern open the shift: `"
                        + shift.family().xtorText() + "(" + variable.getName() + ")`")
                : Optional.empty();
    }

    private static String describe(Type type, boolean withDiscipline) {
        String discipline = "discipline `" + OpenDiscipline.of(type) + "`";
        if (Unknown.at(type) != null
                || Wrong.is(type)
                || Types.headOf(type, Erased.class).isPresent()) {
            return discipline;
        }
        return withDiscipline ? "type `" + type + "` (" + discipline + ")" : "type `" + type + "`";
    }
}
