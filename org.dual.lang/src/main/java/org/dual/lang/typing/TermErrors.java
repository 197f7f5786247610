package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.eclipse.emf.ecore.EObject;

/** The messages for terms of the wrong form. */
final class TermErrors {
    private static final int MOST_NAMES = 20;

    private TermErrors() {}

    static Diagnostic swapped(CutCommand cut) {
        Span left = Spans.of(cut.getProducer());
        Span right = Spans.of(cut.getConsumer());
        return new Diagnostic(Code.WRONG_SIDE, left, "the sides of this cut are swapped")
                .withHelp("the producer stands on the left and the consumer on the right")
                .withFix(new Fix(
                        "Swap the sides", List.of(new Fix.Edit(left, right.text()), new Fix.Edit(right, left.text()))));
    }

    static Diagnostic wrongSide(Expression term, Side wanted) {
        Span span = Spans.of(term);
        Diagnostic error = new Diagnostic(
                Code.WRONG_SIDE,
                span,
                "expected a " + wanted.noun() + ", found a " + wanted.flip().noun());
        if (term instanceof Reference reference
                && reference.getTarget() instanceof Variable variable
                && !(variable.eContainer() instanceof VariablePattern
                        || variable.eContainer() instanceof Abstraction)) {
            return error.withHelp("`" + variable.getName() + "` is declared " + wanted.pick("with", "without")
                    + " `out`, which marks a consumer");
        }
        if (term instanceof Tuple) {
            return error.withHelp(
                    "`(…)` is the producer of `*` and `[…]` the consumer of `par`; a list is built with its constructors");
        }
        if (term instanceof Abstraction) {
            return error.withHelp("`mu` makes a producer and `mu~` a consumer");
        }
        if (term instanceof MatchExpression) {
            return error.withHelp("`cocase` makes a producer and `case` a consumer");
        }
        return error.withHelp(wanted.pick(
                "to pass a consumer as a producer, write `cont(…)`, of type `neg A`",
                "to pass a producer as a consumer, write `throw(…)`, of type `not A`"));
    }

    static Diagnostic wrongPattern(EObject pattern, Xtor xtor) {
        Side side = xtor.side();
        String noun = side.pick("constructor", "destructor");
        return new Diagnostic(
                        Code.WRONG_SIDE,
                        Spans.of(pattern),
                        "a " + noun + " pattern cannot match a " + side.flip().noun())
                .withHelp(
                        pattern.eContainer() instanceof MatchClause
                                ? "a " + noun + " is matched by `" + side.pick("case", "cocase") + "`"
                                : "bind this part to a name, and cut it against a " + noun + " in the branch");
    }

    static Diagnostic mixedPatterns(EObject pattern, Xtor first, Xtor second) {
        return new Diagnostic(
                        Code.TYPE_MISMATCH,
                        Spans.of(pattern),
                        "`" + second + "` here and `" + first + "` before belong to different types")
                .withHelp("even without types, a match is on the xtors of one declaration");
    }

    static Diagnostic notCallable(Reference call) {
        String name = Names.usedBy(call);
        return new Diagnostic(
                        Code.NOT_CALLABLE,
                        Spans.name(call),
                        "`" + name + "` is a variable, and only a definition can be called")
                .withHelp(
                        ((Variable) call.getTarget()).isOut()
                                ? "give it a value with a cut: `<value || " + name + ">`"
                                : "use it in a cut; a function is applied by `<" + name + " || argument . k>`");
    }

    static Diagnostic neverReturns(Reference call) {
        return new Diagnostic(Code.WRONG_SIDE, Spans.name(call), "`;` needs a call whose last parameter is `out`")
                .withHelp("`f(a); c` means `f(a, mu~ _. c)`, and the last parameter of `" + Names.usedBy(call)
                        + "` is an input");
    }

    static Diagnostic callArity(Reference call, Signature callee) {
        int given = call.getArguments().size();
        int taken = callee.parameters().size();
        boolean command = call.eContainer() instanceof CallCommand whole && whole.getNext() == null;
        String parameters = callee.parameters().stream()
                .map(parameter -> parameter.side().pick("", "out ") + parameter + ": " + parameter.type())
                .collect(Collectors.joining(", ", "(", ")"));
        if (!command && given == taken) {
            return new Diagnostic(
                            Code.ARITY,
                            Spans.of(call),
                            "with all its arguments, this call of `" + callee + "` is a command that does not return")
                    .withHelp(
                            taken > 0 && Lists.last(callee.parameters()).side() == Side.CONSUMER
                                    ? "leave out the last one, `" + Lists.last(callee.parameters())
                                            + "`, to use its result"
                                    : "where a producer is needed, write `mu _. " + callee
                                            + (taken > 0 ? "(…)`" : "`"));
        }
        String message = "`" + callee + "` takes " + count(command || taken == 0 ? taken : taken - 1, "argument")
                + (command ? "" : " here") + ", but has " + given;
        Diagnostic error =
                new Diagnostic(Code.ARITY, Spans.of(call), message).withHelp("its parameters are `" + parameters + "`");
        if (!command && !call.isApplied() && taken > 1) {
            return error.withHelp(
                    "a definition is not a value; a function that calls it is `" + asFunction(callee) + "`");
        }
        return command && given + 1 == taken && Lists.last(callee.parameters()).side() == Side.CONSUMER
                ? error.withHelp("pass a consumer for its result, or go on with `; COMMAND`")
                : error;
    }

    private static String asFunction(Signature callee) {
        List<String> names = Lists.map(callee.parameters(), Name::text);
        Name result = Lists.last(callee.parameters());
        String last = result.type().kind() == Discipline.NAME ? result.text() : "unwrap(" + result + ")";
        return "cocase { " + String.join(" . ", Lists.append(Lists.withoutLast(names), last)) + " => " + callee + "("
                + String.join(", ", names) + ") }";
    }

    static Diagnostic typeArity(Reference call, Signature callee) {
        return new Diagnostic(
                        Code.ARITY,
                        Spans.name(call),
                        "`" + callee + "` takes "
                                + count(callee.typeParameters().size(), "type argument") + ", but has "
                                + call.getTypeArguments().size())
                .withHelp("write all of them, or none to have them inferred");
    }

    static Diagnostic xtorArity(XtorUse<?> form, Xtor xtor) {
        if (form.isTuple()) {
            return new Diagnostic(Code.ARITY, Spans.of(form.node()), "square brackets hold no consumer, or two or more")
                    .withHelp("group with parentheses");
        }
        String fields = xtor.fields().stream()
                .map(field -> field.side().pick("", "out ") + field.type())
                .collect(Collectors.joining(", ", "(", ")"));
        return new Diagnostic(
                        Code.ARITY,
                        Spans.of(form.node()),
                        "`" + xtor + "` takes " + count(xtor.fields().size(), "argument") + ", but has " + form.arity())
                .withHelp(
                        form.declared() == null
                                ? "a pair of them needs its own parentheses: `" + xtor
                                        + xtor.side().pick("((a, b))`", "([a, b])`")
                                : "it is declared as `" + xtor + (xtor.fields().isEmpty() ? "" : fields) + "`");
    }

    static Diagnostic hiddenArity(XtorUse<?> form, Xtor xtor) {
        return new Diagnostic(
                        Code.ARITY,
                        Spans.name(form.node()),
                        "`" + xtor + "` hides " + count(xtor.hidden().size(), "type") + ", but has "
                                + form.brackets().size())
                .withHelp(
                        "the brackets hold only an xtor's own type parameters; those of its type are always inferred");
    }

    static Diagnostic openDiscipline(EObject node) {
        String choices = ", with `+`, `-`, `need` or `coneed`: ";
        if (node instanceof CutCommand) {
            return new Diagnostic(
                            Code.OPEN_DISCIPLINE,
                            Spans.of(node),
                            "nothing tells the discipline of this cut, which decides what it does")
                    .withHelp("annotate it" + choices + "`<… | + | …>`");
        }
        String name = Spans.name(node).text();
        return new Diagnostic(
                        Code.OPEN_DISCIPLINE,
                        Spans.name(node),
                        "nothing tells the discipline of `" + name + "`, which decides what runs")
                .withHelp("annotate it" + choices + "`" + name + (node instanceof Variable ? " : +`" : "[+](…)`"));
    }

    static Diagnostic hole(Hole hole, Facts facts) {
        Typing wanted = facts.typing(hole).orElseThrow();
        String discipline = wanted.discipline()
                .map(known -> " (discipline `" + known + "`)")
                .orElse("");
        List<String> names = new ArrayList<>();
        Scopes.localsAt(hole, Namespace.VALUES).forEach((name, binder) -> {
            if (names.size() <= MOST_NAMES) {
                facts.typing(binder)
                        .ifPresent(typing -> names.add(typing.side().pick("", "out ") + name + ": " + typing.type()));
            }
        });
        if (names.size() > MOST_NAMES) {
            names.set(MOST_NAMES, "…");
        }
        return new Diagnostic(
                        Code.HOLE,
                        Spans.of(hole),
                        "this hole wants a " + wanted.side().noun() + " of type `" + wanted.type() + "`" + discipline)
                .withHelp(names.isEmpty() ? "no variable is in scope" : "in scope:\n" + String.join("\n", names));
    }

    private static String count(int number, String noun) {
        return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
