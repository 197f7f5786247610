package org.dual.lang.testing.generated;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;

/** Makes declarations, and types over them. */
final class TypeGenerator {
    private final Dice dice;
    private final ProgramGenerator.Options options;
    private final List<Connective> usable = new ArrayList<>();
    private final List<DeclaredType> declared = new ArrayList<>();
    private final Map<Side, Connective> resumable = new EnumMap<>(Side.class);
    private final Map<Discipline, Connective> polymorphic = new EnumMap<>(Discipline.class);

    TypeGenerator(Dice dice, ProgramGenerator.Options options) {
        this.dice = dice;
        this.options = options;
        List<Connective> connectives = new ArrayList<>();
        for (int i = 2 + dice.below(3); i > 0; i--) {
            List<TypeVar> parameters = dice.chance(30) ? List.of(variable()) : List.of();
            connectives.add(new Connective("T" + connectives.size(), dice.side(), parameters, dice.discipline()));
        }
        boolean recursive = dice.chance(60);
        usable.addAll(recursive ? connectives : List.of());
        for (Connective connective : connectives) {
            addXtors(connective);
            usable.addAll(recursive ? List.of() : List.of(connective));
        }
        declared.addAll(connectives);
    }

    List<DeclaredType> declared() {
        return List.copyOf(declared);
    }

    TypeVar variable() {
        return new TypeVar(dice.oneOf(List.of("X", "Y")), dice.discipline());
    }

    /** A shared type whose second xtor carries the way to give its first: {@code data Retry : need {…}} or the dual. */
    Connective resumable(Side side) {
        return resumable.computeIfAbsent(side, unused -> {
            String text = side.pick("Retry", "CoRetry");
            Connective type = new Connective(text, side, List.of(), side.pick(Discipline.NEED, Discipline.CONEED));
            type.addXtor(text + "Done", List.of(), List.of());
            type.addXtor(text + "Again", List.of(), List.of(new Xtor.Field(side.flip(), type.applied())));
            declared.add(type);
            return type;
        });
    }

    /** {@code codata Poly : - { Apply[X : S](Maybe X, out Maybe X) }}, whose objects are rank-2 functions. */
    Connective polymorphic(Discipline kind) {
        return polymorphic.computeIfAbsent(kind, unused -> {
            int number = kind.ordinal();
            TypeVar element = new TypeVar("X", kind);
            Connective option = new Connective("Maybe" + number, Side.PRODUCER, List.of(element), Discipline.VALUE);
            option.addXtor("Nothing" + number, List.of(), List.of());
            option.addXtor("Just" + number, List.of(), List.of(new Xtor.Field(Side.PRODUCER, element.applied())));
            TypeVar hidden = new TypeVar("Y", kind);
            Type passed = option.applied(hidden.applied());
            Connective type = new Connective("Poly" + number, Side.CONSUMER, List.of(), Discipline.NAME);
            type.addXtor(
                    "Apply" + number,
                    List.of(hidden),
                    List.of(new Xtor.Field(Side.PRODUCER, passed), new Xtor.Field(Side.CONSUMER, passed)));
            declared.addAll(List.of(option, type));
            return type;
        });
    }

    Type any(List<TypeVar> variables) {
        return of(dice.discipline(), variables, 2);
    }

    Type of(Discipline discipline, List<TypeVar> variables, int depth) {
        List<Head> heads = new ArrayList<>();
        for (int weight = 0; weight < 3; weight++) {
            heads.addAll(usable);
            heads.addAll(variables);
            heads.addAll(options.primitives() ? List.of(Primitive.INT) : List.of());
        }
        for (Side side : Side.values()) {
            heads.addAll(List.of(Core.unit(side), Core.sum(side), Core.product(side), Core.negation(side)));
            heads.add(Family.shiftFrom(side).at(discipline));
            heads.add(Family.shiftInto(side).at(dice.discipline()));
            heads.add(
                    dice.chance(15) ? Core.empty(side) : Family.quantifier(side).at(dice.discipline()));
        }
        heads.addAll(options.functions() ? List.of(Core.FUNCTION, Core.FUNCTION) : List.of());
        heads.removeIf(head -> resultOf(head.kind()) != discipline || (depth == 0 && head.kind() != discipline));
        if (heads.isEmpty()) {
            return Types.arbitrary(discipline);
        }
        Head head = dice.oneOf(heads);
        List<Type> arguments = new ArrayList<>();
        for (Kind kind = head.kind(); kind instanceof Kind.Arrow arrow; kind = arrow.to()) {
            arguments.add(ofKind(arrow.from(), variables, depth - 1));
        }
        return head.applied(arguments);
    }

    Type ofKind(Kind kind, List<TypeVar> variables, int depth) {
        if (kind instanceof Kind.Arrow arrow) {
            TypeVar bound = new TypeVar("X", arrow.from());
            return new Type.Lambda(bound, ofKind(arrow.to(), Lists.append(variables, bound), Math.max(depth, 1)));
        }
        return of((Discipline) kind, variables, depth);
    }

    private void addXtors(Connective connective) {
        for (int i = dice.chance(4) ? 0 : 1 + dice.below(3); i > 0; i--) {
            List<TypeVar> hidden = dice.chance(20) ? dice.upTo(2, this::variable) : List.of();
            List<TypeVar> variables = Lists.concat(connective.parameters(), hidden);
            List<Xtor.Field> fields =
                    dice.upTo(3, () -> new Xtor.Field(dice.side(), of(dice.discipline(), variables, dice.below(2))));
            connective.addXtor(connective.text() + "K" + connective.xtors().size(), hidden, fields);
        }
    }

    private static Kind resultOf(Kind kind) {
        return kind instanceof Kind.Arrow arrow ? resultOf(arrow.to()) : kind;
    }
}
