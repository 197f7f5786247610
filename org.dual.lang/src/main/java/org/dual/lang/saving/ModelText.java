package org.dual.lang.saving;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.formatting.Notation;
import org.dual.lang.formatting.SourceFormatter;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Parentheses;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.FileText;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The text of a model, which parses as that model again. */
final class ModelText {
    private final EObject root;
    private final Spellings spellings;
    private final String lineEnd;
    /** The elements that would take in what follows them, and the kinds of place where that has happened. */
    private final Set<Object> parenthesized = new HashSet<>();

    private ModelText(EObject root) {
        this.root = root;
        this.spellings = new Spellings(root);
        this.lineEnd = Baseline.of(root)
                .map(old -> SourceFormatter.lineEndOf(old.source))
                .orElse("\n");
    }

    /** The text that a file was parsed from, if nothing in it has changed. */
    static Optional<FileText> unchanged(SourceFile file) {
        if (file.eResource() instanceof DualResource resource && !(resource instanceof EditableResource)) {
            return Optional.of(FileText.of(resource.source().text()));
        }
        return Baseline.of(file).filter(Baseline::isUnchanged).map(baseline -> baseline.stored);
    }

    /** Writes a file that was built or edited. Throws {@link UnwritableModel} if no text would parse as it. */
    static FileText rewritten(SourceFile file) {
        Optional<Baseline> old = Baseline.of(file);
        if (old.isPresent() && old.get().broken) {
            throw new UnwritableModel(
                    file,
                    "the model was edited, but syntax errors keep part of the file out of it; mend the text first");
        }
        String text = DeepStack.call(new ModelText(file)::file);
        return old.map(baseline -> baseline.stored).orElse(FileText.of("")).with(text);
    }

    /** Writes an element that is in no file, and whose names therefore cannot be checked. */
    static String detached(EObject root) {
        return DeepStack.call(new ModelText(root)::draft).tightened();
    }

    private Draft draft() {
        Wordings wordings = new Wordings(
                root,
                spellings,
                element -> parenthesized.contains(element)
                        || (NodeModelUtils.getNode(element) == null && parenthesized.contains(placeOf(element))));
        Draft draft = new Draft(lineEnd);
        Splice.write(wordings, draft, wordings.whole());
        return draft;
    }

    private String file() {
        while (true) {
            Draft draft = draft();
            DualResource parsed = DualResource.parse("", FileText.of(draft.text()));
            List<EObject> misread = new Twins((SourceFile) root, parsed.root()).misread();
            if (misread.isEmpty() && parsed.problems().isEmpty()) {
                return draft.isSettled()
                        ? draft.text()
                        : draft.settled(SourceFormatter.format(parsed.root(), Notation.KEEP)
                                .orElseThrow());
            }
            boolean tooLarge = parsed.problems().stream().anyMatch(problem -> problem.code() == Code.LIMIT);
            if (tooLarge
                    || misread.stream().filter(this::parenthesizeChild).toList().isEmpty()) {
                throw new UnwritableModel(
                        misread.isEmpty() ? root : misread.get(0),
                        parsed.problems().isEmpty()
                                ? "no text reads back as this "
                                        + misread.get(0).eClass().getName()
                                : parsed.problems().get(0).message());
            }
        }
    }

    /** Where the grammar allows two readings, the parser takes the longer, as in {@code mu k. f(x); y}. */
    private boolean parenthesizeChild(EObject misread) {
        for (EObject child : misread.eContents()) {
            if (child instanceof Expression && !Parentheses.only(child) && parenthesized.add(child)) {
                parenthesized.add(placeOf(child));
                return true;
            }
        }
        return false;
    }

    private static List<Object> placeOf(EObject element) {
        return List.of(element.eClass(), element.eContainmentFeature());
    }
}
