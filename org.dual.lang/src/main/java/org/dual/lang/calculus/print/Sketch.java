package org.dual.lang.calculus.print;

import java.util.List;
import java.util.function.Supplier;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.print.Printer.Annotations;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;

/**
 * The printer for people rather than for the parser. It writes no sugar, and only down to a given size, since the terms
 * of a run share their parts and can be huge as trees. All that one sketch writes agrees on what its names are called.
 */
public final class Sketch {
    /** How many nodes of each term are written, to what depth, and how many characters of a string. */
    public record Detail(int nodes, int depth, int characters) {
        public static final Detail BRIEF = new Detail(12, 3, 24);
        public static final Detail NORMAL = new Detail(90, 14, 80);
        /** All of any term but a monstrous one. */
        public static final Detail FULL = new Detail(200_000, 200_000, 1_000_000);

        static final Detail ALL = new Detail(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    private static final int TYPE_PARTS = 400;

    private final Vocabulary vocabulary = Vocabulary.forPeople();
    private final TypePrinter types;
    private final CommandPrinter commands;

    /** A sketch without types, whose cuts show their disciplines or nothing. */
    public Sketch(Detail detail, Annotations cuts) {
        this(detail, cuts, TypePrinter.Signs.NONE);
    }

    private Sketch(Detail detail, Annotations cuts, TypePrinter.Signs signs) {
        this.types = new TypePrinter(vocabulary, signs, type -> type, TYPE_PARTS);
        Printer.Style style = new Printer.Style(Printer.Sugar.NONE, cuts, Doc.UNBOUNDED);
        this.commands = new CommandPrinter(vocabulary, types, style, detail);
    }

    /** A sketch with types, in the paper's signs. */
    public static Sketch typed(Detail detail, Annotations cuts) {
        return new Sketch(detail, cuts, TypePrinter.Signs.PAPER);
    }

    public Doc term(Term term) {
        commands.allowance.renew();
        return commands.terms.term(term).doc();
    }

    /** Each side of a cut gets its own allowance, so that a large producer does not hide its consumer. */
    public Doc command(Command command) {
        commands.allowance.renew();
        return Doc.group(
                command instanceof Command.Cut cut
                        ? commands.cut(cut, commands.allowance::renew)
                        : commands.command(command));
    }

    /** Brings a name into scope for all that is written from now on. */
    public Token bind(Name name) {
        vocabulary.bind(name);
        return name(name);
    }

    /** Writes something in the scope of some names. */
    public <T> T under(List<Name> names, Supplier<T> writing) {
        List<DistinctTexts.Binding<Name>> bound = Lists.map(names, vocabulary::bind);
        T written = writing.get();
        vocabulary.names.unbind(bound);
        return written;
    }

    public Token name(Name name) {
        return vocabulary.token(name);
    }

    public Doc type(Type type) {
        return types.type(type);
    }

    public Doc head(Head head) {
        return types.head(head);
    }

    /** {@code X:k}. */
    public Doc kinded(TypeVar variable) {
        return types.kinded(variable);
    }
}
