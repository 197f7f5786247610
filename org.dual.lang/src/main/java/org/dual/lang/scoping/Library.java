package org.dual.lang.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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

    private static final String FOLDER = "/org/dual/lang/std/";
    private static final Map<List<Object>, String> DECLARED = new HashMap<>();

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

    /** The module that declares a name, for the message about a missing import. */
    static synchronized Optional<String> declaring(Namespace namespace, String name) {
        if (DECLARED.isEmpty()) {
            for (String module : modules()) {
                for (EObject declared : FileScope.declaredIn(
                        DualResource.parse(module, text(module).orElseThrow()).root())) {
                    Names.offeredBy(declared)
                            .forEach(offered -> DECLARED.putIfAbsent(List.of(Namespace.of(declared), offered), module));
                }
            }
        }
        return Optional.ofNullable(DECLARED.get(List.<Object>of(namespace, name)));
    }

    /** The module that a node stands in, if it is one of the library. */
    public static Optional<String> moduleOf(EObject node) {
        return DualResource.of(node).address().module();
    }
}
