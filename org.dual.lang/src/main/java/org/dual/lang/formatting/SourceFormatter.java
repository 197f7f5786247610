package org.dual.lang.formatting;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Source;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.eclipse.emf.ecore.EObject;

/**
 * Lays Dual source out afresh. Only spaces and line breaks change, and on request the spelling of symbols; comments and
 * the kind of line end stay. Formatting its own output changes nothing.
 */
public final class SourceFormatter {
    private SourceFormatter() {}

    /** The formatted text of a file, or nothing if it has a syntax error. Other errors do not matter. */
    public static Optional<String> format(SourceFile file, Notation notation) {
        DualResource resource = DualResource.of(file);
        if (!resource.problems().isEmpty()) {
            return Optional.empty();
        }
        String lineEnd = lineEndOf(resource.source());
        Map<String, Boolean> declared = new HashMap<>();
        Predicate<String> isDeclared = name -> notation != Notation.KEEP
                && declared.computeIfAbsent(name, unused -> isImported(file, name) || declares(file, name));
        return DeepStack.call(() -> {
            Cursor cursor = new Cursor(resource.source().text(), notation, lineEnd);
            Doc doc = new FileLayout(cursor, new TypeLayout(cursor, isDeclared)).file(file);
            return Optional.of(doc.render(Forms.PAGE_WIDTH, lineEnd));
        });
    }

    /** The first line end of a file, which all new lines take. */
    public static String lineEndOf(Source source) {
        return source.lineCount() == 1 ? "\n" : source.text().substring(source.lineEnd(1), source.lineStart(2));
    }

    /** A file that was only parsed does not know its imports, which may declare anything. */
    private static boolean isImported(SourceFile file, String typeName) {
        FileScope scope = FileScope.of(file);
        if (scope == null) {
            return !file.getImports().isEmpty();
        }
        return scope.imports().values().stream()
                .flatMap(imported -> imported.getDeclarations().stream())
                .anyMatch(declaration -> isType(declaration, typeName));
    }

    private static boolean declares(EObject node, String typeName) {
        for (EObject child : node.eContents()) {
            if (isType(child, typeName) || declares(child, typeName)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isType(EObject node, String name) {
        return node instanceof TypeTarget && Names.offeredBy(node).contains(name);
    }
}
