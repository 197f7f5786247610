package org.dual.lang.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.parsing.Address;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.source.FileText;
import org.eclipse.emf.ecore.EObject;

/** The files that ship in the jar: the standard library, and the declarations of the built-ins. */
public final class Library {
    public static final String PREFIX = Address.LIBRARY_PREFIX;
    /** Declares the built-in types and definitions, so that references to them have a target. */
    public static final String PRELUDE = "prelude";

    /** Declares what the translation of functional files calls. They see only its {@link #CALLCC}. */
    public static final String FUNCTIONAL = "functional";

    public static final String CALLCC = "callcc";
    /** The generic library of functional files. */
    public static final String BASE = "base";

    private static final String FOLDER = "/org/dual/lang/std/";
    private static final Map<List<Object>, List<String>> DECLARED = new HashMap<>();

    private Library() {}

    public static Optional<FileText> text(String module) {
        if (!module.matches("[A-Za-z0-9_-]+")) {
            return Optional.empty();
        }
        try (InputStream in = Library.class.getResourceAsStream(FOLDER + module + ".dual")) {
            return in == null ? Optional.empty() : Optional.of(FileText.read(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The modules that can be imported, as {@code index.txt} lists them. */
    public static List<String> modules() {
        try (InputStream in = Library.class.getResourceAsStream(FOLDER + "index.txt")) {
            return in == null ? List.of() : FileText.read(in).text().lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The module that declares a name, for the message about a missing import. A functional file would rather have {@link #BASE}. */
    static synchronized Optional<String> declaring(Namespace namespace, String name, boolean functional) {
        if (DECLARED.isEmpty()) {
            // Parsing may be cancelled, and must not leave half of the table.
            Map<List<Object>, List<String>> all = new HashMap<>();
            for (String module : modules()) {
                for (EObject declared : FileScope.declaredIn(
                        DualResource.parse(module, text(module).orElseThrow()).root())) {
                    Names.offeredBy(declared).forEach(offered -> all.computeIfAbsent(
                                    List.of(Namespace.of(declared), offered), key -> new ArrayList<>())
                            .add(module));
                }
            }
            DECLARED.putAll(all);
        }
        return DECLARED.getOrDefault(List.<Object>of(namespace, name), List.of()).stream()
                .min(Comparator.comparing(module -> module.equals(BASE) != functional));
    }

    /** The module that a node stands in, if it is one of the library. */
    public static Optional<String> moduleOf(EObject node) {
        return DualResource.of(node).address().module();
    }
}
