package org.dual.lang.functional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.typing.Report;
import org.eclipse.emf.ecore.EObject;

/** A file at one strategy. For a file of System CD that is only the strategy at which it imports generic files. */
final class FileCopy {
    final SourceFile file;
    final Discipline strategy;
    final boolean functional;
    final List<Diagnostic> diagnostics = new ArrayList<>();
    final Map<EObject, Head> heads = new HashMap<>();
    final Map<XtorDeclaration, Xtor> xtors = new HashMap<>();
    final Map<DefDeclaration, TopDefinition> definitions = new LinkedHashMap<>();

    private final Map<Import, FileCopy> imports = new LinkedHashMap<>();
    private final Map<SourceFile, Set<FileCopy>> visible = new HashMap<>();
    private final Map<Declaration, Report> reports = new HashMap<>();

    private FileCopy(SourceFile file, Discipline strategy) {
        this.file = file;
        this.strategy = strategy;
        this.functional = Headers.pragmasOf(file).functional();
        visible.put(file, new LinkedHashSet<>(List.of(this)));
    }

    /** The root at a strategy, and then all copies that it needs. */
    static List<FileCopy> reachedFrom(SourceFile root, Discipline strategy) {
        List<FileCopy> copies = new ArrayList<>(List.of(new FileCopy(root, strategyOf(root, strategy))));
        Map<List<Object>, FileCopy> known = new HashMap<>(Map.of(List.of(root, copies.get(0).strategy), copies.get(0)));
        for (int i = 0; i < copies.size(); i++) {
            FileCopy importer = copies.get(i);
            FileScope.of(importer.file).imports().forEach((statement, file) -> {
                Sign written = statement.getStrategy();
                Discipline own = strategyOf(file, written == null ? importer.strategy : Headers.discipline(written));
                FileCopy copy = known.computeIfAbsent(List.of(file, own), unseen -> {
                    copies.add(new FileCopy(file, own));
                    return Lists.last(copies);
                });
                importer.imports.put(statement, copy);
                importer.visible
                        .computeIfAbsent(file, unseen -> new LinkedHashSet<>())
                        .add(copy);
            });
        }
        return copies;
    }

    private static Discipline strategyOf(SourceFile file, Discipline offered) {
        return Headers.strategyOf(file).orElse(Headers.pragmasOf(file).functional() ? offered : Discipline.VALUE);
    }

    /** The file of a top-level declaration or an xtor; null for anything else. */
    static SourceFile fileOf(EObject declaration) {
        EObject top = declaration instanceof XtorDeclaration ? declaration.eContainer() : declaration;
        return top != null && top.eContainer() instanceof SourceFile file ? file : null;
    }

    /** The copy whose declaration a use in this file means. Only a file that sees two copies needs the name. */
    FileCopy declaring(EObject declaration, Supplier<String> name) {
        Set<FileCopy> candidates = visible.get(fileOf(declaration));
        if (candidates.size() == 1) {
            return candidates.iterator().next();
        }
        return FileScope.of(file)
                .importOf(Namespace.of(declaration), name.get())
                .map(imports::get)
                .orElse(this);
    }

    FileCopy declaring(EObject declaration, EObject use) {
        return declaring(
                declaration, () -> Names.referenceIn(use).isPresent() ? Names.usedBy(use) : Names.of(declaration));
    }

    Report report(Declaration declaration) {
        return reports.computeIfAbsent(declaration, key -> new Report(key, diagnostics));
    }
}
