package org.dual.lang.ide.refactoring;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.ide.refactoring.Renaming.Refused;
import org.dual.lang.ide.services.Identity;
import org.dual.lang.ide.services.LibraryCopies;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Occurrence;
import org.dual.lang.ide.services.References;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.TuplePattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Tries a renaming out. Afterwards no name may be declared twice, and each must refer to what it did before. */
record RenameCheck(EObject declaration, List<Snapshot> affected, Map<Path, List<TextChange>> changes) {
    /** A list in brackets uses these without naming them. */
    static final List<String> LIST_CONSTRUCTORS = List.of("Cons", "Nil");

    void run() throws Refused {
        Map<Path, String> texts = new HashMap<>(affected.get(0).unsaved());
        for (Snapshot file : affected) {
            texts.put(FileIdentity.of(file.file()), changed(file));
        }
        for (Snapshot before : affected) {
            requireNoUnparsedUse(before);
            Snapshot after = Snapshot.of(before.file(), changed(before), texts);
            requireNoNewClash(before, after);
            requireSameBindings(before, after);
            requireSameLists(before, after);
        }
    }

    private String changed(Snapshot file) {
        return TextChange.apply(file.text(), changes.getOrDefault(file.file(), List.of()));
    }

    /** A use in text that does not parse would be left behind. */
    private void requireNoUnparsedUse(Snapshot file) throws Refused {
        if (!maySee(file)) {
            return;
        }
        Set<Integer> parsed =
                file.occurrences().stream().map(name -> name.extent().end()).collect(Collectors.toSet());
        boolean withinDeclaration = References.isLocal(declaration) && !(declaration instanceof Import);
        int from = withinDeclaration ? Spans.name(declaration).start() : 0;
        boolean afterPragma = false;
        for (Lexeme lexeme : Lexemes.withoutComments(file.text())) {
            if (lexeme.start() < from) {
                continue;
            }
            if (withinDeclaration && lexeme.topLevel()) {
                return;
            }
            if (!afterPragma && lexeme.isName() && mayMeanIt(lexeme.text()) && !parsed.contains(lexeme.end())) {
                throw new Refused("`" + lexeme.text() + "` also stands " + where(file, lexeme.start())
                        + ", in text that does not parse. Mend that first.");
            }
            afterPragma = lexeme.is("pragma");
        }
    }

    private boolean mayMeanIt(String written) {
        return declaration instanceof Import statement
                ? written.startsWith(statement.getQualifier() + Names.QUALIFIER)
                : Names.offeredBy(declaration).contains(Names.unqualified(written));
    }

    private static void requireSameLists(Snapshot before, Snapshot after) throws Refused {
        if (listConstructors(before).equals(listConstructors(after))) {
            return;
        }
        Optional<EObject> list = Nodes.all(before.analysis().syntax())
                .filter(node -> (node instanceof Tuple tuple && tuple.isSquare())
                        || (node instanceof TuplePattern pattern && pattern.isSquare()))
                .filter(node -> before.facts()
                        .typing(node)
                        .filter(typing -> typing.side() == Side.CONSUMER)
                        .isEmpty())
                .findFirst();
        if (list.isPresent()) {
            throw new Refused(
                    "The list in brackets " + where(before, Spans.of(list.get()).start())
                            + " is built from `Cons` and `Nil`, and would no longer mean the same.");
        }
    }

    private static List<List<Ordinals.Key>> listConstructors(Snapshot file) {
        FileScope scope = FileScope.of(file.analysis().syntax());
        Ordinals ordinals = new Ordinals();
        return Lists.map(LIST_CONSTRUCTORS, name -> Lists.map(scope.find(Namespace.XTORS, name), ordinals::of));
    }

    private boolean maySee(Snapshot file) {
        return file.mayDependOn(LibraryCopies.fileOf(Spans.sourceOf(declaration)));
    }

    private static void requireNoNewClash(Snapshot before, Snapshot after) throws Refused {
        Set<Integer> known = clashes(before).map(clash -> clash.span().line()).collect(Collectors.toSet());
        List<Diagnostic> now = clashes(after).toList();
        if (now.size() > clashes(before).count()) {
            Diagnostic clash = now.stream()
                    .filter(found -> !known.contains(found.span().line()))
                    .findFirst()
                    .orElse(now.get(0));
            throw new Refused(
                    "The new name would clash " + where(after, clash.span().start()) + ": " + clash.message() + ".");
        }
    }

    private static Stream<Diagnostic> clashes(Snapshot file) {
        return FileScope.of(file.analysis().syntax()).diagnostics().stream()
                .filter(found -> found.code() == Code.DUPLICATE || found.code() == Code.AMBIGUOUS);
    }

    private static void requireSameBindings(Snapshot before, Snapshot after) throws Refused {
        List<Occurrence> old = before.occurrences();
        List<Occurrence> now = after.occurrences();
        if (old.size() != now.size()) {
            throw new Refused("With the new name, " + before.file().getFileName() + " would parse differently.");
        }
        Ordinals oldOrdinals = new Ordinals();
        Ordinals newOrdinals = new Ordinals();
        for (int i = 0; i < old.size(); i++) {
            Optional<Ordinals.Key> meant = old.get(i).declaration().map(oldOrdinals::of);
            if (meant.isPresent() && !meant.equals(now.get(i).declaration().map(newOrdinals::of))) {
                Extent captured = now.get(i).extent();
                throw new Refused("`" + captured.in(after.text()) + "` " + where(after, captured.start())
                        + " would no longer mean the same.");
            }
        }
    }

    private static String where(Snapshot file, int offset) {
        return "on line " + file.analysis().source().line(offset) + " of "
                + file.file().getFileName();
    }

    /** Identifies a node by its file and its position among that file's nodes, which renaming keeps. */
    private static final class Ordinals {
        record Key(Object file, int position) {}

        private final Map<EObject, Key> keys = new HashMap<>();

        Key of(EObject node) {
            if (!keys.containsKey(node)) {
                Object file = Identity.ofFile(LibraryCopies.fileOf(Spans.sourceOf(node)));
                int first = keys.size();
                Nodes.all(EcoreUtil.getRootContainer(node))
                        .forEach(each -> keys.put(each, new Key(file, keys.size() - first)));
            }
            return keys.get(node);
        }
    }
}
