package org.dual.lang.saving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.dual.lang.calculus.Lists;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Letters;
import org.dual.lang.parsing.SharedParser;
import org.dual.lang.parsing.Spans;
import org.dual.lang.parsing.TokenValues;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.FileText;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A file as it was parsed: its text, and the values that each element had. It tells what an edit has changed. */
final class Baseline extends AdapterImpl {
    /**
     * A token of an element's own, or one of its children.
     *
     * @param what the child, or the token in the spelling that {@link GrammarWalk} would give it
     * @param role the feature that held the child, or the token's place in the grammar
     */
    record Stretch(int start, int end, Object what, EObject role) {}

    private record Recorded(
            List<Object> values, Optional<EObject> target, List<EObject> children, List<EReference> roles) {}

    final Source source;
    final FileText stored;
    final boolean broken;

    private final SourceFile file;
    private final IdentityHashMap<EObject, Recorded> elements = new IdentityHashMap<>();
    private final IdentityHashMap<EObject, String> usedNames = new IdentityHashMap<>();
    private final NavigableMap<Integer, ILeafNode> tokens = new TreeMap<>();
    private final IdentityHashMap<EObject, EObject> sharedGrammar = new IdentityHashMap<>();

    private Baseline(DualResource resource, FileText stored) {
        this.source = resource.source();
        this.stored = stored;
        this.broken = !resource.problems().isEmpty();
        this.file = (SourceFile) resource.getParseResult().getRootASTElement();
    }

    /** Notes the state of a file that has just been parsed and linked. */
    static void record(DualResource resource, FileText stored) {
        Baseline baseline = new Baseline(resource, stored);
        DeepStack.run(baseline::read);
        baseline.file.eAdapters().removeIf(Baseline.class::isInstance);
        baseline.file.eAdapters().add(baseline);
    }

    /** Of the file in which an element was parsed, wherever it is now. */
    static Optional<Baseline> of(EObject element) {
        return Optional.ofNullable(NodeModelUtils.getNode(element))
                .map(node -> node.getRootNode().getSemanticElement())
                .map(root -> (Baseline) EcoreUtil.getExistingAdapter(root, Baseline.class));
    }

    private void read() {
        for (ILeafNode leaf : NodeModelUtils.getNode(file).getLeafNodes()) {
            if (!leaf.isHidden()) {
                tokens.put(leaf.getTotalOffset(), leaf);
                if (leaf.getGrammarElement() instanceof CrossReference) {
                    noteName(leaf.getSemanticElement(), Letters.composed(textOf(leaf)));
                }
            }
        }
        note(file);
    }

    /** A copy of the model keeps no text, so what the target does not tell of a name goes into the model. */
    private void noteName(EObject reference, String name) {
        usedNames.put(reference, name);
        int colons = name.indexOf(Names.QUALIFIER);
        Features.setIfPresent(reference, Features.QUALIFIER, colons < 0 ? null : name.substring(0, colons));
        boolean iso = Features.target(reference).orElse(null) instanceof IsoDeclaration;
        Features.setIfPresent(reference, Features.INVERSE, iso && name.endsWith(Names.FROM));
    }

    private void note(EObject element) {
        List<EObject> children = List.copyOf(element.eContents());
        elements.put(
                element,
                new Recorded(
                        valuesOf(element),
                        Features.target(element),
                        children,
                        Lists.map(children, EObject::eContainmentFeature)));
        children.forEach(this::note);
    }

    private static List<Object> valuesOf(EObject element) {
        List<Object> values = new ArrayList<>();
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (!(feature instanceof EReference reference) || reference.isContainment()) {
                values.add(feature.isMany() ? List.copyOf(Features.values(element, feature)) : element.eGet(feature));
            }
        }
        Features.target(element).ifPresent(target -> values.add(Features.name(target)));
        return values;
    }

    boolean has(EObject element) {
        return elements.containsKey(element);
    }

    /** Whether an element has the values and the children that it was parsed with, and its target the same name. */
    boolean isUnchanged(EObject element) {
        Recorded recorded = elements.get(element);
        return recorded != null
                && recorded.values().equals(valuesOf(element))
                // A file that was unloaded and loaded again has new objects for its declarations.
                && (recorded.target().equals(Features.target(element))
                        || recorded.target().filter(EObject::eIsProxy).isPresent());
    }

    boolean isUnchanged() {
        return elements.keySet().stream().allMatch(this::isUnchanged);
    }

    Optional<String> usedName(EObject reference) {
        return Optional.ofNullable(usedNames.get(reference));
    }

    Span spanOf(EObject element) {
        return element == file
                ? new Span(source, 0, source.text().length())
                : Spans.of(source, NodeModelUtils.findActualNodeFor(element));
    }

    /** An element's own tokens and its children, as they stood in the text. */
    List<Stretch> stretches(EObject element) {
        Recorded recorded = elements.get(element);
        List<Stretch> children = new ArrayList<>();
        for (EObject child : recorded.children()) {
            Span span = spanOf(child);
            children.add(new Stretch(
                    span.start(), span.end(), child, recorded.roles().get(children.size())));
        }
        children.sort(Comparator.comparingInt(Stretch::start));
        List<Stretch> all = new ArrayList<>();
        Span whole = spanOf(element);
        int from = whole.start();
        for (Stretch child : children) {
            addTokens(from, child.start(), all);
            all.add(child);
            from = child.end();
        }
        addTokens(from, whole.end(), all);
        return all;
    }

    private void addTokens(int from, int to, List<Stretch> into) {
        for (ILeafNode leaf : tokens.subMap(from, to).values()) {
            // Each injector loads a copy of the grammar.
            EObject role = sharedGrammar.computeIfAbsent(leaf.getGrammarElement(), own -> SharedParser.grammar()
                    .eResource()
                    .getEObject(own.eResource().getURIFragment(own)));
            into.add(new Stretch(leaf.getTotalOffset(), leaf.getTotalEndOffset(), spelling(leaf, role), role));
        }
    }

    private String spelling(ILeafNode leaf, EObject role) {
        if (role instanceof Keyword keyword) {
            return keyword.getValue();
        }
        String rule = role instanceof RuleCall call ? call.getRule().getName() : "";
        TokenValues values = new TokenValues();
        return values.toString(values.toValue(textOf(leaf), rule, leaf), rule);
    }

    /** A node would climb to its root for the text. */
    private String textOf(ILeafNode leaf) {
        return source.text().substring(leaf.getTotalOffset(), leaf.getTotalEndOffset());
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Baseline.class;
    }
}
