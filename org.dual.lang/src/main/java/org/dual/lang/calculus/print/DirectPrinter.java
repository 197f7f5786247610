package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;
import org.dual.lang.calculus.print.Phrase.Level;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;

/**
 * Writes direct style. What it writes expands to the given term, but for cuts of a {@code mu} with a covalue, which
 * the sugar makes at each level. A {@code mu} stays wherever its binder is used for more than returning.
 */
final class DirectPrinter {
    private final Vocabulary vocabulary;
    private final CommandPrinter commands;
    private final TermPrinter terms;
    /** The cells that were found not to lead to a {@code Nil}, so that a long spine is walked once. */
    private final Set<FreeNames.Cache> spines = new HashSet<>();

    DirectPrinter(Vocabulary vocabulary, CommandPrinter commands) {
        this.vocabulary = vocabulary;
        this.commands = commands;
        this.terms = commands.terms;
    }

    /** A producer as an expression, if it is one. */
    Optional<Phrase> term(Term term) {
        if (term.side() == Side.CONSUMER) {
            return Optional.empty();
        }
        if (term instanceof Term.Mu mu) {
            return onlyReturns(mu.body(), mu.binder()) ? Optional.of(value(mu.body(), mu.binder())) : Optional.empty();
        }
        return term instanceof Term.Match match ? lambda(match).or(() -> object(match)) : list(term);
    }

    /** A command that has a direct form of its own. */
    Optional<Doc> command(Command command) {
        return Delivery.of(command).flatMap(delivery -> {
            boolean plainLet = delivery.consumer() instanceof Term.Mu mu
                    && (delivery.isPlain()
                            || (delivery.form() == Delivery.Form.CALL
                                    && delivery.selections().isEmpty()
                                    && isWildcard(mu.binder())));
            if (!plainLet && !delivery.sequels().isEmpty()) {
                return Optional.of(binding(delivery, null).doc());
            }
            return delivery.form() == Delivery.Form.APPLICATION
                            && delivery.selections().isEmpty()
                    ? Optional.of(applied(producerOf(delivery), Lists.append(delivery.arguments(), delivery.consumer()))
                            .doc())
                    : Optional.empty();
        });
    }

    /** Whether a command uses a covariable only to return to it at its leaves, and does so or fails. */
    boolean onlyReturns(Command body, Name result) {
        int returns = returns(body, result);
        return (returns > 0 || isFailure(body)) && commands.uses.areAll(returns, result, body);
    }

    private static int returns(Command command, Name result) {
        if (command instanceof Command.If test) {
            return returns(test.whenTrue(), result) + returns(test.whenFalse(), result);
        }
        Delivery delivery = Delivery.of(command).orElse(null);
        int count = delivery != null && delivery.consumer() == result ? 1 : 0;
        for (Command sequel : delivery == null ? List.<Command>of() : delivery.sequels()) {
            count += returns(sequel, result);
        }
        return count;
    }

    /** The expression whose value a command gives to {@code result}. With a null result it stays a command. */
    Phrase value(Command command, Name result) {
        if (result == null) {
            return new Phrase(commands.command(command), Level.OPEN, false);
        }
        if (command instanceof Command.If test) {
            return conditional(test, result).marked(command);
        }
        Delivery delivery = Delivery.of(command).orElse(null);
        if (delivery != null
                && (delivery.consumer() == result || !delivery.sequels().isEmpty())) {
            return (delivery.consumer() == result ? expression(delivery) : binding(delivery, result)).marked(command);
        }
        Doc jump = commands.command(command);
        return isFailure(command)
                ? Phrase.atom(jump)
                : new Phrase(Forms.introducing(Doc.text("mu _."), jump), Level.STACK, true);
    }

    private Phrase conditional(Command.If test, Name result) {
        Phrase condition = terms.phrase(test.condition());
        Phrase whenTrue = value(test.whenTrue(), result);
        Phrase whenFalse = value(test.whenFalse(), result);
        if (gives(test.whenTrue(), false, result) && gives(test.whenFalse(), true, result)) {
            return new Phrase(Doc.of(Doc.text("!"), condition.at(Level.ATOM).doc()), Level.UNARY, false);
        }
        if (gives(test.whenFalse(), false, result) && isOperand(whenTrue, test.whenTrue())) {
            return Phrase.infix(condition.at(Level.AND), "&&", whenTrue.at(Level.AND), Level.AND);
        }
        if (gives(test.whenTrue(), true, result) && isOperand(whenFalse, test.whenFalse())) {
            return Phrase.infix(condition.at(Level.OR), "||", whenFalse.at(Level.OR), Level.OR);
        }
        Doc doc = Forms.conditional(
                Doc.of(Doc.text("if "), condition.at(Level.OR).doc(), Doc.text(" then")),
                whenTrue.doc(),
                Doc.text("else"),
                whenFalse.doc(),
                test.whenFalse() instanceof Command.If);
        return new Phrase(doc, Level.OPEN, false);
    }

    private static boolean gives(Command command, boolean truth, Name result) {
        return command instanceof Command.Cut cut
                && cut.consumer() == result
                && cut.producer().equals(new Term.Literal(truth));
    }

    private static boolean isOperand(Phrase phrase, Command command) {
        return phrase.level() != Level.OPEN
                && !phrase.block()
                && !(command instanceof Command.Cut cut && cut.producer() instanceof Term.Literal);
    }

    private Phrase expression(Delivery delivery) {
        Phrase phrase =
                switch (delivery.form()) {
                    case TERM ->
                        delivery.isPlain()
                                ? terms.phrase(((Command.Cut) delivery.command()).producer())
                                : Phrase.atom(producerOf(delivery));
                    case CALL -> terms.withoutLast((Command.Call) delivery.command());
                    case APPLICATION -> applied(producerOf(delivery), delivery.arguments());
                };
        for (Term.Structure request : delivery.selections()) {
            phrase = applied(
                    Doc.of(phrase.at(Level.ATOM).doc(), Doc.text("#" + vocabulary.text(request.xtor()))),
                    Lists.withoutLast(request.arguments()));
        }
        return phrase;
    }

    private Doc producerOf(Delivery delivery) {
        Command.Cut cut = (Command.Cut) delivery.command();
        return ascribed(terms.phrase(cut.producer()), commands.annotationOf(cut))
                .at(Level.ATOM)
                .doc();
    }

    private Phrase applied(Doc function, List<Term> arguments) {
        List<Piece> pieces = Lists.map(arguments, terms::term);
        return new Phrase(XtorForms.applied(function, List.of(), pieces), Level.ATOM, TermPrinter.endsInBlock(pieces));
    }

    private static Phrase ascribed(Phrase phrase, Optional<Doc> type) {
        return type.map(written -> Phrase.atom(
                        Doc.of(Doc.text("("), phrase.at(Level.OPEN).doc(), Doc.text(" : "), written, Doc.text(")"))))
                .orElse(phrase);
    }

    /** A {@code let}, a {@code ;} or a {@code case}. */
    private Phrase binding(Delivery delivery, Name result) {
        Phrase subject = expression(delivery);
        Optional<Doc> type =
                delivery.isPlain() ? commands.annotationOf((Command.Cut) delivery.command()) : Optional.empty();
        if (delivery.consumer() instanceof Term.Mu mu) {
            DistinctTexts.Binding<Name> binder = vocabulary.bind(mu.binder());
            Doc rest = value(mu.body(), result).doc();
            vocabulary.names.unbind(binder);
            boolean sequence = result != null
                    && isWildcard(mu.binder())
                    && mu.discipline() == Discipline.VALUE
                    && subject.level() == Level.ATOM
                    && type.isEmpty();
            Doc doc = sequence
                    ? Doc.of(subject.doc(), Doc.text(";"), Doc.LINE, rest)
                    : CommandPrinter.let(Doc.text(binder.text()), type, subject.at(Level.OPEN), rest);
            return new Phrase(doc, Level.OPEN, false);
        }
        List<NestedBranch> branches = terms.branches((Term.Match) delivery.consumer());
        NestedBranch first = branches.get(0);
        Piece value = ascribed(subject, type).at(Level.OR);
        if (branches.size() == 1 && !(first.body() instanceof Command.Cut cut && isReturnOfName(cut, result))) {
            Doc doc = terms.within(
                    first,
                    () -> CommandPrinter.let(
                            terms.pattern(first),
                            Optional.empty(),
                            value,
                            value(first.body(), result).doc()));
            return new Phrase(doc, Level.OPEN, false);
        }
        List<Doc> clauses = Lists.map(
                branches,
                branch ->
                        terms.within(branch, () -> clause(terms.pattern(branch), " =>", value(branch.body(), result))));
        Doc opening = Doc.of(Doc.text("case "), value.doc(), Doc.text(" {"));
        return new Phrase(TermPrinter.braced(opening, clauses), Level.ATOM, true);
    }

    private static boolean isReturnOfName(Command.Cut cut, Name result) {
        return cut.consumer() == result && cut.producer() instanceof Name;
    }

    private static Doc clause(Doc head, String sign, Phrase body) {
        return Doc.of(Forms.pattern(head), Doc.text(sign), Forms.value(body.at(Level.OPEN)));
    }

    /** {@code \p, q => v}, for {@code cocase { p . q . unwrap(k) => <v || k> }}. */
    private Optional<Phrase> lambda(Term.Match match) {
        List<NestedBranch> branches = terms.branches(match);
        if (branches.size() != 1 || branches.get(0).outermost().xtor().owner() != Core.FUNCTION) {
            return Optional.empty();
        }
        NestedBranch nested = branches.get(0);
        List<Name> parameters = new ArrayList<>();
        Branch rest = nested.outermost();
        while (rest != null && rest.xtor().owner() == Core.FUNCTION) {
            parameters.add(rest.binders().get(0));
            rest = nested.parts().get(rest.binders().get(1));
        }
        if (rest == null
                || !Delivery.isUnwrap(rest.xtor())
                || !returnsTo(nested, rest.binders().get(0))) {
            return Optional.empty();
        }
        Name result = rest.binders().get(0);
        if (nested.body() instanceof Command.Call call
                && Builtin.of(call.callee()).isEmpty()
                && terms.leavesTypesOut(call)
                && call.arguments().equals(Lists.append(Lists.map(parameters, name -> passed(name, nested)), result))) {
            return Optional.of(Phrase.atom(terms.callee(call)));
        }
        Doc doc = terms.within(
                nested,
                () -> clause(
                        Doc.of(
                                Doc.text("\\"),
                                Doc.join(Doc.text(", "), Lists.map(parameters, name -> terms.part(name, nested)))),
                        " =>",
                        value(nested.body(), result)));
        return Optional.of(new Phrase(doc, Level.OPEN, true));
    }

    /** What a definition that stands alone would be given for a parameter: an input that is not of kind + is wrapped. */
    private static Term passed(Name parameter, NestedBranch lambda) {
        Branch part = lambda.parts().get(parameter);
        boolean wrapped = part != null
                && Family.memberOf(part.xtor().owner())
                        .filter(member -> member.family() == Family.TO_POS)
                        .isPresent()
                && part.binders().get(0).discipline() != Discipline.VALUE;
        return wrapped ? part.binders().get(0) : parameter;
    }

    /** {@code cocase { D(x) = v }}, for {@code cocase { D(x, k) => <v || k> }}. */
    private Optional<Phrase> object(Term.Match match) {
        List<NestedBranch> branches = terms.branches(match);
        boolean direct = branches.stream()
                .allMatch(branch -> Delivery.isSelector(branch.outermost().xtor())
                        && returnsTo(branch, Lists.last(branch.outermost().binders())));
        if (branches.isEmpty() || !direct) {
            return Optional.empty();
        }
        List<Doc> clauses = Lists.map(
                branches,
                branch -> terms.within(branch, () -> {
                    List<Name> binders = branch.outermost().binders();
                    Doc head = XtorForms.applied(
                            Doc.text(vocabulary.text(branch.outermost().xtor())),
                            List.of(),
                            Lists.map(Lists.withoutLast(binders), name -> Piece.plain(terms.part(name, branch))));
                    return clause(head, " =", value(branch.body(), Lists.last(binders)));
                }));
        return Optional.of(new Phrase(TermPrinter.braced(Doc.text("cocase {"), clauses), Level.ATOM, true));
    }

    private boolean returnsTo(NestedBranch branch, Name result) {
        return !branch.parts().containsKey(result) && onlyReturns(branch.body(), result);
    }

    private Optional<Phrase> list(Term term) {
        List<Term> elements = new ArrayList<>();
        List<FreeNames.Cache> walked = new ArrayList<>();
        Term rest = term;
        while (rest instanceof Term.Structure cell && vocabulary.isList(cell.xtor()) && spines.add(cell.cache())) {
            walked.add(cell.cache());
            if (cell.arguments().isEmpty()) {
                walked.forEach(spines::remove);
                return Optional.of(Phrase.atom(Forms.list("[", Lists.map(elements, terms::term), "]")));
            }
            elements.add(cell.arguments().get(0));
            rest = cell.arguments().get(1);
        }
        return Optional.empty();
    }

    private static boolean isFailure(Command command) {
        return command instanceof Command.Call call && call.callee() == Builtin.FAIL.signature();
    }

    private static boolean isWildcard(Name name) {
        return name.text().equals(Name.WILDCARD);
    }
}
