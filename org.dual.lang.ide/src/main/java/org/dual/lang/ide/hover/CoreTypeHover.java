package org.dual.lang.ide.hover;

import java.util.List;
import java.util.stream.Collectors;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.ide.hover.HoverText.Part;
import org.dual.lang.ide.text.PaperSymbol;
import org.dual.lang.syntax.BindingType;
import org.dual.lang.syntax.InfixType;
import org.dual.lang.syntax.PrefixType;
import org.dual.lang.syntax.TypeBinder;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.TypeOperator;
import org.dual.lang.syntax.UnitType;

/** Explains a connective that is written as a symbol or a keyword, by its kind and its constructors or destructors. */
final class CoreTypeHover {
    private CoreTypeHover() {}

    static List<Part> of(TypeExpression type) {
        if (type instanceof InfixType infix) {
            return of(infix.getOperator());
        }
        if (type instanceof PrefixType prefix) {
            return of(prefix.getOperator());
        }
        if (type instanceof BindingType binding && binding.getBinder() != TypeBinder.LAMBDA) {
            return of(Family.valueOf(binding.getBinder().name()));
        }
        if (type instanceof UnitType unit && unit.getSymbol() != null) {
            return Core.simple().stream()
                    .filter(connective -> connective.text().equals(PaperSymbol.toAscii(unit.getSymbol())))
                    .flatMap(connective -> of(connective).stream())
                    .toList();
        }
        return List.of();
    }

    static List<Part> of(Connective connective) {
        return describe(connective.text() + " : " + connective.kind(), connective);
    }

    private static List<Part> of(TypeOperator operator) {
        return switch (operator) {
            case FUNCTION -> of(Core.FUNCTION);
            case SUM -> of(Core.sum(Side.PRODUCER));
            case WITH -> of(Core.sum(Side.CONSUMER));
            case TUPLE -> of(Core.product(Side.PRODUCER));
            case PAR -> of(Core.product(Side.CONSUMER));
            case NEG -> of(Core.negation(Side.PRODUCER));
            case NOT -> of(Core.negation(Side.CONSUMER));
            case TO_POS, TO_NEG, FROM_POS, FROM_NEG -> of(Family.valueOf(operator.name()));
        };
    }

    private static List<Part> of(Family family) {
        Kind anyDiscipline = new Kind() {
            @Override
            public String toString() {
                return "S";
            }
        };
        return describe(family.text() + " : " + family.kindAt(anyDiscipline), family.at(Discipline.VALUE));
    }

    private static List<Part> describe(String kinded, Connective connective) {
        String xtors =
                connective.xtors().stream().map(xtor -> "`" + xtor.text() + "`").collect(Collectors.joining(", "));
        String sort = connective.side().pick("data type; constructors: ", "codata type; destructors: ");
        return List.of(Part.ofCode(kinded), Part.ofProse(sort + (xtors.isEmpty() ? "none" : xtors)));
    }
}
