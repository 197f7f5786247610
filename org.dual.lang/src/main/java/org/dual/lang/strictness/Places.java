package org.dual.lang.strictness;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.source.Origin;

/** The by-need places of a program: its producers of type {@code FromPos[need] A}. */
final class Places {
    private static final Connective SHIFT = Family.FROM_POS.at(Discipline.NEED);

    private Places() {}

    static boolean isPlace(Term term) {
        return term.side() == Side.PRODUCER
                && term.discipline() == Discipline.NEED
                && Types.headOf(term.type(), Connective.class).orElse(null) == SHIFT;
    }

    /** The positions of a definition's by-need parameters. */
    static List<Integer> of(Signature signature) {
        List<Integer> positions = new ArrayList<>();
        for (int i = 0; i < signature.parameters().size(); i++) {
            if (isPlace(signature.parameters().get(i))) {
                positions.add(i);
            }
        }
        return positions;
    }

    /** A new variable for the value in a place. */
    static Name valueOf(Name place) {
        return place.retyped(SHIFT.argumentsIn(place.type()).get(0));
    }

    /** {@code delay(value)}, at the type of the place. */
    static Term holding(Term place, Term value) {
        return new Term.Structure(SHIFT.xtor(0), place.type(), List.of(), List.of(value));
    }

    /** {@code <place || case { delay(value) => body }>}. */
    static Command demand(Term place, Name value, Command body, Origin origin) {
        Branch branch = new Branch(SHIFT.xtor(0), List.of(), List.of(value), body);
        return new Command.Cut(place, new Term.Match(Side.CONSUMER, place.type(), List.of(branch)), origin);
    }

    /** Whether a cut only names its producer: it is a {@code let} that is not by value. */
    static boolean binds(Command.Cut cut) {
        return cut.consumer() instanceof Term.Mu
                && (cut.discipline() == Discipline.NEED || cut.discipline() == Discipline.NAME);
    }
}
