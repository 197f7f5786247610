package org.dual.lang.ide.services;

import java.util.List;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.scoping.Binders;
import org.dual.lang.scoping.Names;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;

/** Short texts about declarations and typings, for hovers, the outline and proposals. */
public final class Descriptions {
    private Descriptions() {}

    /** Like {@code [X : +](x: X, out k: X)}. */
    public static String parameters(Signature signature) {
        return typeParameters(signature.typeParameters())
                + enclosed("(", Lists.map(signature.parameters(), Descriptions::parameter), ")");
    }

    /** Like {@code [X : +](X, out List X)}. */
    public static String fields(Xtor xtor) {
        return typeParameters(xtor.hidden())
                + enclosed("(", Lists.map(xtor.fields(), field -> mark(field.side()) + field.type()), ")");
    }

    public static String typed(String name, Side side, Type type) {
        return mark(side) + name + ": " + type;
    }

    /** Like {@code consumer of Int, discipline + (call-by-value)}. */
    public static String typing(Typing typing) {
        return typing.side().noun() + " of " + typing.type() + ", " + discipline(typing);
    }

    public static String discipline(Typing typing) {
        return typing.discipline()
                .map(known -> "discipline " + known + " (" + strategy(known) + ")")
                .orElse("discipline not determined");
    }

    public static String strategy(Discipline discipline) {
        return "call-by-" + discipline.strategy().replace("coneed", "co-need");
    }

    /** What a strategy means for a place of a functional file. */
    public static String evaluation(Discipline strategy) {
        return "by " + strategy.strategy() + ": "
                + switch (strategy) {
                    case VALUE -> "evaluated once, before the place is filled";
                    case NAME -> "evaluated anew at each use";
                    case NEED -> "evaluated at the first use, and then remembered";
                    case CONEED ->
                        "evaluated first, as by value; if it returns again, what ran before its first use is not repeated";
                };
    }

    /** What follows the name of a declaration: its kind, its fields or its parameters. */
    public static String detail(EObject declaration, Snapshot snapshot) {
        return detail(declaration, "", snapshot);
    }

    private static String detail(EObject declaration, String name, Snapshot snapshot) {
        if (declaration instanceof TypeTarget && !snapshot.hasKinds()) {
            return Binders.of(declaration).stream()
                    .map(parameter -> "(" + Nodes.nameOf(parameter) + ")")
                    .collect(Collectors.joining(" "));
        }
        return snapshot.sourceFacts()
                .detail(declaration, name)
                .orElseGet(() -> snapshot.hasKinds()
                        ? inCalculus(declaration, name, snapshot)
                        : declaration instanceof DefDeclaration untyped ? parameterNames(untyped) : "");
    }

    private static String inCalculus(EObject declaration, String name, Snapshot snapshot) {
        Facts facts = snapshot.facts();
        SourceFile file = snapshot.analysis().syntax();
        if (declaration instanceof TypeTarget type) {
            return facts.head(type).map(head -> ": " + head.kind()).orElse("");
        }
        if (declaration instanceof Variable variable) {
            return facts.typing(variable)
                    .filter(typing -> typing.side() == Side.PRODUCER)
                    .flatMap(typing -> Shapes.function(typing.type()))
                    .map(function ->
                            enclosed("(", Lists.map(function.inputs(), Type::toString), ")") + ": " + function.result())
                    .orElse("");
        }
        if (declaration instanceof XtorDeclaration xtor) {
            return facts.xtorNamed(xtor, file, name).map(Descriptions::fields).orElse("");
        }
        return facts.signatureNamed(declaration, file, name)
                .or(() -> facts.signatures(declaration).stream().findFirst())
                .map(signature -> detail(declaration, signature))
                .orElseGet(() -> declaration instanceof DefDeclaration untyped ? parameterNames(untyped) : "");
    }

    /** The same for a use under a name, which picks the witness of an iso, and the copy of a generic file. */
    public static String detailOfUse(EObject declaration, String name, Snapshot snapshot) {
        return snapshot.facts().signatures(declaration).stream()
                .filter(signature -> declaration instanceof IsoDeclaration
                        && signature.text().equals(Names.unqualified(name)))
                .findFirst()
                .map(Descriptions::parameters)
                .orElseGet(() -> detail(declaration, name, snapshot));
    }

    private static String parameterNames(DefDeclaration definition) {
        return enclosed(
                "(",
                Lists.map(
                        definition.getParameters(),
                        parameter -> (parameter.isOut() ? "out " : "") + Nodes.nameOf(parameter)),
                ")");
    }

    private static String detail(EObject declaration, Signature signature) {
        List<Name> parameters = signature.parameters();
        if (declaration instanceof IsoDeclaration) {
            return typeParameters(signature.typeParameters()) + ": "
                    + parameters.get(0).type() + " ~ " + Lists.last(parameters).type();
        }
        if (declaration instanceof DefDeclaration definition
                && definition.getResultType() != null
                && !parameters.isEmpty()) {
            Signature written =
                    new Signature(signature.text(), signature.typeParameters(), Lists.withoutLast(parameters));
            return parameters(written) + ": " + Lists.last(parameters).type();
        }
        return parameters(signature);
    }

    public static String parameter(Name parameter) {
        return typed(parameter.text(), parameter.side(), parameter.type());
    }

    private static String typeParameters(List<TypeVar> variables) {
        return enclosed("[", Lists.map(variables, variable -> variable + " : " + variable.kind()), "]");
    }

    public static String mark(Side side) {
        return side.pick("", "out ");
    }

    /** A list between brackets, or nothing if it is empty. */
    public static String enclosed(String open, List<String> items, String close) {
        return items.isEmpty() ? "" : open + String.join(", ", items) + close;
    }
}
