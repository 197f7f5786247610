package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.print.Phrase.Level;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;

/** Writes producers and consumers. A call or an operator stands for a {@code mu} only where that is exact. */
final class TermPrinter {
    private final Vocabulary vocabulary;
    private final TypePrinter types;
    private final CommandPrinter commands;
    private final Printer.Style style;

    TermPrinter(Vocabulary vocabulary, TypePrinter types, CommandPrinter commands, Printer.Style style) {
        this.vocabulary = vocabulary;
        this.types = types;
        this.commands = commands;
        this.style = style;
    }

    Piece term(Term term) {
        return term(term, Level.OPEN);
    }

    Piece term(Term term, Level wanted) {
        return phrase(term).at(wanted);
    }

    /** The call that an abstraction makes, if its binder is the last argument. */
    Optional<Command.Call> shortCall(Term term) {
        return style.sugar() != Printer.Sugar.NONE
                        && term instanceof Term.Mu mu
                        && mu.body() instanceof Command.Call call
                        && !call.arguments().isEmpty()
                        && Lists.last(call.arguments()) == mu.binder()
                ? Optional.of(call)
                : Optional.empty();
    }

    Phrase phrase(Term term) {
        if (term instanceof Name name) {
            return new Phrase(vocabulary.token(name).doc(), Level.ATOM, false);
        }
        if (term instanceof Term.Literal literal) {
            return new Phrase(commands.allowance.literal(literal.value()), Level.ATOM, false);
        }
        if (!commands.allowance.enter()) {
            return new Phrase(Allowance.ELLIPSIS, Level.ATOM, false);
        }
        Phrase phrase = compound(term);
        commands.allowance.leave();
        return phrase;
    }

    /** A sketch shows a term's nesting as it is, and keeps the rest of a program level with its start. */
    private boolean isSketch() {
        return types.signs != TypePrinter.Signs.SOURCE;
    }

    private Phrase compound(Term term) {
        Optional<Phrase> sugared =
                commands.direct.isPresent() ? commands.direct.get().term(term) : Optional.empty();
        if (sugared.isPresent()) {
            return sugared.get();
        }
        if (term instanceof Term.Structure structure) {
            return structure(structure);
        }
        if (term instanceof Term.Match match) {
            return new Phrase(match(match), Level.ATOM, !match.branches().isEmpty());
        }
        return abstraction((Term.Mu) term);
    }

    private Phrase structure(Term.Structure structure) {
        Xtor xtor = structure.xtor();
        List<Term> arguments = new ArrayList<>(structure.arguments());
        while (!isSketch()
                && XtorForms.nestsRight(xtor)
                && Lists.last(arguments) instanceof Term.Structure last
                && last.xtor() == xtor) {
            arguments.remove(arguments.size() - 1);
            arguments.addAll(last.arguments());
        }
        boolean stack = XtorForms.isStack(xtor);
        List<Piece> pieces = new ArrayList<>();
        for (Term argument : arguments) {
            boolean last = pieces.size() == arguments.size() - 1;
            Phrase phrase = phrase(argument);
            // On a stack, 1.5 would be read as two arguments.
            boolean dotted = stack
                    && !(argument instanceof Name)
                    && Primitive.of(argument.type()).equals(Optional.of(Primitive.FLOAT));
            pieces.add((dotted ? new Phrase(phrase.doc(), Level.OPEN, false) : phrase)
                    .at(!stack ? Level.OPEN : last ? Level.STACK : Level.SUM));
        }
        Doc doc = XtorForms.of(xtor, head(xtor, true), types.arguments(structure.hidden(), types::annotation), pieces);
        return new Phrase(doc, stack ? Level.STACK : Level.ATOM, endsInBlock(pieces));
    }

    /** Inference finds the discipline of a shift, but where a value is delayed, the reader wants to know it. */
    private Doc head(Xtor xtor, boolean builds) {
        boolean delays = builds
                && Family.memberOf(xtor.owner())
                        .filter(member -> member.family().indexesResult())
                        .isPresent();
        boolean indexed = style.annotations() != Printer.Annotations.INFERRED || delays;
        return XtorForms.head(xtor, vocabulary.text(xtor), indexed ? types.index(xtor.owner()) : Doc.EMPTY);
    }

    List<NestedBranch> branches(Term.Match match) {
        return NestedBranch.of(
                match,
                (branch, part, inner) -> style.folded().contains(part)
                        || (commands.direct.isPresent()
                                && branch.canTakeIn(part, inner)
                                && commands.uses.areAll(1, part, branch.body())));
    }

    private Doc match(Term.Match match) {
        String opening = match.side().pick("cocase {", "case {");
        List<NestedBranch> nested = branches(match);
        if (nested.isEmpty()) {
            return Doc.text(opening + "}");
        }
        if (nested.size() == 1) {
            BinaryOperator<Doc> layout = matchesName(nested.get(0).body()) ? Forms::continuing : Forms::introducing;
            Doc only = commands.allowance.isSpent() ? Allowance.ELLIPSIS : branch(nested.get(0), layout);
            return Doc.of(Doc.text(opening + " "), only, Doc.text(" }"));
        }
        List<Doc> branches = new ArrayList<>();
        for (NestedBranch branch : nested) {
            if (commands.allowance.isSpent()) {
                branches.add(Allowance.ELLIPSIS);
                break;
            }
            branches.add(branch(branch, Forms::introducing));
        }
        return braced(Doc.text(opening), branches);
    }

    static Doc braced(Doc opening, List<Doc> items) {
        return Forms.braced(opening, Doc.join(Doc.of(Doc.text(","), Doc.LINE), items), Doc.text("}"));
    }

    /** Whether a command is a match with one branch on a name. A run of those stays level, as one of lets does. */
    private static boolean matchesName(Command command) {
        return command instanceof Command.Cut cut
                && Stream.of(Side.values())
                        .anyMatch(side -> cut.term(side) instanceof Name
                                && cut.term(side.flip()) instanceof Term.Match match
                                && match.branches().size() == 1);
    }

    private Doc branch(NestedBranch branch, BinaryOperator<Doc> layout) {
        return within(
                branch,
                () -> layout.apply(
                        Doc.of(Forms.pattern(pattern(branch)), Doc.text(" =>")), commands.command(branch.body())));
    }

    /** Writes something in the scope of a pattern. */
    Doc within(NestedBranch branch, Supplier<Doc> writing) {
        List<DistinctTexts.Binding<Head>> hidden = Lists.map(branch.outermost().hidden(), vocabulary::bind);
        List<DistinctTexts.Binding<Name>> binders = Lists.map(branch.binders(), vocabulary::bind);
        Doc doc = writing.get();
        vocabulary.names.unbind(binders);
        vocabulary.typeVariables.unbind(hidden);
        return doc;
    }

    Doc pattern(NestedBranch nested) {
        Doc pattern = pattern(nested.outermost(), nested);
        return nested.guard()
                .map(guard ->
                        Doc.of(pattern, Doc.text(" if "), term(guard, Level.OR).doc()))
                .orElse(pattern);
    }

    Doc part(Name name, NestedBranch nested) {
        Branch inner = nested.parts().get(name);
        return inner == null ? vocabulary.token(name).doc() : pattern(inner, nested);
    }

    private Doc written(Pattern pattern) {
        if (!(pattern instanceof Pattern.Shape shape)) {
            return term(pattern instanceof Pattern.Bind bind ? bind.name() : ((Pattern.Literal) pattern).value())
                    .doc();
        }
        return shape.parts().isEmpty() && vocabulary.isList(shape.xtor())
                ? Doc.text("[]")
                : XtorForms.of(
                        shape.xtor(),
                        head(shape.xtor(), false),
                        List.of(),
                        Lists.map(XtorForms.partsOf(shape), part -> Piece.plain(written(part))));
    }

    private Doc pattern(Branch branch, NestedBranch nested) {
        Optional<Pattern> written = WrittenMatch.patternOf(branch);
        if (written.isPresent()) {
            return written(written.get());
        }
        if (commands.direct.isPresent() && branch.binders().isEmpty() && vocabulary.isList(branch.xtor())) {
            return Doc.text("[]");
        }
        return XtorForms.of(
                branch.xtor(),
                head(branch.xtor(), false),
                types.arguments(branch.hidden(), variable -> new Token(
                                Token.Role.VARIABLE, vocabulary.hiddenText(branch.xtor(), variable))
                        .doc()),
                Lists.map(branch.binders(), name -> Piece.plain(part(name, nested))));
    }

    private Phrase abstraction(Term.Mu mu) {
        Optional<Command.Call> call = shortCall(mu).filter(found -> !mentionsBinder(mu, found));
        if (call.isPresent()) {
            return withoutLast(call.get()).marked(call.get());
        }
        DistinctTexts.Binding<Name> binder = vocabulary.bind(mu.binder());
        Doc introduction = Doc.of(
                Doc.text(mu.side().pick("mu ", "mu~ ")),
                vocabulary.token(mu.binder()).doc(),
                Doc.text("."));
        Doc body = commands.command(mu.body());
        vocabulary.names.unbind(binder);
        BinaryOperator<Doc> layout = isSketch() && mu.side() == Side.CONSUMER ? Forms::continuing : Forms::introducing;
        return new Phrase(layout.apply(introduction, body), isSketch() ? Level.ATOM : Level.STACK, true);
    }

    private boolean mentionsBinder(Term.Mu mu, Command.Call call) {
        return Lists.withoutLast(call.arguments()).stream()
                .anyMatch(argument -> commands.mentions(argument, mu.binder()));
    }

    /** A call as an expression, one argument short. */
    Phrase withoutLast(Command.Call call) {
        Optional<Builtin> builtin = vocabulary.operator(call.callee());
        if (builtin.isPresent()) {
            return operation(builtin.get(), call);
        }
        List<Piece> arguments = Lists.map(Lists.withoutLast(call.arguments()), this::term);
        return new Phrase(call(call, arguments), Level.ATOM, endsInBlock(arguments));
    }

    private Phrase operation(Builtin builtin, Command.Call call) {
        if (builtin.isNegation()) {
            Phrase operand = phrase(call.arguments().get(0));
            // A sign right before digits would be part of the literal.
            Level level = call.arguments().get(0) instanceof Term.Literal ? Level.OPEN : operand.level();
            return new Phrase(
                    Doc.of(
                            Doc.text("-"),
                            new Phrase(operand.doc(), level, false)
                                    .at(Level.ATOM)
                                    .doc()),
                    Level.UNARY,
                    false);
        }
        Level level =
                switch (builtin.operator().orElseThrow()) {
                    case "+", "-", "++" -> Level.SUM;
                    case "*", "/", "%" -> Level.PRODUCT;
                    default -> Level.COMPARISON;
                };
        boolean comparison = level == Level.COMPARISON;
        Piece left = term(call.arguments().get(0), comparison ? Level.SUM : level);
        Piece right = term(
                call.arguments().get(1), comparison ? Level.SUM : level == Level.SUM ? Level.PRODUCT : Level.UNARY);
        return Phrase.infix(left, builtin.operator().orElseThrow(), right, level);
    }

    Doc call(Command.Call call, List<Piece> arguments) {
        return XtorForms.applied(
                callee(call),
                leavesTypesOut(call) ? List.of() : types.arguments(call.typeArguments(), types::type),
                arguments);
    }

    Doc callee(Command.Call call) {
        return new Token(Token.Role.DEFINITION, vocabulary.text(call.callee())).doc();
    }

    boolean leavesTypesOut(Command.Call call) {
        return style.annotations() == Printer.Annotations.INFERRED
                && call.typeArguments().stream().allMatch(type -> type.kind() instanceof Discipline);
    }

    static boolean endsInBlock(List<Piece> pieces) {
        return !pieces.isEmpty() && Lists.last(pieces).block();
    }
}
