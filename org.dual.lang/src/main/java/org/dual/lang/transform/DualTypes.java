package org.dual.lang.transform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/** The duals of the kinds, types and declarations of one program. */
final class DualTypes {
    private final Map<Head, Head> heads = new HashMap<>();
    private final Map<Type, Type> types = new HashMap<>();
    private final List<DeclaredType> declared = new ArrayList<>();
    private Connective subtraction;
    private final List<Alias> mutables = new ArrayList<>();

    DualTypes(List<DeclaredType> declarations) {
        // Connectives may be mutually recursive, so all of them exist before any gets its xtors.
        for (DeclaredType declaration : declarations) {
            if (declaration instanceof Connective old) {
                Discipline discipline = old.discipline().dual();
                heads.put(old, new Connective(old.text(), old.side().flip(), variables(old.parameters()), discipline));
            }
        }
        for (DeclaredType declaration : declarations) {
            if (declaration instanceof Connective old) {
                old.xtors().forEach(this::declare);
            }
            declared.add((DeclaredType) head(declaration));
        }
    }

    /** The dual declarations, with subtraction and the duals of arrays and references if those have been met. */
    List<DeclaredType> declarations() {
        return Lists.concat(subtraction == null ? declared : Lists.append(declared, subtraction), mutables);
    }

    Type of(Type type) {
        Type dual = types.get(type);
        if (dual == null) {
            dual = type instanceof Type.Lambda lambda
                    ? new Type.Lambda((TypeVar) head(lambda.parameter()), of(lambda.body()))
                    : application((Type.Apply) type);
            types.put(type, dual);
        }
        return dual;
    }

    Xtor of(Xtor xtor) {
        return ((Connective) head(xtor.owner())).xtor(xtor.index());
    }

    List<TypeVar> variables(List<TypeVar> variables) {
        return Lists.map(variables, variable -> (TypeVar) head(variable));
    }

    /** The parts of a connective in the order of its dual: the dual of {@code A -> B} is {@code B* - A*}. */
    static <T> List<T> inDualOrder(Head head, List<T> parts) {
        return head == Core.FUNCTION ? List.of(parts.get(1), parts.get(0)) : parts;
    }

    private Type application(Type.Apply type) {
        if (type.head() instanceof Primitive) {
            return Core.negation(Side.CONSUMER).applied(type);
        }
        if (type.head() instanceof Erased) {
            return Erased.of(type.discipline().dual());
        }
        return head(type.head()).applied(inDualOrder(type.head(), Lists.map(type.arguments(), this::of)));
    }

    private Head head(Head head) {
        Head dual = heads.get(head);
        if (dual == null) {
            if (head instanceof TypeVar variable) {
                dual = new TypeVar(variable.text(), kind(variable.kind()));
            } else if (head instanceof Alias alias) {
                dual = new Alias(alias.text(), variables(alias.parameters()), of(alias.body()));
            } else if (head instanceof Mutable mutable) {
                dual = declareDual(mutable);
            } else {
                dual = head == Core.FUNCTION ? declareSubtraction() : core((Connective) head);
            }
            heads.put(head, dual);
        }
        return dual;
    }

    private static Kind kind(Kind kind) {
        return kind instanceof Kind.Arrow arrow
                ? new Kind.Arrow(kind(arrow.from()), kind(arrow.to()))
                : ((Discipline) kind).dual();
    }

    private static Connective core(Connective connective) {
        Side other = connective.side().flip();
        Family.Member member = Family.memberOf(connective).orElse(null);
        if (member == null) {
            return Stream.<Function<Side, Connective>>of(
                            Core::sum, Core::product, Core::empty, Core::unit, Core::negation)
                    .filter(pair -> pair.apply(connective.side()) == connective)
                    .findFirst()
                    .orElseThrow()
                    .apply(other);
        }
        Family family = member.family().indexesResult() ? Family.shiftFrom(other) : Family.shiftInto(other);
        return (member.family().isQuantifier() ? Family.quantifier(other) : family)
                .at(member.index().dual());
    }

    private void declare(Xtor old) {
        List<Xtor.Field> fields =
                Lists.map(old.fields(), field -> new Xtor.Field(field.side().flip(), of(field.type())));
        ((Connective) head(old.owner())).addXtor(old.text(), variables(old.hidden()), fields);
    }

    /** {@code type CoArray (X : -) = not (Array (neg X))}: a thrown array, which holds consumers. */
    private Alias declareDual(Mutable mutable) {
        TypeVar element = new TypeVar("X", Discipline.NAME);
        Type held = mutable.applied(Core.negation(Side.PRODUCER).applied(element.applied()));
        mutables.add(new Alias(
                "Co" + mutable.text(),
                List.of(element),
                Core.negation(Side.CONSUMER).applied(held)));
        return Lists.last(mutables);
    }

    /** {@code data Minus (X : +) (Y : -) : + { Yield(X, out Y) }}, which has the parameters and fields of {@code ->}. */
    private Connective declareSubtraction() {
        subtraction = new Connective("Minus", Side.PRODUCER, Core.FUNCTION.parameters(), Discipline.VALUE);
        subtraction.addXtor("Yield", List.of(), Core.FUNCTION.xtor(0).fields());
        return subtraction;
    }
}
