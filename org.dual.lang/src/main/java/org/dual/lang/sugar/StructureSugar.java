package org.dual.lang.sugar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Expands constructors and destructors with their arguments, tuples, lists and call stacks. */
final class StructureSugar {
    private final Expander expander;
    private Optional<WrittenXtor.ListXtors> list = Optional.empty();

    StructureSugar(Expander expander) {
        this.expander = expander;
    }

    /** Square brackets serve on both sides where they can be a list. */
    Optional<Side> sideOf(Expression term) {
        WrittenXtor<Expression> written = WrittenXtor.of(term, expander.declared);
        return written.isSquare() && listXtors(term, error -> {}).isPresent()
                ? Optional.empty()
                : written.xtor().map(xtor -> xtor.model().side());
    }

    Optional<List<Expression>> partsOf(Expression term) {
        return term instanceof Construction || term instanceof Tuple || term instanceof CallStack
                ? Optional.of(WrittenXtor.of(term, expander.declared).parts())
                : Optional.empty();
    }

    Expr expand(Expression term, Side side) {
        if (term instanceof CallStack stack) {
            List<Expr> arguments = stackArguments(stack.getArgument());
            return stack(Site.written(term), arguments, expander.terms.expand(stack.getRest(), Side.CONSUMER));
        }
        WrittenXtor<Expression> written = WrittenXtor.of(term, expander.declared);
        if (written.isSquare() && side == Side.PRODUCER) {
            return listXtors(term, error -> expander.reportOnce(WrittenXtor.ListXtors.class, error))
                    .map(xtors -> written.asList(
                            xtors, Lists.map(written.parts(), expander.terms::producer), Expr.Structure::new))
                    .orElseGet(() -> expander.broken(term, side, written.parts()));
        }
        XtorUse xtor = written.xtor().orElse(null);
        if (xtor == null) {
            return expander.broken(term, side, written.parts());
        }
        if (term instanceof Construction built && !built.isApplied() && isFunction(xtor.model())) {
            return asFunction(built, xtor);
        }
        if (written.arity() != xtor.model().fields().size()) {
            return expander.refuse(FormErrors.xtorArity(written, 0), term, side, written.parts());
        }
        return written.join(arguments(written), Expr.Structure::new);
    }

    /** {@code v#D(a)} is {@code mu k. <v || D(a, k)>}. */
    Expr destructorCall(DestructorCall call) {
        Optional<XtorUse> xtor = expander.declared.xtor(call.getXtor(), call).map(XtorUse::of);
        WrittenXtor<Expression> written = new WrittenXtor<>(call, xtor, call.getArguments());
        Optional<Diagnostic> error = xtor.flatMap(found -> found.model().side() == Side.PRODUCER
                ? Optional.of(FormErrors.notDestructor(call, found.model()))
                : FormErrors.unlessOneShort(written));
        error.ifPresent(expander::report);
        if (xtor.isEmpty() || error.isPresent()) {
            return expander.broken(call, Side.PRODUCER, Lists.concat(List.of(call.getSubject()), written.parts()));
        }
        Expr subject = expander.terms.producer(call.getSubject());
        List<Expr> arguments = arguments(written);
        Site site = Site.opposite(Parentheses.strip(call.getSubject()));
        return CommandSugar.returning(
                call,
                Side.PRODUCER,
                k -> new Cmd.Cut(
                        Site.partOf(call),
                        subject,
                        new Expr.Structure(site, xtor.get(), Lists.append(arguments, CallSugar.result(call, k))),
                        Constraint.NONE,
                        Optional.empty()));
    }

    /** {@code a . b . rest}. */
    static Expr stack(Site site, List<Expr> arguments, Expr rest) {
        Expr stack = rest;
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Site link = i == 0 ? site : Site.partOf(site.node());
            stack = new Expr.Structure(link, XtorUse.STACK, List.of(arguments.get(i), stack));
        }
        return stack;
    }

    /** The {@code Nil} and {@code Cons} in scope, if they can make a list. */
    Optional<WrittenXtor.ListXtors> listXtors(EObject use, Consumer<Diagnostic> errors) {
        if (list.isEmpty()) {
            Optional<XtorUse> cons = constructor(use, "Cons", 2);
            list = constructor(use, "Nil", 0).flatMap(nil -> cons.map(found -> new WrittenXtor.ListXtors(nil, found)));
        }
        if (list.isEmpty()) {
            errors.accept(FormErrors.noList(use));
        }
        return list;
    }

    private Optional<XtorUse> constructor(EObject use, String name, int inputs) {
        List<EObject> found =
                FileScope.of((SourceFile) EcoreUtil.getRootContainer(use)).find(Namespace.XTORS, name);
        return found.size() != 1
                ? Optional.empty()
                : expander.declared
                        .xtor((XtorDeclaration) found.get(0), use)
                        .filter(xtor -> xtor.fields().size() == inputs && hasOnlyInputs(xtor))
                        .map(XtorUse::of);
    }

    private List<Expr> arguments(WrittenXtor<Expression> written) {
        List<Expr> arguments = new ArrayList<>();
        for (Expression part : written.parts()) {
            arguments.add(expander.terms.expand(part, written.sideAt(arguments.size())));
        }
        return arguments;
    }

    /** One argument, but more where a number has a bare point in it: {@code 1.5.k} was always {@code 1 . 5 . k}. */
    private List<Expr> stackArguments(Expression argument) {
        List<Expr> arguments = new ArrayList<>();
        Optional<String> digits = Literals.floatText(argument).filter(text -> text.matches("[-0-9.]*"));
        if (digits.isPresent()) {
            expander.report(FormErrors.splitNumber(argument, digits.get()));
            for (String text : digits.get().split("\\.", -1)) {
                arguments.add(expander.terms.constant(argument, Literals.integer(text, argument, expander::report)));
            }
        } else if (argument instanceof Operation operation) {
            arguments.addAll(stackArguments(operation.getLeft()));
            List<Expr> right = stackArguments(operation.getRight());
            arguments.add(CallSugar.operation(operation, arguments.remove(arguments.size() - 1), right.get(0)));
            arguments.addAll(right.subList(1, right.size()));
        } else {
            arguments.add(expander.terms.producer(argument));
        }
        return arguments;
    }

    private static boolean isFunction(Xtor xtor) {
        return !xtor.fields().isEmpty() && hasOnlyInputs(xtor);
    }

    private static boolean hasOnlyInputs(Xtor xtor) {
        return xtor.side() == Side.PRODUCER && xtor.fields().stream().allMatch(field -> field.side() == Side.PRODUCER);
    }

    /** {@code C} alone is {@code \x, y => C(x, y)}. */
    private static Expr asFunction(Construction alone, XtorUse xtor) {
        return MatchSugar.etaExpanded(
                alone,
                Lists.map(xtor.model().fields(), field -> Name.fresh(Side.PRODUCER, field.type())),
                (inputs, k) -> CommandSugar.give(new Expr.Structure(Site.partOf(alone), xtor, inputs), k));
    }
}
