package org.dual.lang.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The folder {@code released} holds the examples, the library and the library's tests as the first release had them. */
class ReleasedProgramsTest {
    private static final Path RELEASED = Path.of("released");

    @TestFactory
    Stream<DynamicTest> examplesPrintWhatTheyDid() {
        return each(
                "examples",
                example -> assertEquals(
                        new Cli(0, Programs.expectedOutput(example).orElseThrow(), ""), Cli.run("run", example)));
    }

    @TestFactory
    Stream<DynamicTest> theLibraryHasTheSameResultsAndEffects() {
        return each("std", module -> {
            Path test = RELEASED.resolve("library").resolve(module.getFileName());
            assertEquals(new Cli(0, LibraryTest.expectedOutput(test), ""), Cli.run("run", test));
        });
    }

    @TestFactory
    Stream<DynamicTest> noDeclarationHasChanged() {
        return each("std", module -> {
            List<String> lost = new ArrayList<>(declarations(module));
            assertFalse(lost.isEmpty());
            lost.removeAll(declarations(LibraryTest.sourceOf(LibraryTest.moduleOf(module))));
            assertEquals(List.of(), lost);
        });
    }

    /** A name that two of them had, or one that hid a built-in, would change what a released program means. */
    @Test
    void theReleasedModulesShareNoName() {
        List<String> modules = Lists.map(Programs.under(RELEASED.resolve("std")), LibraryTest::moduleOf);
        assertEquals(List.of(), LibraryTest.repeatedNames(Lists.append(modules, "prelude")));
    }

    private static Stream<DynamicTest> each(String folder, Consumer<Path> test) {
        return Programs.under(RELEASED.resolve(folder)).stream()
                .map(file -> dynamicTest(file.getFileName().toString(), () -> test.accept(file)));
    }

    /** Types in full, and signatures without the name of a last consumer, which {@code : A} leaves unwritten. */
    private static List<String> declarations(Path module) {
        Analysis analysis = new Workspace().load(module);
        assertEquals("", Programs.rendered(analysis));
        List<String> texts = new ArrayList<>();
        for (Declaration declaration : analysis.syntax().getDeclarations()) {
            if (declaration instanceof TypeTarget type) {
                texts.add(Printer.declaration(
                        (DeclaredType) analysis.facts().head(type).orElseThrow()));
            }
            for (Signature signature : analysis.facts().signatures(declaration)) {
                texts.add(Printer.signature(signature).replaceFirst("out (k|result1?):", "out k:"));
            }
        }
        return texts;
    }
}
