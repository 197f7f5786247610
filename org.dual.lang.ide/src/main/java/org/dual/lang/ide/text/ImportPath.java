package org.dual.lang.ide.text;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dual.lang.scoping.Library;

/**
 * The path of an import, found from the tokens alone, so that files with errors have theirs too.
 *
 * @param literal the string, with its quotes
 */
public record ImportPath(Extent literal, String path) {
    public static List<ImportPath> allIn(String text) {
        List<ImportPath> paths = new ArrayList<>();
        boolean afterImport = false;
        for (Lexeme lexeme : Lexemes.withoutComments(text)) {
            if (afterImport && lexeme.sort() == Lexeme.Sort.STRING && !lexeme.encloses(lexeme.end())) {
                String written = lexeme.text().substring(1, lexeme.text().length() - 1);
                paths.add(new ImportPath(lexeme.extent(), written.replaceAll("\\\\([\\\\\"])", "$1")));
            }
            afterImport = lexeme.is("import");
        }
        return paths;
    }

    /** The path by which a file in a folder imports another file. */
    public static String between(Path folder, Path imported) {
        boolean sameRoot = Objects.equals(folder.getRoot(), imported.getRoot());
        String path = portable(sameRoot ? folder.relativize(imported) : imported);
        return path.startsWith(Library.PREFIX) ? "./" + path : path;
    }

    public static String portable(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    /** A path as it is written between the quotes. */
    public static String escaped(String path) {
        return path.replace("\\", "\\\\").replace("\"", "\\\"");
    }

    public boolean isLibrary() {
        return path.startsWith(Library.PREFIX);
    }
}
