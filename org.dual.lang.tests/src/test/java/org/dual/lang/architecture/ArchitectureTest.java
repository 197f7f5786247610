package org.dual.lang.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The dependency table of docs/architecture.md. A package may also use whatever those that it names may use. */
class ArchitectureTest {
    private static final String ROOT = "org.dual.lang.";
    private static final String XTEND = "org.eclipse.xtend2.lib.. org.eclipse.xtext.xbase.lib.. com.google.common..";
    private static final String XTEXT =
            "org.eclipse.emf.. org.eclipse.xtext.. org.antlr.. com.google.inject.. org.dual.lang"
                    + " org.dual.lang.syntax.. org.dual.lang.parser.. org.dual.lang.services..";

    /** A name with a dot is a pattern for packages outside the table. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("source", "runtime"),
            Map.entry("runtime", "java.. javax.. com.sun.management.."),
            Map.entry("calculus", "source runtime"),
            Map.entry("transform", "calculus"),
            Map.entry("run", "calculus"),
            Map.entry("steps", "run"),
            Map.entry("debug", "steps"),
            Map.entry("strictness", "transform"),
            Map.entry("jvm", "run strictness runtime org.objectweb.asm.."),
            Map.entry("equality", "transform"),
            Map.entry("iso", "equality"),
            Map.entry("export", "steps " + XTEND),
            Map.entry("parsing", "calculus " + XTEXT),
            Map.entry("scoping", "parsing"),
            Map.entry("sugar", "scoping"),
            Map.entry("typing", "sugar transform"),
            Map.entry("formatting", "scoping " + XTEND),
            Map.entry("hm", "calculus"),
            Map.entry("functional", "hm typing"),
            Map.entry("lambdamu", "hm sugar transform run"),
            Map.entry("saving", "formatting"),
            Map.entry("frontend", "functional lambdamu strictness iso"),
            Map.entry("validation", "frontend saving"),
            Map.entry("generator", "validation " + XTEND),
            Map.entry("driver", "generator formatting export debug jvm"),
            Map.entry("api", "driver"),
            Map.entry("ide", "driver org.eclipse.lsp4j.. org.eclipse.elk.. org.commonmark.. com.google.."),
            Map.entry("cli", "ide picocli.. org.jline.. org.apache.log4j.."));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ArchitectureTest::isInTheTable)
            .importPackages("org.dual.lang");

    /** Tests and the plug-in are told by their sources, since an IDE may compile all modules into one folder. */
    private static boolean isInTheTable(Location location) {
        String source = location.asURI().toString().replaceAll(".*/(org/dual/lang/[^$.]*).*", "$1.java");
        return !source.startsWith("org/dual/lang/ui/")
                && !Files.exists(Programs.ROOT.resolve("org.dual.lang.tests/src/test/java/" + source));
    }

    private static Stream<String> reachable(String name) {
        return name.contains(".")
                ? Stream.of(name)
                : Stream.concat(
                        Stream.of(ROOT + name + ".."),
                        Arrays.stream(MAY_USE.get(name).split(" ")).flatMap(ArchitectureTest::reachable));
    }

    @TestFactory
    Stream<DynamicTest> packagesReachOnlyDownward() {
        return MAY_USE.keySet().stream()
                .sorted()
                .map(name -> dynamicTest(name, () -> ArchRuleDefinition.classes()
                        .that()
                        .resideInAPackage(ROOT + name + "..")
                        .should()
                        .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                        reachable(name).distinct().toArray(String[]::new))
                                .or(DescribedPredicate.describe("are primitive", type -> type.getBaseComponentType()
                                        .isPrimitive())))
                        .check(CLASSES)));
    }

    @Test
    void everyPackageIsInTheTable() {
        String[] known =
                reachable("cli").filter(name -> name.startsWith("org.dual")).toArray(String[]::new);
        ArchRuleDefinition.classes()
                .that()
                .resideOutsideOfPackages(ROOT + "api", ROOT + "serializer")
                .should()
                .resideInAnyPackage(known)
                .check(CLASSES);
    }

    @Test
    void thePublicApiShowsNothingInternal() {
        List<String> leaks = CLASSES.stream()
                .filter(type -> type.getPackageName().equals(ROOT + "api"))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(com.tngtech.archunit.core.domain.JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getName)
                .filter(name -> name.contains(".") && !name.startsWith("java.") && !name.startsWith(ROOT + "api."))
                .filter(name -> !name.startsWith(ROOT + "syntax.") && !name.equals("org.eclipse.emf.ecore.EObject"))
                .toList();
        assertEquals(List.of(), leaks);
    }
}
