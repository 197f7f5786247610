package org.dual.lang.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.parsing.Letters;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.DeepStack;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.TypeVariable;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** Finds the uses of a name. Those of an iso are the calls of its two witnesses. */
public final class References {
    private References() {}

    /** The uses, in the snapshot's file and the given others, of the name at an offset. */
    public static List<Place> find(Snapshot snapshot, int offset, Collection<Path> files, boolean withDeclaration) {
        return DeepStack.call(() -> snapshot.occurrenceAt(offset)
                .flatMap(Occurrence::declaration)
                .map(declaration -> find(snapshot, declaration, files, withDeclaration))
                .orElse(List.of()));
    }

    /** The declaration and uses, in this file alone, of the name at an offset. */
    public static List<Occurrence> inFile(Snapshot snapshot, int offset) {
        return DeepStack.call(() -> snapshot.occurrenceAt(offset)
                .flatMap(Occurrence::declaration)
                .map(declaration -> occurrencesOf(declaration, snapshot))
                .orElse(List.of()));
    }

    private static List<Place> find(
            Snapshot origin, EObject declaration, Collection<Path> files, boolean withDeclaration) {
        List<Place> places = new ArrayList<>();
        if (withDeclaration) {
            Place.of(Nodes.nameSpan(declaration)).ifPresent(places::add);
        }
        filesThatMayUse(declaration, origin, files, List.of(Nodes.nameOf(declaration)))
                .forEach(snapshot -> {
                    for (Occurrence use : occurrencesOf(declaration, snapshot)) {
                        if (!use.declares()) {
                            places.add(new Place(
                                    snapshot.file(),
                                    use.extent().start(),
                                    use.extent().end()));
                        }
                    }
                });
        return places;
    }

    /** The origin, and for a name that other files can see, those of them in which one of the names is written. */
    public static Stream<Snapshot> filesThatMayUse(
            EObject declaration, Snapshot origin, Collection<Path> files, List<String> names) {
        if (isLocal(declaration)) {
            return Stream.of(origin);
        }
        Optional<Path> home = LibraryCopies.provide(Spans.sourceOf(declaration));
        Set<Object> seen = new HashSet<>(Set.of(Identity.ofFile(origin.file())));
        return Stream.concat(
                Stream.of(origin),
                Stream.concat(files.stream().map(Snapshot::normalized), home.stream())
                        .filter(file -> seen.add(Identity.ofFile(file)))
                        .flatMap(file -> origin
                                .textOf(file)
                                .filter(text -> names.stream().anyMatch(Letters.composed(text)::contains))
                                .map(text -> Snapshot.of(file, text, origin.unsaved()))
                                .stream()));
    }

    /** Whether two declarations, perhaps of different analyses, are one. */
    public static boolean areSame(EObject one, EObject other) {
        return Identity.of(one).equals(Identity.of(other));
    }

    /** Whether no other file can name it. */
    public static boolean isLocal(EObject declaration) {
        return declaration instanceof Variable
                || declaration instanceof TypeVariable
                || declaration instanceof Import
                || declaration.eContainer() instanceof LetExpression;
    }

    /** The declaration may come from another analysis than the snapshot's, unless it is local. */
    public static List<Occurrence> occurrencesOf(EObject declaration, Snapshot snapshot) {
        String name = Nodes.nameOf(declaration);
        Identity identity = Identity.of(declaration);
        Map<EObject, Boolean> same = new HashMap<>();
        return snapshot.occurrences().stream()
                .filter(found -> found.declaration()
                        .filter(other -> Nodes.nameOf(other).equals(name))
                        .filter(other -> (isLocal(other) || isLocal(declaration))
                                ? other.equals(declaration)
                                : same.computeIfAbsent(
                                        other, key -> Identity.of(key).equals(identity)))
                        .isPresent())
                .toList();
    }
}
