package org.dual.lang.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dual.lang.ide.hover.HoverText.Part;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Occurrence;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.CaseCommand;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.FieldDeclaration;
import org.dual.lang.syntax.Hole;
import org.dual.lang.syntax.LambdaParameter;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.TypeExpression;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Facts;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Explains the token under the pointer: what it declares or names, and the side, type and discipline that it has. */
public final class Hovers {
    private Hovers() {}

    public static Optional<HoverText> at(Snapshot snapshot, int offset) {
        return DeepStack.call(() -> {
            Optional<Occurrence> name = snapshot.occurrenceAt(offset);
            if (name.isPresent() && offset < name.get().extent().end()) {
                return ofName(name.get(), snapshot);
            }
            return Nodes.leafAt(snapshot.analysis().syntax(), offset)
                    .flatMap(leaf -> hover(
                            Nodes.extent(leaf), ofSyntax(NodeModelUtils.findActualSemanticObjectFor(leaf), snapshot)))
                    .or(() -> name.flatMap(before -> ofName(before, snapshot)));
        });
    }

    private static Optional<HoverText> ofName(Occurrence name, Snapshot snapshot) {
        if (name.statement().isPresent()) {
            return hover(
                    name.extent(),
                    List.of(Part.ofCode(Spans.of(name.statement().get()).text())));
        }
        List<Part> parts = new ArrayList<>();
        name.declaration()
                .ifPresent(declaration -> parts.addAll(DeclarationHover.heading(declaration, name, snapshot)));
        SourceFacts source = snapshot.sourceFacts();
        Optional<EObject> variable = name.declaration().filter(Variable.class::isInstance);
        if (variable.isPresent()) {
            source.strategyOf(variable.get()).ifPresent(strategy -> parts.add(Part.ofProse("evaluated " + strategy)));
        } else if (!name.declares()) {
            inSourceTerms(name.node(), "here: ", source).ifPresent(parts::add);
            Optional.ofNullable(EcoreUtil2.getContainerOfType(name.node(), FieldDeclaration.class))
                    .flatMap(source::strategyOf)
                    .ifPresent(strategy -> parts.add(Part.ofProse("in a field that is evaluated " + strategy)));
        }
        snapshot.facts()
                .typing(name.node())
                .or(() -> name.declaration().flatMap(snapshot.facts()::typing))
                .ifPresent(typing -> parts.add(Part.ofProse(Descriptions.typing(typing))));
        name.declaration().ifPresent(declaration -> parts.addAll(DeclarationHover.background(declaration, snapshot)));
        return hover(name.extent(), parts);
    }

    /** Like {@code List Int, evaluated by need}. */
    private static Optional<Part> inSourceTerms(EObject node, String lead, SourceFacts source) {
        Optional<String> strategy = source.strategyOf(node).map(found -> "evaluated " + found);
        return source.typeOf(node)
                .map(type -> lead + type + strategy.map(found -> ", " + found).orElse(""))
                .or(() -> strategy)
                .map(Part::ofProse);
    }

    private static List<Part> ofSyntax(EObject node, Snapshot snapshot) {
        if (snapshot.hasOwnTypes() && node instanceof Sign strategy) {
            return List.of(Part.ofProse(Descriptions.evaluation(Headers.discipline(strategy))));
        }
        if (snapshot.hasOwnTypes() && (node instanceof Declaration || node instanceof XtorDeclaration)) {
            return List.of();
        }
        Facts facts = snapshot.facts();
        EObject typed = node instanceof MatchClause || node instanceof LambdaParameter ? node.eContainer() : node;
        Optional<Part> own = inSourceTerms(typed, node instanceof Hole ? "wanted: " : "", snapshot.sourceFacts());
        if (own.isPresent()) {
            return List.of(own.get());
        }
        if (node instanceof CutCommand || node instanceof LetCommand || node instanceof CaseCommand) {
            EObject cut = node instanceof LetCommand let
                    ? let.getValue()
                    : node instanceof CaseCommand match ? match.getSubject() : node;
            return facts.typing(cut).stream()
                    .map(typing -> Part.ofProse("cut at " + typing.type() + ", " + Descriptions.discipline(typing)))
                    .toList();
        }
        if (node instanceof TypeExpression type) {
            return snapshot.hasKinds() ? CoreTypeHover.of(type) : List.of();
        }
        return facts.typing(typed).stream()
                .map(typing -> Part.ofProse((node instanceof Hole ? "wanted: " : "") + Descriptions.typing(typing)))
                .toList();
    }

    private static Optional<HoverText> hover(Extent extent, List<Part> parts) {
        return parts.isEmpty() ? Optional.empty() : Optional.of(new HoverText(extent, parts));
    }
}
