package org.dual.lang.typing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.runtime.Token;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.typing.solver.OpenConnective;
import org.dual.lang.typing.solver.OpenDiscipline;
import org.dual.lang.typing.solver.Unifier;
import org.dual.lang.typing.solver.Unknown;

/** A shift that would make a term fit, as the text to put before and after it. */
record ShiftAdvice(Family family, String before, String after) {
    /** The shifts that make a type of one discipline from a type of another. */
    static String between(Discipline from, Discipline to) {
        for (Side side : Side.values()) {
            if (to == side.polarity()) {
                return Family.shiftInto(side).text();
            }
        }
        Side side = from == Discipline.NAME ? Side.CONSUMER : Side.PRODUCER;
        String outer = Family.shiftFrom(side).text() + "[" + to + "]";
        return from == side.polarity()
                ? outer
                : outer + " " + Family.shiftInto(side).text();
    }

    static Optional<ShiftAdvice> find(Unifier unifier, Side side, Type expected, Type found) {
        boolean anyStrict = Unknown.at(expected) != null
                && OpenDiscipline.of(expected) == side.polarity()
                && OpenDiscipline.of(found) != side.polarity();
        return (anyStrict ? Optional.of(Family.shiftInto(side)) : shiftOf(unifier, expected, found))
                .map(family -> introduce(family, side))
                .or(() -> shiftOf(unifier, found, expected).map(family -> eliminate(family, side)));
    }

    /** The shift by which one type is made from another. */
    private static Optional<Family> shiftOf(Unifier unifier, Type outer, Type inner) {
        return unifier.solutions.expose(outer) instanceof Type.Apply apply
                ? OpenConnective.view(apply.head())
                        .map(OpenConnective::family)
                        .filter(family -> !family.isQuantifier()
                                && unifier.couldUnify(apply.arguments().get(0), inner))
                : Optional.empty();
    }

    /** The term goes inside the shift: as the xtor's argument, or cut against what the xtor brings. */
    private static ShiftAdvice introduce(Family family, Side side) {
        if (family.side() == side) {
            return new ShiftAdvice(family, family.xtorText() + "(", ")");
        }
        String name = side.pick("§k", "§x");
        return cut(family, side, match(family, name), name, " }");
    }

    /** The term is itself of the shift's type, and is cut against the opposite form. */
    private static ShiftAdvice eliminate(Family family, Side side) {
        String outer = side.pick("§k", "§x");
        String inner = side.pick("§x", "§k");
        String opposite = family.side() == side
                ? match(family, inner) + "<" + side.pick(inner, outer) + " || " + side.pick(outer, inner) + "> }"
                : family.xtorText() + "(" + outer + ")";
        return cut(family, side, "(" + side.pick("mu ", "mu~ ") + outer + ". ", opposite, ")");
    }

    private static String match(Family family, String name) {
        return family.side().pick("case", "cocase") + " { " + family.xtorText() + "(" + name + ") => ";
    }

    private static ShiftAdvice cut(Family family, Side side, String opening, String opposite, String closing) {
        return new ShiftAdvice(
                family,
                opening + side.pick("<", "<" + opposite + " || "),
                side.pick(" || " + opposite + ">", ">") + closing);
    }

    Diagnostic addTo(Diagnostic error) {
        String term = error.span().text();
        String opening = named(before, term);
        String closing = named(after, term);
        String shown = term.length() > 40 || term.lines().count() > 1 ? "…" : term;
        return error.withHelp("the shift `" + family.text() + "` mends this: `" + opening + shown + closing + "`")
                .withFix(Fix.surround("Insert the shift " + family.xtorText(), error.span(), opening, closing));
    }

    /** Gives the binders, marked §, names that the term does not use. */
    private static String named(String template, String term) {
        Set<String> used = Tokens.of(term).stream().map(Token::getText).collect(Collectors.toSet());
        String text = template;
        for (String base : List.of("k", "x")) {
            String name = base;
            while (used.contains(name)) {
                name += "'";
            }
            text = text.replace("§" + base, name);
        }
        return text;
    }
}
