package org.dual.lang.iso;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.equality.Work;

/**
 * All that patterns can find out about a name of some side and type. Its {@link Row}s are the type's normal form: a sum
 * of products, with the quantifiers in front of each product. Shapes are compared by identity.
 */
final class Shape {
    enum Form {
        /** Nothing is known but the type. */
        ATOM,
        /** A structure, which can be taken apart. */
        DATA,
        /** Something that waits for a structure: it is a product of one factor for each row of {@code inner}. */
        OBJECT,
        /** A structure that is converted as a whole, because it is shared or to keep a product of sums small. */
        BOX
    }

    /** One xtor of a {@code DATA} shape. */
    static final class Alternative {
        final Xtor xtor;
        final List<TypeVar> hidden;
        final List<Shape> fields;

        Alternative(Xtor xtor, List<TypeVar> hidden, List<Shape> fields) {
            this.xtor = xtor;
            this.hidden = hidden;
            this.fields = fields;
        }
    }

    final Form form;
    final Side side;
    final Type type;
    final List<Alternative> alternatives;
    final Shape inner;
    final List<Row> rows = new ArrayList<>();

    private Shape(Form form, Side side, Type type, List<Alternative> alternatives, Shape inner) {
        this.form = form;
        this.side = side;
        this.type = type;
        this.alternatives = alternatives;
        this.inner = inner;
    }

    static Shape atom(Side side, Type type) {
        Shape atom = new Shape(Form.ATOM, side, type, List.of(), null);
        return atom.withFactors(List.of(new Factor(atom, List.of())));
    }

    static Shape object(Shape inner) {
        Shape object = new Shape(Form.OBJECT, inner.side.flip(), inner.type, List.of(), inner);
        return object.withFactors(Lists.map(inner.rows, row -> new Factor(object, List.of(row))));
    }

    static Shape box(Shape inner) {
        Shape box = new Shape(Form.BOX, inner.side, inner.type, List.of(), inner);
        return box.withFactors(List.of(new Factor(box, inner.rows)));
    }

    /** Multiplies out the fields of each alternative. */
    static Shape data(Side side, Type type, List<Alternative> alternatives, Work work) {
        Shape data = new Shape(Form.DATA, side, type, alternatives, null);
        for (Alternative alternative : alternatives) {
            List<Row> rows = List.of(new Row(List.of(alternative), List.of()));
            for (Shape field : alternative.fields) {
                List<Row> longer = new ArrayList<>();
                for (Row first : rows) {
                    for (Row second : field.rows) {
                        longer.add(first.times(second));
                        work.spend(2 + Lists.last(longer).size() / 4);
                    }
                }
                rows = longer;
            }
            data.rows.addAll(rows);
        }
        return data;
    }

    /** Whether it has one pattern, which binds nothing. */
    boolean isUnit() {
        return rows.size() == 1 && rows.get(0).factors().isEmpty();
    }

    private Shape withFactors(List<Factor> factors) {
        rows.add(new Row(List.of(), factors));
        return this;
    }
}
