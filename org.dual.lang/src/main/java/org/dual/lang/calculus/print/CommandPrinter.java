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
    /** Present in direct style. */
    final Optional<DirectPrinter> direct;

    private final Vocabulary vocabulary;
    private final TypePrinter types;
    private final Printer.Style style;

    CommandPrinter(Vocabulary vocabulary, TypePrinter types, Printer.Style style, Sketch.Detail detail) {
        this.allowance = new Allowance(detail);
        this.vocabulary = vocabulary;
        this.types = types;
        this.style = style;
        this.terms = new TermPrinter(vocabulary, types, this, style);
        this.direct = style.sugar() == Printer.Sugar.DIRECT
                ? Optional.of(new DirectPrinter(vocabulary, this))
                : Optional.empty();
    }

    boolean mentions(Term term, Name name) {
        return uses.alsoIn(term, name);
    }

    /** The statements of a command, which the caller groups. */
    Doc command(Command command) {
        return allowance.take() ? statements(command).marked(command) : Allowance.ELLIPSIS;
    }

    private Doc statements(Command command) {
        Optional<Doc> sugared = direct.isPresent() ? direct.get().command(command) : Optional.empty();
        if (sugared.isPresent()) {
            return sugared.get();
        }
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
        Optional<Doc> type = annotation(cut, showsType(cut.term(side)));
        Piece value = terms.term(cut.term(side));
        DistinctTexts.Binding<Name> binder = vocabulary.bind(mu.binder());
        Doc body = command(mu.body());
        vocabulary.names.unbind(binder);
        return let(Doc.text(side.pick("", "out ") + binder.text()), type, value, body);
    }

    static Doc let(Doc binder, Optional<Doc> type, Piece value, Doc body) {
        Doc annotation = type.map(written -> Doc.of(Doc.text(" : "), written)).orElse(Doc.EMPTY);
        Doc head = Doc.of(Doc.text("let "), binder, annotation, Doc.text(" ="));
        return Doc.of(
                head, Forms.value(new Piece(Doc.of(value.doc(), Doc.text(" in")), value.block())), Doc.LINE, body);
    }

    Doc cut(Command.Cut cut, Runnable betweenSides) {
        Doc gap = types.signs == TypePrinter.Signs.SOURCE ? Doc.SPACE : Doc.EMPTY;
        Doc bars = annotation(cut, showsType(cut.producer()) || showsType(cut.consumer()))
                .map(type -> Doc.of(Doc.text("|"), gap, type, gap, Doc.text("| ")))
                .orElse(Doc.text("|| "));
        Piece producer = terms.term(cut.producer(), Phrase.Level.AND);
        betweenSides.run();
        Piece consumer = terms.term(cut.consumer(), Phrase.Level.STACK);
        return Doc.of(Doc.text("<"), producer.doc(), consumer.following(bars), Doc.text(">"));
    }

    /** The type to write on the producer of a cut whose consumer is not written. */
    Optional<Doc> annotationOf(Command.Cut cut) {
        return annotation(cut, showsType(cut.producer()));
    }

    /** Whether inference learns a term's whole type from the term alone. */
    private boolean showsType(Term term) {
        return !(term instanceof Term.Compound) || terms.shortCall(term).isPresent();
    }

    private Optional<Doc> annotation(Command.Cut cut, boolean inferable) {
        return switch (style.annotations()) {
            case NONE, INFERRED -> Optional.empty();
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
        Optional<Builtin> hidden = vocabulary.operator(call.callee()).filter(vocabulary::hides);
        if (hidden.isPresent()) {
            Doc operation = terms.withoutLast(call).doc();
            Piece consumer = terms.term(Lists.last(call.arguments()), Phrase.Level.STACK);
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
