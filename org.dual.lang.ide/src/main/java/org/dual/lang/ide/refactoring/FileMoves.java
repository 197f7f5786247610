package org.dual.lang.ide.refactoring;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.ide.services.Identity;
import org.dual.lang.ide.services.SavedFiles;
import org.dual.lang.ide.text.ImportPath;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.FileIdentity;

/** Files and folders that are about to be renamed or moved, and the changes that keep every import true. */
public final class FileMoves {
    private final Map<Path, Path> moves = new HashMap<>();

    /** Takes each old place to its new one. A link that moves leaves its target where it is. */
    public FileMoves(Map<Path, Path> moves) {
        moves.forEach((from, to) -> this.moves.put(entry(from), entry(to)));
    }

    /** The changes for those of the files that need any, by their old places. Ask before anything has moved. */
    public Map<Path, List<TextChange>> importChanges(Collection<Path> files, Map<Path, String> unsaved) {
        Map<Path, List<TextChange>> changes = new LinkedHashMap<>();
        Set<Object> seen = new HashSet<>();
        // A file is changed once however many names it has, and where an editor has it.
        for (Path file : files.stream()
                .sorted(Comparator.comparing(path -> !unsaved.containsKey(path)))
                .toList()) {
            Cancellation.check();
            Path importer = FileIdentity.of(file);
            if (seen.add(Identity.ofFile(file))) {
                List<TextChange> inFile =
                        Optional.ofNullable(unsaved.get(file)).or(() -> SavedFiles.read(file)).stream()
                                .flatMap(text -> ImportPath.allIn(text).stream())
                                .filter(imported -> !imported.isLibrary())
                                .flatMap(imported -> change(importer, imported).stream())
                                .toList();
                if (!inFile.isEmpty()) {
                    changes.put(file, inFile);
                }
            }
        }
        return changes;
    }

    /** Where a file will be, if it or a folder around it moves. */
    public Optional<Path> destinationOf(Path file) {
        return moved(file).or(() -> moved(entry(file)));
    }

    /** An import that finds no file now is left as it is. */
    private Optional<TextChange> change(Path importer, ImportPath imported) {
        Path written;
        try {
            written = Path.of(imported.path());
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
        Path reached = importer.resolveSibling(written);
        if (!Files.exists(reached)) {
            return Optional.empty();
        }
        Path real = FileIdentity.of(reached);
        // An import goes on through its links, unless the file behind them moves.
        Path route = FileIdentity.of(reached.normalize()).equals(real) ? reached.normalize() : real;
        Optional<Path> target = moved(route).or(() -> moved(real));
        Optional<Path> newImporter = moved(importer);
        Path folder = newImporter.orElse(importer).getParent();
        Path wanted = target.orElse(route);
        if ((target.isEmpty() && newImporter.isEmpty())
                || folder.resolve(written).normalize().equals(wanted)) {
            return Optional.empty();
        }
        String path = written.isAbsolute() ? ImportPath.portable(wanted) : ImportPath.between(folder, wanted);
        String dotted = imported.path().startsWith("./") && !path.matches("\\.\\.?/.*") ? "./" + path : path;
        return Optional.of(TextChange.replace(imported.literal(), '"' + ImportPath.escaped(dotted) + '"'));
    }

    private Optional<Path> moved(Path path) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(moves::containsKey)
                .findFirst()
                .map(from -> moves.get(from).resolve(from.relativize(path)));
    }

    /** The name in its real folder, which for a link is not its target. */
    private static Path entry(Path path) {
        Path absolute = path.toAbsolutePath();
        return absolute.getParent() == null
                ? absolute
                : FileIdentity.of(absolute.getParent()).resolve(absolute.getFileName());
    }
}
