package org.dual.lang.ide.refactoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.LibraryCopies;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Occurrence;
import org.dual.lang.ide.services.References;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Keywords;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.parsing.Letters;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.DeepStack;
import org.eclipse.emf.ecore.EObject;

/** Renames a declaration with all its uses, unless that would change what the program means. */
public final class Renaming {
    /** Says, for the user, why a name cannot be changed. */
    public static final class Refused extends Exception {
        private static final long serialVersionUID = 1L;

        Refused(String reason) {
            super(reason, null, false, false);
        }
    }

    /** Work that may be refused. */
    public interface Attempt<T> {
        T run() throws Refused;
    }

    private Renaming() {}

    /** The name that would be changed. In a call of an iso's witness, that is the part before the suffix. */
    public static Extent nameAt(Snapshot snapshot, int offset) throws Refused {
        return onDeepStack(() -> stem(renamable(snapshot, offset), snapshot));
    }

    /** The changes for each file that has any. {@code files} are the others that might use the name. */
    public static Map<Path, List<TextChange>> rename(
            Snapshot snapshot, int offset, String newName, Collection<Path> files) throws Refused {
        return onDeepStack(() -> {
            EObject declaration = renamable(snapshot, offset).declaration().orElseThrow();
            String oldName = Nodes.nameOf(declaration);
            requireSameSort(oldName, newName);
            List<String> names = new ArrayList<>(List.of(oldName, Letters.composed(newName)));
            if (!Collections.disjoint(names, RenameCheck.LIST_CONSTRUCTORS)) {
                names.add("[");
            }
            List<Snapshot> affected = References.filesThatMayUse(declaration, snapshot, files, names)
                    .toList();
            Map<Path, List<TextChange>> changes = new LinkedHashMap<>();
            for (Snapshot file : affected) {
                List<Occurrence> found = References.occurrencesOf(declaration, file);
                if (!found.isEmpty()) {
                    changes.put(file.file(), Lists.map(found, name -> TextChange.replace(stem(name, file), newName)));
                }
            }
            new RenameCheck(declaration, affected, changes).run();
            return changes;
        });
    }

    /** What would be changed in the snapshot's own file, in order. */
    public static List<Extent> namesAt(Snapshot snapshot, int offset) throws Refused {
        return onDeepStack(() -> {
            EObject declaration = renamable(snapshot, offset).declaration().orElseThrow();
            return Lists.map(References.occurrencesOf(declaration, snapshot), name -> stem(name, snapshot));
        });
    }

    /** The new name of a program's entry, if renaming the name at an offset changes it. */
    public static Optional<String> entryAfter(Snapshot snapshot, int offset, String newName, Path program, String entry)
            throws Refused {
        return onDeepStack(() -> {
            EObject declaration = renamable(snapshot, offset).declaration().orElseThrow();
            return snapshot.textOf(program)
                    .filter(text -> !References.isLocal(declaration)
                            && Names.offeredBy(declaration).contains(entry))
                    .map(text -> Snapshot.of(program, text, snapshot.unsaved()))
                    .filter(launched ->
                            FileScope.of(launched.analysis().syntax()).find(Namespace.VALUES, entry).stream()
                                    .anyMatch(found -> References.areSame(found, declaration)))
                    .map(launched ->
                            newName + entry.substring(Nodes.nameOf(declaration).length()));
        });
    }

    private static Occurrence renamable(Snapshot snapshot, int offset) throws Refused {
        Occurrence name = snapshot.occurrenceAt(offset).orElseThrow(() -> new Refused("There is no name here."));
        String quoted = "`" + name.extent().in(snapshot.text()) + "`";
        EObject declaration = name.declaration().orElseThrow(() -> new Refused(quoted + " is not declared."));
        if (LibraryCopies.contains(LibraryCopies.fileOf(Spans.sourceOf(declaration)))) {
            throw new Refused(quoted + " belongs to the language or its standard library.");
        }
        return name;
    }

    private static Extent stem(Occurrence name, Snapshot file) {
        return new Extent(
                name.extent().start(),
                name.extent().end() - name.witnessSuffix(file.text()).length());
    }

    private static void requireSameSort(String oldName, String newName) throws Refused {
        if (Keywords.ALL.contains(newName)) {
            throw new Refused("`" + newName + "` is a reserved word.");
        }
        Lexeme.Sort sort = Lexemes.of(oldName).get(0).sort();
        if (Names.isQualified(newName)
                || !Lexemes.of(newName).equals(List.of(new Lexeme(sort, 0, newName.length(), newName, false)))) {
            String first = sort == Lexeme.Sort.UPPER ? "a capital letter" : "a small letter or `_`";
            throw new Refused(
                    "`" + newName + "` will not do: this name must be one word that starts with " + first + ".");
        }
    }

    private static <T> T onDeepStack(Attempt<T> attempt) throws Refused {
        AtomicReference<Refused> refusal = new AtomicReference<>();
        Optional<T> result = DeepStack.call(() -> {
            try {
                return Optional.of(attempt.run());
            } catch (Refused refused) {
                refusal.set(refused);
                return Optional.empty();
            }
        });
        return result.orElseThrow(refusal::get);
    }
}
