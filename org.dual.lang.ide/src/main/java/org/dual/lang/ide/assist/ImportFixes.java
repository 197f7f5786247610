package org.dual.lang.ide.assist;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.services.LibraryCopies;
import org.dual.lang.ide.services.Occurrence;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.services.Symbol;
import org.dual.lang.ide.text.CommentRuns;
import org.dual.lang.ide.text.ImportPath;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Library;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.FileText;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;

/** Offers, for an unknown name, to import each file of the project and each library module that declares it. */
final class ImportFixes {
    private ImportFixes() {}

    /** The project's files come first, the nearest at the top. */
    static List<QuickFix> of(Diagnostic unknown, Snapshot snapshot, Supplier<? extends Collection<Path>> project) {
        Optional<Occurrence> use = snapshot.occurrenceAt(unknown.span().end())
                .filter(name -> unknown.code() == Code.UNKNOWN_NAME
                        && name.declaration().isEmpty());
        if (use.isEmpty()) {
            return List.of();
        }
        String used = Names.usedBy(use.get().node());
        String name = Names.unqualified(used);
        String alias = Names.isQualified(used) ? " as " + used.substring(0, used.indexOf(Names.QUALIFIER)) : "";
        Namespace namespace =
                Namespace.referredToBy(Names.referenceIn(use.get().node()).orElseThrow());
        Predicate<String> declares =
                text -> Symbol.allIn(text).stream().anyMatch(symbol -> symbol.isMeantBy(namespace, name));
        Path importer = FileIdentity.of(snapshot.file());
        Set<Path> seen = new HashSet<>(Set.of(importer));
        Stream<String> files = project.get().stream()
                .filter(file -> seen.add(FileIdentity.of(file)) && !LibraryCopies.contains(file))
                .filter(file -> snapshot.textOf(file).filter(declares).isPresent())
                .map(file -> ImportPath.between(importer.getParent(), FileIdentity.of(file)))
                .sorted(Comparator.<String>comparingInt(path -> path.split("/", -1).length)
                        .thenComparing(path -> path));
        Stream<String> modules = Library.modules().stream()
                .filter(module -> Library.text(module)
                        .map(FileText::text)
                        .filter(declares)
                        .isPresent())
                .map(module -> Library.PREFIX + module);
        return Stream.concat(files, modules)
                .map(path -> "import \"" + ImportPath.escaped(path) + "\"" + alias)
                .map(statement ->
                        new QuickFix("Add " + statement, List.of(insertion(statement, snapshot)), Optional.of(unknown)))
                .toList();
    }

    /** After the last pragma or import; or else above the first declaration and the comment that documents it. */
    private static TextChange insertion(String statement, Snapshot snapshot) {
        String text = snapshot.text();
        String separator = Lines.separator(text);
        SourceFile file = snapshot.analysis().syntax();
        List<EObject> header = Lists.concat(file.getPragmas(), file.getImports());
        if (header.isEmpty()) {
            int first = Spans.of(file.getDeclarations().get(0)).start();
            return TextChange.insert(CommentRuns.startOfDocumented(text, first), statement + separator + separator);
        }
        int end = Spans.of(Lists.last(header)).end();
        String rest = text.substring(end, Lines.end(text, end));
        boolean endsLine = rest.isBlank() || rest.stripLeading().startsWith("//");
        return TextChange.insert(endsLine ? end + rest.length() : end, separator + statement);
    }
}
