package org.dual.lang.calculus.print;

import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;

/** Writes commands. Its sugar parses back to the very same command. */
final class CommandPrinter {
    final Uses uses = new Uses();
    final Allowance allowance;
    final TermPrinter terms;

    private final Vocabulary vocabulary;
    private final TypePrinter types;
    private final Printer.Style style;

    CommandPrinter(Vocabulary vocabulary, TypePrinter types, Printer.Style style, Sketch.Detail detail) {
        this.allowance = new Allowance(detail);
        this.vocabulary = vocabulary;
        this.types = types;
        this.style = style;
        this.terms = new TermPrinter(vocabulary, types, this, style);
    }

    boolean mentions(Term term, Name name) {
        return uses.alsoIn(term, name);
    }

    /** The statements of a command, which the caller groups. */
    Doc command(Command command) {
        return allowance.take() ? statements(command).marked(command) : Allowance.ELLIPSIS;
    }

    private Doc statements(Command command) {
        if (command instanceof Command.Cut cut) {
            return namedSide(cut).map(side -> let(cut, side)).orElseGet(() -> cut(cut, () -> {}));
        }
        if (command instanceof Command.Call call) {
            return call(call);
        }
        Command.If test = (Command.If) command;
        return Forms.conditional(
                Doc.of(Doc.text("if "), terms.term(test.condition()).doc(), Doc.text(" then")),
                command(test.whenTrue()),
                Doc.text("else"),
                command(test.whenFalse()),
                test.whenFalse() instanceof Command.If);
    }

    /** The side of the term that a {@code let} would name, if the cut reads better as one. */
    private Optional<Side> namedSide(Command.Cut cut) {
        Side computing = cut.discipline().computingSide();
        return Stream.of(computing, computing.flip())
                .filter(side -> style.sugar() != Printer.Sugar.NONE
                        && cut.term(side.flip()) instanceof Term.Mu mu
                        && terms.shortCall(mu).isEmpty()
                        && (side == Side.PRODUCER || !(cut.term(side) instanceof Name)))
                .findFirst();
    }

    private Doc let(Command.Cut cut, Side side) {
        Term.Mu mu = (Term.Mu) cut.term(side.flip());
        Doc annotation = annotation(cut, showsType(cut.term(side)))
                .map(type -> Doc.of(Doc.text(" : "), type))
                .orElse(Doc.EMPTY);
        Piece value = terms.term(cut.term(side));
        DistinctTexts.Binding<Name> binder = vocabulary.bind(mu.binder());
        Doc body = command(mu.body());
        vocabulary.names.unbind(binder);
        Doc head = Doc.of(Doc.text(side.pick("let ", "let out ") + binder.text()), annotation, Doc.text(" ="));
        return Doc.of(
                head, Forms.value(new Piece(Doc.of(value.doc(), Doc.text(" in")), value.block())), Doc.LINE, body);
    }

    Doc cut(Command.Cut cut, Runnable betweenSides) {
        Doc gap = types.signs == TypePrinter.Signs.SOURCE ? Doc.SPACE : Doc.EMPTY;
        Doc bars = annotation(cut, showsType(cut.producer()) || showsType(cut.consumer()))
                .map(type -> Doc.of(Doc.text("|"), gap, type, gap, Doc.text("| ")))
                .orElse(Doc.text("|| "));
        Piece producer = terms.term(cut.producer());
        betweenSides.run();
        Piece consumer = terms.term(cut.consumer(), TermPrinter.Level.STACK);
        return Doc.of(Doc.text("<"), producer.doc(), consumer.following(bars), Doc.text(">"));
    }

    /** Whether inference learns a term's whole type from the term alone. */
    private boolean showsType(Term term) {
        return !(term instanceof Term.Compound) || terms.shortCall(term).isPresent();
    }

    private Optional<Doc> annotation(Command.Cut cut, boolean inferable) {
        return switch (style.annotations()) {
            case NONE -> Optional.empty();
            case DISCIPLINES -> Optional.of(disciplineOf(cut));
            case FULL ->
                Optional.of(
                        types.isErased(cut.type())
                                ? disciplineOf(cut)
                                : Doc.of(types.type(cut.type()), Doc.text(":"), disciplineOf(cut)));
            case NEEDED -> inferable ? Optional.empty() : Optional.of(typeOf(cut));
        };
    }

    private static Doc disciplineOf(Command.Cut cut) {
        return new Token(Token.Role.DISCIPLINE, cut.discipline().toString()).doc();
    }

    /** A primitive type that the user's own hides is left to inference, so that theirs can keep its name. */
    private Doc typeOf(Command.Cut cut) {
        return Primitive.of(cut.type()).filter(vocabulary::hides).isPresent()
                ? disciplineOf(cut)
                : types.annotation(cut.type());
    }

    private Doc call(Command.Call call) {
        Optional<Builtin> hidden = Builtin.of(call.callee())
                .filter(builtin -> builtin.operator().isPresent() && vocabulary.hides(builtin));
        if (hidden.isPresent()) {
            Doc operation = terms.operator(hidden.get(), call);
            Piece consumer = terms.term(Lists.last(call.arguments()), TermPrinter.Level.STACK);
            return Doc.of(Doc.text("<"), operation, consumer.following(Doc.text("|| ")), Doc.text(">"));
        }
        if (style.sugar() != Printer.Sugar.NONE
                && !call.arguments().isEmpty()
                && Lists.last(call.arguments()) instanceof Term.Mu next
                && next.side() == Side.CONSUMER
                && next.binder().text().equals(Name.WILDCARD)) {
            Doc first = terms.call(call, Lists.map(Lists.withoutLast(call.arguments()), terms::term));
            return Doc.of(first, Doc.text(";"), Doc.LINE, command(next.body()));
        }
        return terms.call(call, Lists.map(call.arguments(), terms::term));
    }
}
