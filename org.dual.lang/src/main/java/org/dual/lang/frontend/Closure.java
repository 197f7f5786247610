package org.dual.lang.frontend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.syntax.SourceFile;

/** A file and all that it imports, directly or not. */
final class Closure {
    private Closure() {}

    /** The file comes first, then the others by their distance from it. */
    static List<SourceFile> of(SourceFile root) {
        List<SourceFile> files = new ArrayList<>(List.of(root));
        Set<SourceFile> seen = new HashSet<>(files);
        for (int i = 0; i < files.size(); i++) {
            FileScope.of(files.get(i)).imports().values().stream()
                    .filter(seen::add)
                    .forEach(files::add);
        }
        files.stream()
                .flatMap(file -> FileScope.of(file).support().stream())
                .findFirst()
                .filter(seen::add)
                .ifPresent(files::add);
        return files;
    }

    /** The imported files that lead to a faulty one without passing through the root. */
    static Set<SourceFile> reaching(Set<SourceFile> faulty, List<SourceFile> files) {
        Set<SourceFile> reaching = new HashSet<>(faulty);
        List<SourceFile> imported = files.subList(1, files.size());
        reaching.retainAll(imported);
        for (boolean grew = !reaching.isEmpty(); grew; ) {
            grew = false;
            for (SourceFile file : imported) {
                grew |= !Collections.disjoint(FileScope.of(file).imports().values(), reaching) && reaching.add(file);
            }
        }
        return reaching;
    }
}
