package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.iso.Shape.Alternative;
import org.dual.lang.iso.Shape.Form;

/** Reads off the laws that take two shapes to their normal forms, and those that reorder one into the other. */
final class LawsUsed {
    private final Set<String> encoded = new LinkedHashSet<>();
    private final Map<IsoLaw, Set<Side>> laws = new EnumMap<>(IsoLaw.class);

    private LawsUsed() {}

    static List<String> of(Shape left, Shape right, List<Pairing> pairings) {
        LawsUsed used = new LawsUsed();
        used.normalizing(left, null);
        used.normalizing(right, null);
        used.reordering(left.side, left.rows, right.rows, pairings);
        List<String> statements = new ArrayList<>(used.encoded);
        used.laws.forEach((law, sides) -> sides.forEach(side -> statements.add(law.statement(side))));
        return statements;
    }

    private void use(boolean condition, IsoLaw law, Side side) {
        if (condition) {
            laws.computeIfAbsent(law, key -> EnumSet.noneOf(Side.class)).add(side);
        }
    }

    /** {@code holder} is the object or box whose patterns this shape gives, if there is one. */
    private void normalizing(Shape shape, Shape holder) {
        if (shape.inner != null) {
            normalizing(shape.inner, shape);
        }
        if (shape.form != Form.DATA) {
            return;
        }
        Side side = shape.side;
        Connective connective = connectiveOf(shape);
        if (!Core.contains(connective)) {
            encoded.add(connective.text() + " ~ its encoding");
        }
        use(connective.discipline() == side.flip().polarity(), IsoLaw.OPPOSITE_SHIFTS, side.flip());
        boolean isObject = holder != null && holder.form == Form.OBJECT;
        use(isObject && connective.discipline().isShared(), IsoLaw.SHARED_OBJECT, side.flip());
        use(isObject && shape.rows.isEmpty(), IsoLaw.SHIFTED_CHOICE, side.flip());
        use(connective == Family.shiftInto(side).at(side.polarity()), IsoLaw.IDENTITY_SHIFT_INTO, side);
        use(connective == Family.shiftFrom(side).at(side.polarity()), IsoLaw.IDENTITY_SHIFT_FROM, side);
        use(
                shape.rows.stream()
                        .anyMatch(row -> row.quantified().size() < row.hidden().size()),
                IsoLaw.UNUSED_QUANTIFIER,
                side);
        for (Alternative alternative : shape.alternatives) {
            for (int i = 0; i < alternative.fields.size(); i++) {
                Shape field = alternative.fields.get(i);
                if (field.form == Form.DATA) {
                    within(shape, alternative, i);
                }
                normalizing(field, null);
            }
        }
    }

    /** The laws that merge a field's patterns into those around it. */
    private void within(Shape outer, Alternative alternative, int position) {
        Side side = outer.side;
        Shape field = alternative.fields.get(position);
        boolean isSum = field.rows.size() > 1;
        boolean isProduct = field.rows.stream().anyMatch(row -> row.factors().size() > 1);
        boolean quantifies =
                field.rows.stream().anyMatch(row -> !row.quantified().isEmpty());
        if (field.side != side) {
            use(isSum, IsoLaw.NEGATED_SUM, side);
            use(isProduct, IsoLaw.NEGATED_PRODUCT, side);
            use(field.rows.isEmpty(), IsoLaw.NEGATED_EMPTY, side);
            use(field.isUnit(), IsoLaw.NEGATED_UNIT, side);
            use(quantifies, IsoLaw.NEGATED_QUANTIFIER, side);
            use(
                    field.rows.stream()
                            .flatMap(row -> row.factors().stream())
                            .anyMatch(factor -> factor.leaf.side == side),
                    IsoLaw.INVOLUTION,
                    side);
        }
        if (outer.alternatives.size() > 1) {
            use(isSum && alternative != Lists.last(outer.alternatives), IsoLaw.SUM_ASSOCIATES, side);
            use(field.rows.isEmpty(), IsoLaw.SUM_UNIT, side);
        }
        if (alternative.fields.size() > 1) {
            use(isProduct && position < alternative.fields.size() - 1, IsoLaw.PRODUCT_ASSOCIATES, side);
            use(field.isUnit(), IsoLaw.PRODUCT_UNIT, side);
            use(isSum, IsoLaw.DISTRIBUTES, side);
            use(field.rows.isEmpty(), IsoLaw.ANNIHILATES, side);
            use(quantifies, IsoLaw.QUANTIFIED_PRODUCT, side);
        }
        use(isSum && !alternative.hidden.isEmpty(), IsoLaw.QUANTIFIED_SUM, side);
    }

    private void reordering(Side side, List<Row> left, List<Row> right, List<Pairing> pairings) {
        use(
                !Lists.map(pairings, Pairing::left).equals(left)
                        || !Lists.map(pairings, Pairing::right).equals(right),
                IsoLaw.SUM_COMMUTES,
                side);
        for (Pairing pairing : pairings) {
            List<TypeVar> renamed = Lists.map(pairing.right().quantified(), pairing.renaming()::get);
            use(!renamed.equals(pairing.left().quantified()), IsoLaw.QUANTIFIERS_COMMUTE, side);
            Map<Shape, Shape> partners = new HashMap<>();
            for (int i = 0; i < pairing.links().size(); i++) {
                Pairing.Link link = pairing.links().get(i);
                Shape one = link.left().leaf;
                Shape other = link.right().leaf;
                Shape displaced = pairing.right().factors().get(i).leaf;
                use(displaced != other, IsoLaw.PRODUCT_COMMUTES, side);
                use(
                        displaced == other
                                && link.right() != pairing.right().factors().get(i),
                        IsoLaw.SUM_COMMUTES,
                        other.side.flip());
                boolean regrouped = partners.computeIfAbsent(one, key -> other) != other
                        || partners.computeIfAbsent(other, key -> one) != one;
                use(regrouped, IsoLaw.SHIFTED_CHOICE, one.side);
                use(one.side != other.side, IsoLaw.SHIFTED_NEGATION, side);
                if (one.inner != null) {
                    reordering(one.inner.side, link.left().rows, link.right().rows, link.inner());
                }
            }
        }
    }

    private static Connective connectiveOf(Shape data) {
        return Types.headOf(data.type, Connective.class).orElseThrow();
    }
}
