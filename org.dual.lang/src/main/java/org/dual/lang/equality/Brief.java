package org.dual.lang.equality;

import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Renamer;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;

/** Commands and terms on one line, cut short where they are large. */
final class Brief extends Renamer {
    private static final String OMITTED = "…";
    private static final int NODES = 120;
    private static final int CHARACTERS = 600;

    private int left = NODES;

    private Brief() {}

    static String of(Command command) {
        return clipped(Printer.command(new Brief().command(command)));
    }

    static String of(Term term) {
        return clipped(Printer.term(new Brief().term(term)));
    }

    /** The printer numbers the omitted parts, as it does all names that share a text. */
    private static String clipped(String text) {
        String line = text.replaceAll(OMITTED + "\\d+", OMITTED);
        return line.codePointCount(0, line.length()) <= CHARACTERS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, CHARACTERS)) + OMITTED;
    }

    @Override
    public Term term(Term term) {
        return term instanceof Term.Compound && --left < 0 ? omitted(term.side(), term.type()) : super.term(term);
    }

    @Override
    protected Command conditional(Command.If test) {
        Type any = test.condition().type();
        return --left < 0
                ? new Command.Cut(omitted(Side.PRODUCER, any), omitted(Side.CONSUMER, any), test.origin())
                : super.conditional(test);
    }

    /** A large type gives way to its discipline. */
    @Override
    public Type type(Type type) {
        return type.size() > NODES ? Erased.of(type.kind()) : super.type(type);
    }

    private static Term omitted(Side side, Type type) {
        return new Name(OMITTED, side, type);
    }
}
