package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.driver.Workspace;
import org.dual.lang.scoping.Library;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.ValueTarget;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.SimpleAttributeResolver;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each module has a program of its name in the folder {@code library}, with its output in {@code //>} comments. */
class LibraryTest {
    private static final Path MODULES = Programs.ROOT.resolve("org.dual.lang/src/main/resources/org/dual/lang/std");
    private static final Set<String> BUILT_IN = Set.of("prelude", "functional");
    private static final Pattern EXPECTED_LINE = Pattern.compile("//> (.*)");

    static Stream<String> modules() {
        return Programs.under(MODULES).stream().map(LibraryTest::moduleOf).filter(name -> !BUILT_IN.contains(name));
    }

    static String moduleOf(Path file) {
        return file.getFileName().toString().replace(".dual", "");
    }

    static Path sourceOf(String module) {
        return MODULES.resolve(module + ".dual");
    }

    @TestFactory
    Stream<DynamicTest> modulesBehaveAsTheirTestsSay(@TempDir Path scratch) {
        return modules()
                .filter(name -> !name.equals("base"))
                .map(LibraryTest::testOf)
                .flatMap(test -> EveryWay.prints(test, expectedOutput(test), scratch));
    }

    @TestFactory
    Stream<DynamicTest> baseBehavesAlikeUnderEveryStrategy(@TempDir Path scratch) {
        Path test = testOf("base");
        return Stream.of("value", "name", "need", "coneed")
                .flatMap(strategy -> EveryWay.prints(test, expectedLines(test), scratch, "--strategy", strategy));
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "need"})
    void baseHasEndlessListsWhereTheyAreLazy(String strategy) {
        Path test = testOf("base");
        assertEquals(
                new Cli(0, "result = [[5, 6, 7], [0, 0, 0], [1, 3, 9], [1, 2, 1], [7, 7, 7], [0, 1, 3], [4]]\n", ""),
                Cli.run("run", test, "--entry", "endless", "--strategy", strategy));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void everyDefinitionIsCalledByTheModulesTest(String module) {
        Set<String> called = EcoreUtil2.getAllContentsOfType(syntax(testOf(module)), Reference.class).stream()
                .map(Reference::getTarget)
                .filter(target -> Library.moduleOf(target).equals(Optional.of(module)))
                .map(LibraryTest::nameOf)
                .collect(Collectors.toSet());
        List<String> untested = declarations(module)
                .filter(ValueTarget.class::isInstance)
                .map(LibraryTest::nameOf)
                .filter(name -> !called.contains(name))
                .toList();
        assertEquals(List.of(), untested);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void everyDeclarationHasADocCommentAndIsInTheManual(String module) {
        String manual = Programs.read(Programs.ROOT.resolve("docs/library.md"));
        String text = Programs.read(sourceOf(module));
        declarations(module).forEach(declaration -> {
            String name = nameOf(declaration);
            int start = NodeModelUtils.getNode(declaration).getOffset();
            assertTrue(text.startsWith("*/\n", start - 3), name + " has no doc comment");
            assertTrue(Pattern.compile("`" + name + "[` (]").matcher(manual).find(), name + " is not in the manual");
        });
    }

    @Test
    void theIndexListsEveryModule() {
        assertEquals(modules().toList(), Library.modules());
    }

    /** But for the two that measure strings and arrays. The generic std:base stands in for the lists, options and maps. */
    @Test
    void noTwoModulesDeclareTheSameName() {
        assertEquals(
                List.of("size", "length"),
                repeatedNames(modules().filter(name -> !name.equals("base")).toList()));
    }

    static List<String> repeatedNames(List<String> modules) {
        Set<String> seen = new HashSet<>();
        return modules.stream()
                .flatMap(LibraryTest::declarations)
                .flatMap(declaration -> Stream.concat(Stream.of(nameOf(declaration)), xtors(declaration)))
                .filter(name -> !seen.add(name))
                .toList();
    }

    private static Stream<String> xtors(Declaration declaration) {
        return declaration instanceof DataDeclaration data
                ? data.getXtors().stream().map(xtor -> "xtor " + xtor.getName())
                : Stream.empty();
    }

    private static Path testOf(String module) {
        return Path.of("library", module + ".dual");
    }

    static String expectedOutput(Path test) {
        return expectedLines(test) + "k = ()\n";
    }

    static String expectedLines(Path test) {
        return EXPECTED_LINE
                .matcher(Programs.read(test))
                .results()
                .map(line -> line.group(1) + "\n")
                .collect(Collectors.joining());
    }

    private static Stream<Declaration> declarations(String module) {
        return syntax(sourceOf(module)).getDeclarations().stream();
    }

    private static SourceFile syntax(Path file) {
        return new Workspace().load(file).syntax();
    }

    private static String nameOf(EObject named) {
        return SimpleAttributeResolver.NAME_RESOLVER.apply(named);
    }
}
