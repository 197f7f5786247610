package org.dual.lang.saving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.dual.lang.parsing.Address;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Imports;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileText;
import org.dual.lang.source.Span;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A model and its imports as they are now, written out and parsed again. Checkers work on this copy, which has text
 * and never changes, so what is checked is what would be saved.
 */
public final class Rereading {
    private final SourceFile model;
    private final Optional<ResourceSet> set;
    private final URIConverter converter;
    private final Address address;
    private final FileText text;
    private final SourceFile parsed;
    /** What each import gave; nothing if it could not be read. */
    private final Map<Address, Optional<FileText>> imported = new HashMap<>();

    private final Map<SourceFile, Address> rewritten = new LinkedHashMap<>();
    private Twins twins;
    private NavigableMap<Integer, ILeafNode> tokens;

    /** Throws {@link UnwritableModel} if the file has no text. */
    public Rereading(SourceFile model) {
        this.model = model;
        this.address = addressOf(model);
        this.text = textOf(model, address);
        this.set = setOf(model);
        this.converter = set.map(ResourceSet::getURIConverter).orElse(URIConverter.INSTANCE);
        this.parsed = Imports.load(address, text, this::readAndNote, converter);
    }

    /** A model that is in no resource stands in the current folder. */
    public static Address addressOf(SourceFile model) {
        return model.eResource() instanceof DualResource resource
                ? resource.address()
                : Address.of(Path.of("model.dual"));
    }

    private static Optional<ResourceSet> setOf(SourceFile model) {
        return Optional.ofNullable(model.eResource()).map(Resource::getResourceSet);
    }

    public SourceFile parsed() {
        return parsed;
    }

    /** Whether places in the parsed text are also places in the text that the model was loaded from. */
    public boolean keepsPlaces() {
        return !rewritten.containsKey(model);
    }

    /** Whether reading again would give the same. Models that are being edited are not worth comparing. */
    public boolean isCurrent() {
        // Reading an import that has been edited since adds it to those that are rewritten, so that is asked last.
        return setOf(model).equals(set)
                && addressOf(model).uri().equals(address.uri())
                && ModelText.unchanged(model).equals(Optional.of(text))
                && imported.entrySet().stream()
                        .allMatch(read -> tryRead(read.getKey()).equals(read.getValue()))
                && rewritten.isEmpty();
    }

    /** The element of the model that most closely surrounds a place; none if that is in another file. */
    public synchronized Optional<EObject> elementAt(Span span) {
        if (span.source() != Spans.sourceOf(parsed)) {
            return Optional.empty();
        }
        return DeepStack.call(() -> {
            if (tokens == null) {
                tokens = new TreeMap<>();
                NodeModelUtils.getNode(parsed).getLeafNodes().forEach(leaf -> tokens.put(leaf.getTotalOffset(), leaf));
            }
            Map.Entry<Integer, ILeafNode> first = tokens.floorEntry(span.start());
            EObject twin = first == null ? null : NodeModelUtils.findActualSemanticObjectFor(first.getValue());
            while (twin != null
                    && (twins().original(twin).isEmpty() || Spans.of(twin).end() < span.end())) {
                twin = twin.eContainer();
            }
            return twin == null ? Optional.of(model) : twins().original(twin);
        });
    }

    /** The references, in any of the files, whose names lead elsewhere than they do. */
    public List<Diagnostic> misreadNames() {
        List<Diagnostic> found = new ArrayList<>();
        rewritten.forEach((file, at) -> found.addAll(misreadNames(file, at)));
        return found;
    }

    /** The text to save. Throws {@link UnwritableModel} if a name in it would change its meaning. */
    FileText faithfulText() {
        for (Diagnostic misread : keepsPlaces() ? List.<Diagnostic>of() : misreadNames(model, address)) {
            throw new UnwritableModel(elementAt(misread.span()).orElse(model), misread.message());
        }
        return text;
    }

    /** The text of an element of the model. */
    String textOf(EObject element) {
        EObject twin = twins().parsed().get(element);
        return twin == null ? "" : DeepStack.call(() -> Spans.of(twin).text());
    }

    private Twins twins() {
        if (twins == null) {
            twins = new Twins(model, parsed);
        }
        return twins;
    }

    private List<Diagnostic> misreadNames(SourceFile file, Address at) {
        SourceFile copy = Imports.find(parsed.eResource().getResourceSet(), at).orElseThrow();
        Twins pairs = file == model ? twins() : new Twins(file, copy);
        return DeepStack.call(() -> new LinkCheck(file, copy, pairs).run());
    }

    private FileText readAndNote(Address file) {
        imported.put(file, Optional.empty());
        FileText read = read(file);
        imported.put(file, Optional.of(read));
        return read;
    }

    private Optional<FileText> tryRead(Address file) {
        try {
            return Optional.of(read(file));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    private FileText read(Address file) {
        try {
            return set.flatMap(live -> Imports.find(live, file))
                    .map(live -> textOf(live, file))
                    .orElseGet(() -> Imports.read(file, converter));
        } catch (UnwritableModel e) {
            throw new UsageException(file.name() + " has no text: " + e.getMessage());
        }
    }

    private FileText textOf(SourceFile file, Address at) {
        return ModelText.unchanged(file).orElseGet(() -> {
            FileText written = ModelText.rewritten(file);
            rewritten.put(file, at);
            return written;
        });
    }
}
