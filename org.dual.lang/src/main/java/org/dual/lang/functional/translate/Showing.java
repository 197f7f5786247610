package org.dual.lang.functional.translate;

import java.util.List;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.XtorForms;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeEquality;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.functional.types.Holding;
import org.dual.lang.functional.types.TypeTable;
import org.dual.lang.source.Origin;

/** {@code show} on data and tuples. The text is gathered in pieces and joined at the end, so a long one is not copied. */
final class Showing extends Deriving {
    private static final String WRITE = "write";
    private static final String WRITE_REST = "writeRestOf";

    private final Support support;

    Showing(Support support) {
        this.support = support;
    }

    Showing(Showing earlier) {
        super(earlier);
        this.support = earlier.support;
    }

    Command show(Type type, Term value, Term consumer, Origin origin) {
        Term start = new Term.Structure(support.constructor("NoText"), pieces(), List.of(), List.of());
        Term text = Shifting.computed(
                pieces(), rest -> at(WRITE, type, Known.NOTHING, List.of(start, value, rest), origin));
        return new Command.Call(support.definition("joinText"), List.of(), List.of(text, consumer), origin);
    }

    @Override
    String verb() {
        return WRITE;
    }

    @Override
    List<Name> parameters(Type type) {
        return List.of(
                new Name("text", Side.PRODUCER, pieces()),
                new Name("x", Side.PRODUCER, type),
                Name.fresh(Side.CONSUMER, pieces()));
    }

    @Override
    Command atPrimitive(Primitive type, List<Term> arguments, Origin origin) {
        Signature row = Builtin.SHOW.at(type).orElseThrow().signature();
        Term shown = Shifting.computed(
                Primitive.STRING.applied(),
                consumer -> new Command.Call(row, List.of(), List.of(arguments.get(1), consumer), origin));
        return new Command.Cut(added(arguments.get(0), shown), arguments.get(2), origin);
    }

    @Override
    Command atOpaque(Type type, List<Term> arguments, Origin origin) {
        return new Command.Call(support.definition("writeBlank"), List.of(type), arguments, origin);
    }

    @Override
    Command body(String verb, Type type, Known known, List<Name> parameters) {
        Name text = parameters.get(0);
        Name result = parameters.get(2);
        boolean rest = verb.equals(WRITE_REST);
        return cases(parameters.get(1), (xtor, fields) -> {
            if (!isList(xtor.owner())) {
                return new Command.Cut(applied(text, xtor, fields, known), result, Origin.NONE);
            }
            if (fields.isEmpty()) {
                return new Command.Cut(added(text, rest ? "]" : "[]"), result, Origin.NONE);
            }
            Term first = field(added(text, rest ? ", " : "["), fields.get(0), known);
            Term tail = Shifting.use(fields.get(1), Origin.NONE);
            return at(WRITE_REST, type, known, List.of(first, tail, result), Origin.NONE);
        });
    }

    private Term applied(Term before, Xtor xtor, List<Name> fields, Known known) {
        if (fields.isEmpty()) {
            return added(before, xtor.text());
        }
        Term text = before;
        for (Name field : fields) {
            String opening = xtor.owner() == TypeTable.PAIR ? "(" : xtor.text() + "(";
            text = field(added(text, field == fields.get(0) ? opening : ", "), field, known);
        }
        return added(text, ")");
    }

    private Term field(Term before, Name field, Known known) {
        Type content = Holding.of(field.type()).content();
        if (field.side() == Side.CONSUMER || content.kind() != Discipline.VALUE) {
            return added(before, "_");
        }
        Term value = Shifting.use(field, Origin.NONE);
        return Shifting.computed(
                pieces(), rest -> at(WRITE, content, known, List.of(before, value, rest), Origin.NONE));
    }

    /** Whether the constructors are {@code Nil}, and a {@code Cons} whose tail is of the same type. */
    private static boolean isList(Connective data) {
        Type whole = data.applied(Types.variables(data.parameters()));
        return data.xtors().size() == 2
                && data.xtors().stream()
                        .allMatch(xtor -> XtorForms.isList(xtor)
                                && (xtor.fields().isEmpty()
                                        || TypeEquality.holds(
                                                Holding.of(xtor.fields().get(1).type())
                                                        .content(),
                                                whole)));
    }

    private Term added(Term before, String piece) {
        return added(before, new Term.Literal(piece));
    }

    private Term added(Term before, Term piece) {
        return new Term.Structure(support.constructor("AddText"), pieces(), List.of(), List.of(before, piece));
    }

    private Type pieces() {
        return support.constructor("NoText").owner().applied();
    }
}
