package org.dual.lang.functional;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.functional.types.Monotypes;
import org.dual.lang.functional.types.ReadBack;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.hm.Monotype;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.AppliedType;
import org.dual.lang.syntax.InfixType;
import org.dual.lang.syntax.PlaceType;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SignValue;
import org.dual.lang.syntax.SyntaxFactory;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeList;
import org.dual.lang.syntax.TypeOperator;
import org.dual.lang.syntax.TypeReference;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.UnitType;
import org.dual.lang.typing.Report;
import org.dual.lang.typing.solver.Wrong;

/** Reads the types that a declaration of a functional file writes, as what they are in System CD. */
final class WrittenTypes {
    /** The type variables in scope, and under inference the rigid types that they are. */
    static final class Variables {
        final Map<TypeVariable, TypeVar> declared = new HashMap<>();
        final Map<TypeVar, Monotype> rigid = new HashMap<>();
    }

    /** What follows the colon after a name. Either part may be left out. */
    record Annotation(Optional<Discipline> strategy, Optional<Type> type) {}

    private final FunctionalFiles files;
    private final FileCopy copy;
    private final Report report;
    private final Variables variables;

    WrittenTypes(FunctionalFiles files, FileCopy copy, Report report, Variables variables) {
        this.files = files;
        this.copy = copy;
        this.report = report;
        this.variables = variables;
    }

    static TypeVar variable(TypeVariable written) {
        return new TypeVar(Objects.toString(written.getName(), "X"), Discipline.VALUE);
    }

    Annotation annotation(TypeExpression syntax) {
        if (syntax instanceof Sign sign) {
            if (sign.getValue() == SignValue.VALUE || sign.getValue() == SignValue.NAME) {
                report.add(FunctionalErrors.signForStrategy(sign));
            }
            return new Annotation(Optional.of(Headers.discipline(sign)), Optional.empty());
        }
        if (syntax instanceof PlaceType place) {
            return new Annotation(
                    Optional.of(Headers.discipline(place.getStrategy())), Optional.of(type(place.getOperand())));
        }
        return new Annotation(Optional.empty(), Optional.ofNullable(syntax).map(this::type));
    }

    /** A place has the strategy that is written on it, or else its file's. */
    Type place(TypeExpression syntax) {
        return syntax instanceof PlaceType place
                ? TypeTable.place(Headers.discipline(place.getStrategy()), type(place.getOperand()))
                : TypeTable.place(copy.strategy, type(syntax));
    }

    Type type(TypeExpression syntax) {
        if (syntax instanceof TypeReference || syntax instanceof AppliedType) {
            return application(syntax);
        }
        if (syntax instanceof UnitType unit && "1".equals(unit.getSymbol())) {
            return TypeTable.UNIT.applied();
        }
        if (syntax instanceof InfixType infix && infix.getOperator() == TypeOperator.TUPLE) {
            return TypeTable.pair(place(infix.getLeft()), place(infix.getRight()));
        }
        if (syntax instanceof InfixType infix && infix.getOperator() == TypeOperator.FUNCTION) {
            List<TypeExpression> places = infix.getLeft() instanceof TypeList list
                    ? list.getParts()
                    : Collections.singletonList(infix.getLeft());
            return TypeTable.function(Lists.map(places, this::place), type(infix.getRight()));
        }
        return syntax == null ? wrong() : refuse(FunctionalErrors.foreignType(syntax));
    }

    /** The same under inference. */
    Monotype monotype(Type type) {
        ReadBack reading = new ReadBack(variables.rigid);
        Monotype read = reading.type(type);
        report.taint(reading.metError());
        Monotypes.requireModest(read);
        return read;
    }

    private Type application(TypeExpression syntax) {
        Deque<TypeExpression> written = new ArrayDeque<>();
        TypeExpression function = syntax;
        while (function instanceof AppliedType applied) {
            written.addFirst(
                    Objects.requireNonNullElse(applied.getArgument(), SyntaxFactory.eINSTANCE.createTypeReference()));
            function = applied.getFunction();
        }
        Head head = function instanceof TypeReference named ? headOf(named).orElse(null) : null;
        int wanted = head == null ? 0 : arity(head);
        // `Map(K, V)` has the wrong number of arguments, and that is its one mistake.
        boolean listed = wanted > 1 && written.size() == 1 && written.peek() instanceof TypeList;
        List<Type> arguments = Lists.map(List.copyOf(written), argument -> listed ? wrong() : type(argument));
        if (!(function instanceof TypeReference reference)) {
            return refuse(FunctionalErrors.typeArity(syntax, function, 0, arguments.size()));
        }
        if (head == null) {
            return wrong();
        }
        Optional<String> obstacle =
                head instanceof TypeVar ? Optional.empty() : files.foreign.obstacleIn(head, reference.getTarget());
        if (obstacle.isPresent()) {
            return refuse(FunctionalErrors.unusable(reference, obstacle.get()));
        }
        return wanted == arguments.size()
                ? TypeTable.positive(head.applied(arguments))
                : refuse(FunctionalErrors.typeArity(syntax, reference, wanted, arguments.size()));
    }

    private static int arity(Head head) {
        int count = 0;
        for (Kind kind = head.kind(); kind instanceof Kind.Arrow arrow; kind = arrow.to()) {
            count++;
        }
        return count;
    }

    private Optional<Head> headOf(TypeReference reference) {
        TypeTarget target = reference.getTarget();
        if (target == null || target instanceof TypeVariable) {
            return Optional.ofNullable(variables.declared.get(target));
        }
        return files.declare(target)
                ? files.types.head(copy.declaring(target, reference), target, reference)
                : files.host.head(target);
    }

    private Type refuse(Diagnostic error) {
        report.add(error);
        return wrong();
    }

    private Type wrong() {
        report.taint();
        return Wrong.of(Discipline.VALUE);
    }
}
