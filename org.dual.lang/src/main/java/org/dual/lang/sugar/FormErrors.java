package org.dual.lang.sugar;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.NameErrors;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.source.Spelling;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.LiteralPattern;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.PatternSyntax;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The messages for terms on the wrong side, or with the wrong number of parts. */
public final class FormErrors {
    private FormErrors() {}

    static Diagnostic swapped(CutCommand cut) {
        Span left = Spans.of(cut.getProducer());
        Span right = Spans.of(cut.getConsumer());
        return new Diagnostic(Code.WRONG_SIDE, left, "the sides of this cut are swapped")
                .withHelp("the producer stands on the left and the consumer on the right")
                .withFix(new Fix(
                        "Swap the sides", List.of(new Fix.Edit(left, right.text()), new Fix.Edit(right, left.text()))));
    }

    static Diagnostic wrongSide(Expression term, Side wanted, Declared declared) {
        Diagnostic error = new Diagnostic(
                Code.WRONG_SIDE,
                Spans.of(term),
                "expected a " + wanted.noun() + ", found a " + wanted.flip().noun());
        if (term instanceof Reference reference
                && !reference.isApplied()
                && reference.getTarget() instanceof Variable variable
                && !(variable.eContainer() instanceof VariablePattern
                        || variable.eContainer() instanceof Abstraction)) {
            return error.withHelp("`" + variable.getName() + "` is declared " + wanted.pick("with", "without")
                    + " `out`, which marks a consumer");
        }
        if (term instanceof CallStack stack) {
            Optional<Diagnostic> method = asDestructorCall(error, stack, declared);
            if (method.isPresent()) {
                return method.get();
            }
        }
        if (term instanceof Tuple) {
            return error.withHelp("`(…)` is the producer of `*`, and `[…]` the consumer of `par`");
        }
        if (term instanceof Abstraction) {
            return error.withHelp("`mu` makes a producer and `mu~` a consumer");
        }
        if (term instanceof MatchExpression) {
            return error.withHelp(
                    "`cocase` makes a producer and `case` a consumer" + wanted.pick("; `case v { … }` is both", ""));
        }
        return error.withHelp(wanted.pick(
                "to pass a consumer as a producer, write `cont(…)`, of type `neg A`",
                "to pass a producer as a consumer, write `throw(…)`, of type `not A`"));
    }

    /** {@code s.Size()} reads as a call stack. */
    public static Optional<Diagnostic> asDestructorCall(Diagnostic error, CallStack stack, Declared declared) {
        Expression next = stack.getRest();
        while (next instanceof Operation || next instanceof CallStack) {
            next = (Expression) next.eContents().get(0);
        }
        if (!(next instanceof Construction built)
                || declared.xtor(built.getXtor(), built)
                        .filter(xtor -> xtor.side() == Side.CONSUMER)
                        .isEmpty()) {
            return Optional.empty();
        }
        Span subject = Spans.of(stack.getArgument());
        Span destructor = Spans.of(built);
        String meant = "#" + (built.getArguments().isEmpty() ? Spans.name(built) : destructor).text();
        String shown = subject.text().length() + meant.length() > 40
                ? "…#" + Spans.name(built).text()
                : subject.text() + meant;
        return Optional.of(error.withHelp("a dot makes a call stack; a destructor is called with `#`: `" + shown + "`")
                .withFix(Fix.replace(
                        "Call it with #", new Span(subject.source(), subject.end(), destructor.end()), meant)));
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

    static Diagnostic literalConsumer(LiteralPattern pattern) {
        return new Diagnostic(Code.WRONG_SIDE, Spans.of(pattern), "a literal cannot match a consumer")
                .withHelp("a literal is matched by `case`, or as an input of a destructor");
    }

    static Diagnostic noResult(PatternSyntax pattern) {
        return new Diagnostic(Code.ARITY, Spans.of(pattern), "`=` needs a destructor whose result it gives")
                .withHelp("write `Size = …` or `Get(i) = …`, or give this branch `=>` and a command");
    }

    static Diagnostic notDestructor(DestructorCall call, Xtor xtor) {
        return new Diagnostic(
                        Code.WRONG_SIDE,
                        Spans.name(call),
                        "`" + xtor + "` is a constructor, and `#` calls a destructor")
                .withHelp("take data apart with `case`");
    }

    static Diagnostic noList(EObject brackets) {
        SourceFile file = (SourceFile) EcoreUtil.getRootContainer(brackets);
        List<EObject> found = FileScope.of(file).find(Namespace.XTORS, "Cons");
        Diagnostic error = new Diagnostic(
                        Code.WRONG_SIDE, Spans.of(brackets), "square brackets are a producer only as a list")
                .withHelp(
                        found.size() > 1
                                ? "several imports declare `Cons`; qualify all but one with `as`"
                                : "a list needs constructors `Nil` and `Cons(head, tail)` in scope");
        return found.isEmpty() ? NameErrors.withImport(error, file, "import \"std:list\"") : error;
    }

    static Diagnostic splitNumber(Expression number, String text) {
        Span span = Spans.of(number);
        String apart = text.replace(".", " . ");
        return new Diagnostic(
                        Code.SPLIT_NUMBER, span, "in a call stack, `" + text + "` is the two arguments `" + apart + "`")
                .withHelp("write them apart, or `(" + text + ")` for the `Float`")
                .withFix(Fix.replace("Change to " + apart, span, apart))
                .withFix(Fix.surround("Change to (" + text + ")", span, "(", ")"));
    }

    public static Diagnostic annotatedPart(Tuple tuple) {
        return new Diagnostic(Code.SYNTAX, Spans.of(tuple.getType()), "an annotation needs parentheses of its own")
                .withHelp("write `(a, (b : B))` or `((a, b) : A * B)`");
    }

    static Diagnostic localDefinition(DefDeclaration definition) {
        return new Diagnostic(Code.SYNTAX, Spans.name(definition), "only a functional file has local definitions")
                .withHelp("move it to the top level, or write `let " + definition.getName() + " = \\x => … in …`");
    }

    static Diagnostic notCallable(Reference call, Side side) {
        String name = Names.usedBy(call);
        if (side == Side.CONSUMER) {
            return new Diagnostic(
                            Code.NOT_CALLABLE, Spans.name(call), "`" + name + "` is a consumer, so it cannot be called")
                    .withHelp("give it a value with a cut: `<value || " + name + ">`");
        }
        return call.getTypeArguments().isEmpty()
                ? new Diagnostic(Code.NOT_CALLABLE, Spans.name(call), "`" + name + "` is a variable, and no command")
                        .withHelp("give it to a consumer, `<" + name + " || k>`, or give the definition a result type")
                : new Diagnostic(Code.NOT_CALLABLE, Spans.name(call), "only a definition takes type arguments")
                        .withHelp("`" + name + "` is a variable; a `forall` is used by `<" + name + " || spec[A](k)>`");
    }

    static Diagnostic lacksConsumer(Reference call) {
        return new Diagnostic(Code.ARITY, Spans.of(call), "as a command, this call needs a consumer for its result")
                .withHelp("pass one last, as in `" + Names.usedBy(call) + "(argument, k)`, or go on with `; COMMAND`");
    }

    static Diagnostic neverReturns(Reference call) {
        return new Diagnostic(Code.WRONG_SIDE, Spans.name(call), "`;` needs a call whose last parameter is `out`")
                .withHelp("`f(a); c` means `f(a, mu~ _. c)`, and the last parameter of `" + Names.usedBy(call)
                        + "` is an input");
    }

    static Diagnostic callArity(Reference call, Signature callee, boolean whole) {
        int given = call.getArguments().size();
        int taken = callee.parameters().size();
        boolean returns = taken > 0 && Lists.last(callee.parameters()).side() == Side.CONSUMER;
        if (!whole && given == taken) {
            return new Diagnostic(
                            Code.ARITY,
                            Spans.of(call),
                            "with all its arguments, this call of `" + callee + "` is a command that does not return")
                    .withHelp(
                            returns
                                    ? "leave out the last one, `" + Lists.last(callee.parameters())
                                            + "`, to use its result"
                                    : "where a producer is needed, write `mu _. " + callee
                                            + (taken > 0 ? "(…)`" : "`"));
        }
        String parameters = callee.parameters().stream()
                .map(parameter -> parameter.side().pick("", "out ")
                        + parameter
                        + (Types.headOf(parameter.type(), Erased.class).isPresent() ? "" : ": " + parameter.type()))
                .collect(Collectors.joining(", ", "(", ")"));
        String message = "`" + callee + "` takes " + Spelling.count(whole || taken == 0 ? taken : taken - 1, "argument")
                + (whole ? "" : " here") + ", but has " + given;
        Diagnostic error =
                new Diagnostic(Code.ARITY, Spans.of(call), message).withHelp("its parameters are `" + parameters + "`");
        if (!whole && !call.isApplied()) {
            return error.withHelp("alone, a definition is a function only if its one `out` parameter comes last");
        }
        return whole && given + 1 == taken && returns
                ? error.withHelp("pass a consumer for its result, or go on with `; COMMAND`")
                : error;
    }

    static Diagnostic typeArity(Reference call, Signature callee) {
        return new Diagnostic(
                        Code.ARITY,
                        Spans.name(call),
                        "`" + callee + "` takes "
                                + Spelling.count(callee.typeParameters().size(), "type argument") + ", but has "
                                + call.getTypeArguments().size())
                .withHelp("write all of them, or none to have them inferred");
    }

    /** The error of an xtor whose last field should be an output that sugar fills. */
    static Optional<Diagnostic> unlessOneShort(WrittenXtor<?> written) {
        Xtor xtor = written.xtor().orElseThrow().model();
        if (xtor.fields().isEmpty() || Lists.last(xtor.fields()).side() != Side.CONSUMER) {
            return Optional.of(new Diagnostic(
                            Code.ARITY,
                            Spans.name(written.node()),
                            "`" + xtor + "` has no result, as it does not end in `out`")
                    .withHelp(declaredAs(xtor) + "; use it in a cut, and match it with `=>`"));
        }
        return written.arity() + 1 == xtor.fields().size() ? Optional.empty() : Optional.of(xtorArity(written, 1));
    }

    static Diagnostic xtorArity(WrittenXtor<?> written, int omitted) {
        Span span = Spans.of(written.node());
        if (written.isTuple()) {
            return new Diagnostic(Code.ARITY, span, "square brackets hold no consumer, or two or more")
                    .withHelp("group with parentheses");
        }
        Xtor xtor = written.xtor().orElseThrow().model();
        String taken = Spelling.count(xtor.fields().size() - omitted, "argument") + (omitted > 0 ? " here" : "");
        return new Diagnostic(Code.ARITY, span, "`" + xtor + "` takes " + taken + ", but has " + written.arity())
                .withHelp(
                        XtorUse.core(xtor.text()) == null
                                ? declaredAs(xtor)
                                : "a pair of them needs its own parentheses: `" + xtor
                                        + xtor.side().pick("((a, b))`", "([a, b])`"));
    }

    private static String declaredAs(Xtor xtor) {
        String fields = xtor.fields().stream()
                .map(field -> field.side().pick("", "out ") + field.type())
                .collect(Collectors.joining(", ", "(", ")"));
        return "it is declared as `" + xtor + (xtor.fields().isEmpty() ? "" : fields) + "`";
    }
}
