package org.dual.lang.saving;

import static org.dual.lang.saving.Models.MAKE;
import static org.dual.lang.saving.Models.SERIALIZER;
import static org.dual.lang.saving.Models.VALIDATION;
import static org.dual.lang.saving.Models.all;
import static org.dual.lang.saving.Models.codes;
import static org.dual.lang.saving.Models.copy;
import static org.dual.lang.saving.Models.first;
import static org.dual.lang.saving.Models.load;
import static org.dual.lang.saving.Models.newSet;
import static org.dual.lang.saving.Models.number;
import static org.dual.lang.saving.Models.operation;
import static org.dual.lang.saving.Models.parse;
import static org.dual.lang.saving.Models.withoutParentheses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.api.CheckedProgram;
import org.dual.lang.api.Dual;
import org.dual.lang.api.Problem;
import org.dual.lang.api.RunRequest;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.FunctionalPragma;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SignValue;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.ValueTarget;
import org.dual.lang.syntax.Variable;
import org.dual.lang.testing.Programs;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Functional files as models: loaded, edited, built, checked and saved. */
class FunctionalModelsTest {
    static Stream<Path> programs() {
        return Programs.under(Programs.ROOT.resolve("org.dual.lang.tests/conformance/functional")).stream()
                .filter(file -> !file.getParent().endsWith("reject"));
    }

    private static List<String> run(CheckedProgram program) {
        List<String> lines = new ArrayList<>();
        lines.add(program.run(RunRequest.of("main"), lines::add).text());
        return lines;
    }

    private static Reference use(ValueTarget target, Expression... arguments) {
        Reference reference = MAKE.createReference();
        reference.setTarget(target);
        reference.getArguments().addAll(List.of(arguments));
        return reference;
    }

    private static DefDeclaration definition(String name, String... parameters) {
        DefDeclaration definition = MAKE.createDefDeclaration();
        definition.setName(name);
        for (String parameter : parameters) {
            Variable variable = MAKE.createVariable();
            variable.setName(parameter);
            definition.getParameters().add(variable);
        }
        return definition;
    }

    private static Sign sign(SignValue value) {
        Sign sign = MAKE.createSign();
        sign.setValue(value);
        return sign;
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aCopyAndAnEditKeepTheMeaning(Path path) throws IOException {
        SourceFile file = load(newSet(), path);
        List<String> expected = run(Dual.check(path));
        assertEquals(Programs.read(path), SERIALIZER.serialize(file));

        SourceFile built = withoutParentheses(copy(file));
        VALIDATION.assertNoErrors(built);
        assertEquals(expected, run(Dual.checkModel(built)));

        all(file, Variable.class).stream()
                .filter(variable -> !variable.getName().equals("_"))
                .forEach(variable -> variable.setName(variable.getName() + "'ʹ"));
        assertEquals(Programs.read(path), SERIALIZER.serialize(file).replace("'ʹ", ""));
        assertEquals(expected, run(Dual.checkModel(file)));
    }

    @Test
    void aCompilerBuildsAFunctionalFileWithNoTypes() {
        SourceFile file = MAKE.createSourceFile();
        newSet().createResource(URI.createURI("built.dual")).getContents().add(file);
        FunctionalPragma pragma = MAKE.createFunctionalPragma();
        pragma.setName("functional");
        file.getPragmas().add(pragma);
        DefDeclaration first = definition("first", "x", "y");
        first.setResult(use(first.getParameters().get(0)));
        DefDeclaration loop = definition("loop", "n");
        loop.setResult(use(loop, operation(use(loop.getParameters().get(0)), Operator.DIV, number(0))));
        LetExpression local = MAKE.createLetExpression();
        local.setDefinition(loop);
        local.setBody(use(first, number(7), use(loop, number(1))));
        DefDeclaration main = definition("main");
        main.setResult(local);
        file.getDeclarations().addAll(List.of(first, main));
        VALIDATION.assertNoIssues(file);
        assertEquals(List.of("division by zero"), run(Dual.checkModel(file)));

        for (SignValue lazy : List.of(SignValue.NEED, SignValue.BY_NAME)) {
            first.getParameters().get(1).setType(sign(lazy));
            assertEquals(List.of("result = 7"), run(Dual.checkModel(file)));
        }
        first.getParameters().get(1).setType(null);
        pragma.setStrategy(sign(SignValue.NEED));
        assertEquals(List.of("result = 7"), run(Dual.checkModel(file)));
        assertEquals(
                """
                pragma functional need

                def first(x, y) = x

                def main = let def loop(n) = loop(n / 0) in first(7, loop(1))
                """,
                SERIALIZER.serialize(file));
    }

    @Test
    void anErrorAfterAnEditIsOnItsElement() {
        SourceFile file = parse("pragma functional\ndef main = 1 + 2");
        Expression truth = MAKE.createBoolLiteral();
        first(file, Operation.class).setRight(truth);
        assertEquals(List.of("E401"), codes(file));
        Problem problem = Dual.checkModel(file).problems().get(0);
        assertSame(truth, problem.element().orElseThrow());
    }

    @Test
    void aFormOfSystemCdCannotBeSavedInAFunctionalFile() {
        SourceFile file = parse("pragma functional\ndef main = 1");
        file.getDeclarations().add(first(parse("def loop = loop"), DefDeclaration.class));
        assertEquals(List.of("E801"), codes(file));
    }

    @Test
    void aGenericFileImportedTwiceIsOneResource(@TempDir Path folder) throws IOException {
        Path library = Files.writeString(folder.resolve("twice.dual"), "pragma functional\ndef twice(x) = x + x\n");
        String text =
                """
                pragma functional value
                import "twice.dual" name as n
                import "twice.dual" need as s
                def main = n::twice((print("a"); 1)) + s::twice((print("b"); 2))
                """;
        Path main = Files.writeString(folder.resolve("main.dual"), text);
        ResourceSet set = newSet();
        SourceFile file = load(set, main);
        first(load(set, library), DefDeclaration.class).setName("double");
        assertEquals(List.of("a", "a", "b", "result = 6"), run(Dual.checkModel(file)));
        assertEquals(List.of("a", "a", "b", "result = 6"), run(Dual.checkModel(copy(file))));
        file.eResource().save(null);
        assertEquals(text.replace("::twice", "::double"), Files.readString(main));
    }
}
