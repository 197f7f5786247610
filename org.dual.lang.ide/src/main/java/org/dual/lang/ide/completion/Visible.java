package org.dual.lang.ide.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Documentation;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.ide.services.Sides;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;

/** The names in scope at a piece of syntax, with what is known of them. */
final class Visible {
    private final Facts facts;
    private final Documentation documentation = new Documentation();
    private final Map<Namespace, Map<String, EObject>> names = new EnumMap<>(Namespace.class);

    Visible(EObject node, Facts facts) {
        this.facts = facts;
        for (Namespace namespace : Namespace.values()) {
            names.put(namespace, Scopes.visibleAt(node, namespace));
        }
    }

    boolean isTaken(String name) {
        return names.get(Namespace.VALUES).containsKey(name) || types().containsKey(name);
    }

    /** An offer with the comment on the declaration that it names. */
    Offer documented(Offer offer) {
        return offer.documented(names.values().stream()
                .map(visible -> visible.get(offer.label()))
                .filter(declaration -> declaration != null && Category.of(declaration, facts) == offer.category())
                .findFirst()
                .flatMap(documentation::of));
    }

    Map<String, EObject> types() {
        return names.get(Namespace.TYPES);
    }

    /** The nearest first. One that was not typed has its side alone. */
    Map<String, Typing> variables() {
        Map<String, Typing> variables = new LinkedHashMap<>();
        names.get(Namespace.VALUES).forEach((name, declaration) -> {
            if (declaration instanceof Variable variable) {
                Side side = Sides.of(variable, facts);
                variables.put(name, facts.typing(declaration).orElseGet(() -> new Typing(side, Fit.ANY_TYPE)));
            }
        });
        return variables;
    }

    /** A definition that was not typed has its name and the sides of its parameters. */
    List<Signature> definitions() {
        List<Signature> definitions = new ArrayList<>();
        names.get(Namespace.VALUES).forEach((name, declaration) -> {
            List<Signature> known = facts.signatures(declaration);
            known.stream().filter(signature -> signature.text().equals(name)).forEach(definitions::add);
            if (known.isEmpty() && declaration instanceof DefDeclaration untyped) {
                definitions.add(outlineOf(untyped));
            }
        });
        return definitions;
    }

    private static Signature outlineOf(DefDeclaration definition) {
        List<Name> parameters = Lists.map(
                definition.getParameters(),
                parameter ->
                        new Name(parameter.getName(), parameter.isOut() ? Side.CONSUMER : Side.PRODUCER, Fit.ANY_TYPE));
        boolean hasResult = definition.getResultType() != null;
        return new Signature(
                definition.getName(),
                List.of(),
                hasResult ? Lists.append(parameters, Name.fresh(Side.CONSUMER, Fit.ANY_TYPE)) : parameters);
    }

    /** The constructors or destructors that could build a structure of this side and type. */
    List<Xtor> xtorsFor(Typing wanted) {
        List<Xtor> declared = names.get(Namespace.XTORS).values().stream()
                .flatMap(declaration -> facts.xtor((XtorDeclaration) declaration).stream())
                .toList();
        Stream<Xtor> core = Stream.of(Core.simple().stream(), Stream.of(Core.FUNCTION), families(wanted))
                .flatMap(connectives -> connectives)
                .flatMap(connective -> connective.xtors().stream());
        return Stream.concat(declared.stream(), core)
                .filter(xtor -> {
                    List<TypeVar> parameters = xtor.owner().parameters();
                    return Fit.isPossible(
                            wanted, xtor.side(), xtor.owner().applied(Types.variables(parameters)), parameters);
                })
                .toList();
    }

    /** One member of each family: the wanted one if there is such, since the members are all written alike. */
    private static Stream<Connective> families(Typing wanted) {
        Discipline index = Shapes.head(wanted.type())
                .flatMap(Family::memberOf)
                .map(Family.Member::index)
                .or(wanted::discipline)
                .orElse(Discipline.VALUE);
        return Arrays.stream(Family.values()).map(family -> family.at(index));
    }
}
