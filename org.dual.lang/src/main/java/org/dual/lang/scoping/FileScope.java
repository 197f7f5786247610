package org.dual.lang.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.SignValue;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The declarations that a file can see: its own, then those of the user's other files, the library's, and the built-ins. */
public final class FileScope extends AdapterImpl {
    private final Map<Namespace, Map<String, List<EObject>>> visible = new EnumMap<>(Namespace.class);
    private final Map<Import, SourceFile> imports = new LinkedHashMap<>();
    private final Map<List<Object>, Import> routes = new HashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Set<EObject> unlinked = new HashSet<>();
    private SourceFile prelude;
    private SourceFile support;

    FileScope() {
        for (Namespace namespace : Namespace.values()) {
            visible.put(namespace, new LinkedHashMap<>());
        }
    }

    /** Of a file that has been linked. */
    public static FileScope of(SourceFile file) {
        return (FileScope) EcoreUtil.getExistingAdapter(file, FileScope.class);
    }

    /** The top-level declarations of a file, and the xtors among them. */
    public static List<EObject> declaredIn(SourceFile file) {
        List<EObject> declared = new ArrayList<>();
        for (Declaration declaration : file.getDeclarations()) {
            declared.add(declaration);
            if (declaration instanceof DataDeclaration data) {
                declared.addAll(data.getXtors());
            }
        }
        return declared;
    }

    /** The imports that were found. */
    public Map<Import, SourceFile> imports() {
        return Collections.unmodifiableMap(imports);
    }

    public Optional<SourceFile> prelude() {
        return Optional.ofNullable(prelude);
    }

    /** The module that the translation of a functional file calls. */
    public Optional<SourceFile> support() {
        return Optional.ofNullable(support);
    }

    /** What a name may mean: more than one thing if several imports declare it. */
    public List<EObject> find(Namespace namespace, String name) {
        return visible.get(namespace).getOrDefault(name, List.of());
    }

    /** The import that brings in a name; empty for the file's own and the built-in ones. */
    public Optional<Import> importOf(Namespace namespace, String name) {
        return Optional.ofNullable(routes.get(List.<Object>of(namespace, name)));
    }

    public Set<String> names(Namespace namespace) {
        return Collections.unmodifiableSet(visible.get(namespace).keySet());
    }

    /** The errors of imports and names. */
    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }

    /** Whether a declaration has a reference with no target, or binds a name twice. */
    public boolean isUnlinked(Declaration declaration) {
        return unlinked.contains(declaration);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == FileScope.class;
    }

    void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    void markUnlinked(Declaration declaration) {
        unlinked.add(declaration);
    }

    void addImport(Import statement, SourceFile file) {
        imports.put(statement, file);
    }

    void addPrelude(SourceFile file) {
        prelude = file;
        addNames(file, null, new HashSet<>());
    }

    void addSupport(SourceFile file) {
        support = file;
        // The library's `callcc` has no functional type, so it must not hide this one.
        if (importOf(Namespace.VALUES, Library.CALLCC)
                .filter(route -> Origin.of(imports.get(route)) == Origin.LIBRARY)
                .isPresent()) {
            routes.remove(List.<Object>of(Namespace.VALUES, Library.CALLCC));
            visible.get(Namespace.VALUES).remove(Library.CALLCC);
        }
        declaredIn(file).stream()
                .filter(declared -> Library.CALLCC.equals(Names.of(declared)))
                .forEach(callcc -> visible.get(Namespace.VALUES).putIfAbsent(Library.CALLCC, List.of(callcc)));
    }

    /** Adds the file's own names, and then those of the imports that were found. */
    void addNames(SourceFile file) {
        addNames(file, null, new HashSet<>());
        for (Origin origin : Origin.values()) {
            Set<List<Object>> layer = new HashSet<>();
            imports.forEach((statement, imported) -> {
                if (Origin.of(imported) == origin) {
                    addNames(imported, statement, layer);
                }
            });
        }
    }

    /** Where an import comes from. The names of each hide those of the next. */
    private enum Origin {
        USER,
        BASE,
        LIBRARY;

        static Origin of(SourceFile imported) {
            return Library.moduleOf(imported)
                    .map(module -> module.equals(Library.BASE) ? BASE : LIBRARY)
                    .orElse(USER);
        }
    }

    /** Leaves out the names that an earlier layer has. In one file the first of a name counts. */
    private void addNames(SourceFile file, Import route, Set<List<Object>> layer) {
        String prefix = route == null || route.getQualifier() == null ? "" : route.getQualifier() + Names.QUALIFIER;
        for (EObject declared : declaredIn(file)) {
            Namespace namespace = Namespace.of(declared);
            for (String offered : Names.offeredBy(declared)) {
                String name = prefix.isEmpty() ? offered : prefix + offered;
                List<Object> key = List.of(namespace, name);
                List<EObject> earlier = find(namespace, name);
                boolean rival = layer.contains(key)
                        && (earlier.stream().noneMatch(other -> other.eResource() == file.eResource())
                                || strategyOn(routes.get(key)) != strategyOn(route));
                if (earlier.isEmpty() || rival) {
                    visible.get(namespace).put(name, Lists.append(earlier, declared));
                    if (route != null) {
                        layer.add(key);
                        routes.putIfAbsent(key, route);
                    }
                }
            }
        }
    }

    /** A generic file that is imported at two strategies declares everything twice. */
    private static SignValue strategyOn(Import route) {
        return route.getStrategy() == null ? null : route.getStrategy().getValue();
    }
}
