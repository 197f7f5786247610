package org.dual.lang.ide.completion;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Documentation;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.ide.services.Sides;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.scoping.SourceFacts.Usage;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;

/** The names in scope at a piece of syntax, with what is known of them. */
final class Visible {
    /** A definition under the name that it has here. One that was not typed has the sides of its parameters. */
    record Callee(String name, EObject declaration, Signature signature) {}

    private final EObject node;
    private final Snapshot snapshot;
    private final Facts facts;
    private final SourceFile file;
    private final Documentation documentation = new Documentation();
    private final Map<Namespace, Map<String, EObject>> names = new EnumMap<>(Namespace.class);

    Visible(EObject node, Snapshot snapshot) {
        this.node = node;
        this.snapshot = snapshot;
        this.facts = snapshot.facts();
        this.file = snapshot.analysis().syntax();
        for (Namespace namespace : Namespace.values()) {
            names.put(namespace, Scopes.visibleAt(node, namespace));
        }
    }

    boolean isTaken(String name) {
        return names.get(Namespace.VALUES).containsKey(name)
                || names.get(Namespace.TYPES).containsKey(name);
    }

    /** An offer with the comment on the declaration that it names. */
    Offer documented(Offer offer) {
        return offer.documented(names.values().stream()
                .map(visible -> visible.get(offer.label()))
                .filter(declaration -> declaration != null && Category.of(declaration, facts) == offer.category())
                .findFirst()
                .flatMap(documentation::of));
    }

    /** Without what belongs to another language and has no meaning in this one. */
    Map<String, EObject> usable(Namespace namespace) {
        return Maps.filterValues(names.get(namespace), snapshot.sourceFacts()::canUse);
    }

    /** The nearest first. */
    List<Variable> variables() {
        return names.get(Namespace.VALUES).values().stream()
                .filter(Variable.class::isInstance)
                .map(Variable.class::cast)
                .toList();
    }

    /** One that was not typed has its side alone. */
    Typing typing(Variable variable) {
        return facts.typing(variable).orElseGet(() -> new Typing(Sides.of(variable, facts), Fit.ANY_TYPE));
    }

    List<Callee> definitions() {
        List<Callee> definitions = new ArrayList<>();
        names.get(Namespace.VALUES).forEach((name, declaration) -> {
            Optional<Signature> known = facts.signatureNamed(declaration, file, name);
            known.ifPresent(signature -> definitions.add(new Callee(name, declaration, signature)));
            if (known.isEmpty() && declaration instanceof DefDeclaration untyped) {
                definitions.add(new Callee(name, declaration, outlineOf(untyped)));
            }
        });
        return definitions;
    }

    private static Signature outlineOf(DefDeclaration definition) {
        List<Name> parameters = Lists.map(
                definition.getParameters(),
                parameter ->
                        new Name(parameter.getName(), parameter.isOut() ? Side.CONSUMER : Side.PRODUCER, Fit.ANY_TYPE));
        boolean hasResult = definition.getResultType() != null || definition.getResult() != null;
        return new Signature(
                definition.getName(),
                List.of(),
                hasResult ? Lists.append(parameters, Name.fresh(Side.CONSUMER, Fit.ANY_TYPE)) : parameters);
    }

    /** The constructors or destructors that could build a structure of this side and type, where the node stands. */
    List<Structure> structuresFor(Typing wanted) {
        if (snapshot.hasOwnTypes()) {
            return ownStructuresFor(wanted.side());
        }
        Stream<Structure> declared = declared((xtor, name) -> facts.xtorNamed(xtor, file, name)
                .map(found -> fits(found, wanted))
                .orElse(true));
        Stream<Structure> core = Stream.of(Core.simple().stream(), Stream.of(Core.FUNCTION), families(wanted))
                .flatMap(connectives -> connectives)
                .flatMap(connective -> connective.xtors().stream())
                .filter(xtor -> fits(xtor, wanted))
                .map(Structure::of)
                .filter(structure -> snapshot.allows(
                        structure.isStack() ? "." : structure.name().isEmpty() ? "par" : structure.name()));
        return Stream.concat(declared.filter(structure -> structure.side() == wanted.side()), core)
                .toList();
    }

    /** A clause of a {@code cocase} has the type of the whole. */
    private List<Structure> ownStructuresFor(Side side) {
        SourceFacts own = snapshot.sourceFacts();
        EObject typed = node.eContainer() instanceof VariablePattern pattern
                        && pattern.eContainer().eContainer() instanceof MatchExpression cocase
                        && pattern.eContainer() instanceof MatchClause
                ? cocase
                : node;
        return Stream.concat(
                        declared((xtor, name) -> own.canUse(xtor) && fitsOwnType(typed, xtor, name)),
                        own.tupleSizeOf(typed).map(Structure::tuple).stream())
                .filter(structure -> structure.side() == side)
                .toList();
    }

    /** Every constructor or destructor of the type of a piece of syntax. Empty if that is unknown or has none to match. */
    Optional<List<Structure>> alternatives(EObject typed, Type type) {
        Optional<DataDeclaration> known = snapshot.sourceFacts().declarationOfType(typed);
        Optional<Connective> connective = Shapes.connective(type);
        if (known.isPresent()) {
            return Optional.of(
                            declared((xtor, name) -> xtor.eContainer() == known.get() && fitsOwnType(typed, xtor, name))
                                    .toList())
                    .filter(found -> found.size() == known.get().getXtors().size());
        }
        return connective.map(found -> Lists.map(found.xtors(), xtor -> declared((declaration, name) ->
                        facts.xtorNamed(declaration, file, name).equals(Optional.of(xtor)))
                .findFirst()
                .orElseGet(() -> Structure.of(xtor))));
    }

    private boolean fitsOwnType(EObject typed, XtorDeclaration xtor, String name) {
        return snapshot.sourceFacts().usageAt(typed, xtor, name).match() == Usage.Match.FITS;
    }

    /** One that is imported twice is taken under its first name. */
    private Stream<Structure> declared(BiPredicate<XtorDeclaration, String> wanted) {
        Set<EObject> seen = new HashSet<>();
        return names.get(Namespace.XTORS).entrySet().stream()
                .filter(entry ->
                        wanted.test((XtorDeclaration) entry.getValue(), entry.getKey()) && seen.add(entry.getValue()))
                .map(entry -> Structure.of((XtorDeclaration) entry.getValue(), entry.getKey(), snapshot));
    }

    private static boolean fits(Xtor xtor, Typing wanted) {
        List<TypeVar> parameters = xtor.owner().parameters();
        return Fit.isPossible(wanted, xtor.side(), xtor.owner().applied(Types.variables(parameters)), parameters);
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
