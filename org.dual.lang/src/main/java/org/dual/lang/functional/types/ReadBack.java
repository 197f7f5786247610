package org.dual.lang.functional.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.hm.Monotype;
import org.dual.lang.typing.solver.Wrong;

/** Reads types of System CD back through the {@link TypeTable}. */
public final class ReadBack {
    /** Thrown at a part of a type that no functional type translates to. */
    public static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unreadable(Type part) {
            super(TypePrinter.brief(part), null, false, false);
        }
    }

    private final Map<TypeVar, Monotype> variables;
    private final Map<Type, Monotype> done = new HashMap<>();
    private final Budget budget = Budget.forTypes();
    private boolean metError;

    public ReadBack(Map<TypeVar, Monotype> variables) {
        this.variables = variables;
    }

    /** Whether a type that was read has a part with an error. */
    public boolean metError() {
        return metError;
    }

    /** Of a parameter or a field. */
    public Place place(Type type) {
        Holding holding = Holding.of(type);
        return holding.form() == Holding.Form.WRAPPED
                ? new Place(Discipline.VALUE, type(type))
                : new Place(holding.strategy(), type(holding.content()));
    }

    /** Of an output, which is no place. */
    public Monotype result(Type type) {
        Holding holding = Holding.of(type);
        return type(holding.form() == Holding.Form.BARE ? holding.content() : type);
    }

    public Monotype type(Type type) {
        Monotype read = done.get(type);
        if (read == null) {
            budget.spend(1);
            read = read(type);
            done.put(type, read);
        }
        return read;
    }

    private Monotype read(Type type) {
        if (!(Types.expose(type, budget) instanceof Type.Apply apply)) {
            throw new Unreadable(type);
        }
        Head head = apply.head();
        List<Type> arguments = apply.arguments();
        if (head instanceof Wrong) {
            metError = true;
            return Monotype.WRONG;
        }
        if (head instanceof TypeVar variable && variables.containsKey(variable)) {
            return variables.get(variable);
        }
        if (head == TypeTable.PAIR) {
            return Monotypes.pair(part(arguments.get(0)), part(arguments.get(1)));
        }
        if (head == Family.TO_POS.at(Discipline.NAME)) {
            return function(arguments.get(0));
        }
        if (!TypeTable.isFunctional(head)) {
            throw new Unreadable(type);
        }
        return Monotype.of(head, Lists.map(arguments, this::type));
    }

    private Place part(Type type) {
        Holding holding = Holding.of(type);
        return new Place(holding.strategy(), type(holding.content()));
    }

    private Monotype function(Type whole) {
        List<Place> places = new ArrayList<>();
        Type.Apply rest = (Type.Apply) Types.expose(whole, budget);
        while (rest.head() == Core.FUNCTION) {
            places.add(part(rest.arguments().get(0)));
            rest = (Type.Apply) Types.expose(rest.arguments().get(1), budget);
        }
        if (rest.head() != TypeTable.RETURNING && !(rest.head() instanceof Wrong)) {
            throw new Unreadable(whole);
        }
        return Monotypes.function(
                places,
                type(rest.head() instanceof Wrong ? rest : rest.arguments().get(0)));
    }
}
