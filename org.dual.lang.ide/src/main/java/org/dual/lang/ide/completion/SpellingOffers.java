package org.dual.lang.ide.completion;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.ImportPath;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.PaperSymbol;
import org.dual.lang.scoping.Library;

/** Offers that need no analysis: the paper's symbols and the paths of imports. */
final class SpellingOffers {
    private static final Pattern SYMBOL_NAME = Pattern.compile("\\\\[A-Za-z]*~?$");
    private static final int LONGEST_NAME = 16;
    private static final Set<String> WITHOUT_COMMANDS = Set.of("\\", "=>", "->", "-", "*");

    private SpellingOffers() {}

    /** The backslash and the start of a symbol's name, if they stand before the offset. */
    static Optional<Extent> symbolName(String text, int offset) {
        Matcher name =
                SYMBOL_NAME.matcher(text).region(Math.max(Lines.start(text, offset), offset - LONGEST_NAME), offset);
        return name.find() ? Optional.of(new Extent(name.start(), offset)) : Optional.empty();
    }

    static List<Offer> symbols(String beforeName, FrontEnd language) {
        return PaperSymbol.ALL.stream()
                .filter(symbol -> language.allows("<") || WITHOUT_COMMANDS.contains(symbol.ascii()))
                .flatMap(symbol -> symbol.names().stream()
                        .map(name -> new Offer(
                                beforeName + name,
                                symbol.symbol() + " for " + symbol.ascii(),
                                Category.SYMBOL,
                                symbol.symbol())))
                .toList();
    }

    /** The standard library, and the sources and folders in the folder that has been typed. */
    static List<Offer> imports(Path file, String typed) {
        List<String> paths = new ArrayList<>(Lists.map(Library.modules(), module -> Library.PREFIX + module));
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        try (Stream<Path> entries = Files.list(file.toAbsolutePath().resolveSibling(folder))) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (name.endsWith(".dual") && !entry.equals(file.toAbsolutePath())) {
                    paths.add(folder + name);
                } else if (Files.isDirectory(entry) && !name.startsWith(".")) {
                    paths.add(folder + name + "/");
                }
            }
        } catch (IOException | InvalidPathException noSuchFolder) {
            // The library is still on offer.
        }
        return Lists.map(paths, path -> new Offer(path, "", Category.FILE, ImportPath.escaped(path)));
    }
}
