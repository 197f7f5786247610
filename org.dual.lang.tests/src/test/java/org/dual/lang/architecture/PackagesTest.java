package org.dual.lang.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;

/** How the written sources are laid out. */
class PackagesTest {
    private static final int MOST_CLASSES = 32;
    private static final String INFO = "package-info";

    private record SourceName(String packageName, String name) {}

    @Test
    void noPackageIsCrowded() {
        Map<String, List<SourceName>> crowded =
                grouped(everyModule().filter(file -> !file.name().equals(INFO)), SourceName::packageName);
        crowded.values().removeIf(files -> files.size() <= MOST_CLASSES);
        assertEquals(Set.of(), crowded.keySet());
    }

    @Test
    void everyPackageSaysItsJob() {
        Map<String, List<SourceName>> silent = grouped(everyModule(), SourceName::packageName);
        silent.values()
                .removeIf(files -> files.stream().anyMatch(file -> file.name().equals(INFO)));
        assertEquals(Set.of(), silent.keySet());
    }

    @Test
    void noTwoClassesOfTheLanguageShareAName() {
        Map<String, List<SourceName>> repeated = grouped(sources("org.dual.lang"), SourceName::name);
        repeated.remove(INFO);
        repeated.values().removeIf(files -> files.size() == 1);
        assertEquals(Map.of(), repeated);
    }

    @Test
    void theArchitecturePageNamesEveryPackageOfTheLanguage() throws IOException {
        String page = Files.readString(Programs.ROOT.resolve("docs/architecture.md"));
        List<String> missing = sources("org.dual.lang")
                .map(file -> file.packageName().split("\\."))
                .filter(parts -> parts.length > 3)
                .map(parts -> parts[3])
                .distinct()
                .filter(name -> !page.contains("`" + name + "`"))
                .toList();
        assertEquals(List.of(), missing);
    }

    private static Map<String, List<SourceName>> grouped(Stream<SourceName> files, Function<SourceName, String> key) {
        return files.collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    private static Stream<SourceName> everyModule() {
        return Stream.of("", ".ide", ".cli", ".ui").flatMap(suffix -> sources("org.dual.lang" + suffix));
    }

    private static Stream<SourceName> sources(String module) {
        Path main = Programs.ROOT.resolve(module).resolve("src/main");
        assertTrue(Files.isDirectory(main.resolve("java")), module);
        return Stream.of("java", "xtend").flatMap(language -> sources(main.resolve(language), "." + language));
    }

    private static Stream<SourceName> sources(Path root, String ending) {
        if (!Files.isDirectory(root)) {
            return Stream.empty();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files
                    .filter(file -> file.toString().endsWith(ending))
                    .map(file -> new SourceName(
                            root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."),
                            file.getFileName().toString().replace(ending, "")))
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
