package org.dual.lang.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.SyntaxPackage;
import org.dual.lang.testing.Cli;
import org.dual.lang.testing.DualServices;
import org.dual.lang.testing.Programs;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CheckingTest {
    @TestFactory
    Stream<DynamicTest> syntax() {
        return Case.testsOf("syntax.txt");
    }

    @TestFactory
    Stream<DynamicTest> names() {
        return Case.testsOf("names.txt");
    }

    @TestFactory
    Stream<DynamicTest> kinds() {
        return Case.testsOf("kinds.txt");
    }

    @TestFactory
    Stream<DynamicTest> inference() {
        return Case.testsOf("inference.txt");
    }

    @TestFactory
    Stream<DynamicTest> typeErrors() {
        return Case.testsOf("type-errors.txt");
    }

    @TestFactory
    Stream<DynamicTest> directStyle() {
        return Case.testsOf("direct.txt");
    }

    @TestFactory
    Stream<DynamicTest> functionalFiles() {
        return Case.testsOf("functional.txt");
    }

    @TestFactory
    Stream<DynamicTest> functionalHabits() {
        return Case.testsOf("functional-habits.txt");
    }

    @TestFactory
    Stream<DynamicTest> pragmas() {
        return Case.testsOf("pragmas.txt");
    }

    @TestFactory
    Stream<DynamicTest> rejectedProgramsHaveOneErrorOnTheMarkedLine() {
        return Lists.concat(Programs.conformance("reject"), Programs.conformance("functional/reject")).stream()
                .map(file -> dynamicTest(file.getFileName().toString(), () -> {
                    Cli result = Cli.run("check", file);
                    assertEquals(1, result.status());
                    assertTrue(result.err().startsWith(file + ":" + Programs.markedLine(file) + ":"), result.err());
                    assertEquals(
                            1,
                            result.err()
                                    .lines()
                                    .filter(line -> line.contains(": error["))
                                    .count(),
                            result.err());
                }));
    }

    /** The discipline system accepts all that the type system does. */
    @TestFactory
    Stream<DynamicTest> typedProgramsStillCheckWithoutTypes() {
        return Lists.concat(Programs.conformance("run"), Programs.conformance("direct")).stream()
                .map(file -> dynamicTest(file.getFileName().toString(), () -> {
                    Program program = Programs.valid("pragma untyped\n" + Programs.read(file))
                            .program();
                    assertEquals(List.of(), Rechecker.problems(program));
                }));
    }

    @Test
    void xtextsOwnValidatorReportsSyntaxAndTypeErrorsOnce() throws IOException {
        Resource resource = DualServices.get(XtextResourceSet.class).createResource(URI.createURI("example.dual"));
        String text = "def a(out k: Int) = <1 | k>\ndef b(out k: Int) = <\"é\" || k>";
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
        List<Issue> issues =
                DualServices.get(IResourceValidator.class).validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
        assertEquals(
                List.of("1:26+1", "2:22+3"),
                Lists.map(issues, issue -> issue.getLineNumber() + ":" + issue.getColumn() + "+" + issue.getLength()));
        assertEquals("E401", issues.get(1).getCode());
    }

    @Test
    void referencesAreLinkedInTheModel() {
        SourceFile file = Programs.valid("def f(x: Int, out k: Int) = let x = x in <x || k>")
                .syntax();
        DefDeclaration def = (DefDeclaration) file.getDeclarations().get(0);
        LetCommand let = (LetCommand) def.getBody();
        assertSame(def.getParameters().get(0), ((Reference) let.getValue()).getTarget());
        Reference use = (Reference) ((CutCommand) let.getBody()).getProducer();
        assertSame(let.getVariable(), use.getTarget());
        IScope scope =
                DualServices.get(IScopeProvider.class).getScope(use, SyntaxPackage.eINSTANCE.getReference_Target());
        assertSame(
                let.getVariable(),
                scope.getSingleElement(QualifiedName.create("x")).getEObjectOrProxy());
    }
}
