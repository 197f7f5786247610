package org.dual.lang.saving;

import static org.dual.lang.saving.Models.MAKE;
import static org.dual.lang.saving.Models.SERIALIZER;
import static org.dual.lang.saving.Models.VALIDATION;
import static org.dual.lang.saving.Models.all;
import static org.dual.lang.saving.Models.codes;
import static org.dual.lang.saving.Models.copy;
import static org.dual.lang.saving.Models.first;
import static org.dual.lang.saving.Models.number;
import static org.dual.lang.saving.Models.operation;
import static org.dual.lang.saving.Models.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.dual.lang.api.Dual;
import org.dual.lang.api.RunRequest;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Expression;
import org.dual.lang.syntax.IntLiteral;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.SyntaxPackage;
import org.dual.lang.testing.DualServices;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;

/** Validation sees a model as it is now, however it came to be. */
class ValidatingTest {
    private static final SyntaxPackage SYNTAX = SyntaxPackage.eINSTANCE;

    @Test
    void anIssueIsOnItsElement() {
        SourceFile file = parse("def a: Int = 1 + true\ndef b = missing\ndef c = <1");
        VALIDATION.assertError(file, SYNTAX.getBoolLiteral(), "E401", 17, 4);
        VALIDATION.assertError(file, SYNTAX.getReference(), "E201", "missing");
        assertEquals(
                List.of("E105"),
                VALIDATION.validate(file).stream()
                        .filter(Issue::isSyntaxError)
                        .map(Issue::getCode)
                        .toList());
    }

    @Test
    void anEditIsSeenAndSoIsItsUndoing() {
        SourceFile file = parse("def a: Int = 1\ndef b: Int = a");
        VALIDATION.assertNoIssues(file);
        DefDeclaration a = first(file, DefDeclaration.class);
        Expression one = a.getResult();
        a.setResult(MAKE.createBoolLiteral());
        VALIDATION.assertError(file, SYNTAX.getBoolLiteral(), "E401");
        a.setResult(one);
        VALIDATION.assertNoIssues(file);
        EcoreUtil.remove(a);
        assertEquals(List.of("E201"), codes(file));
    }

    @Test
    void anEditOfAnImportIsSeen() {
        SourceFile file = parse("import \"built.dual\"\ndef b: Int = a");
        assertEquals(List.of("E204"), codes(file));
        SourceFile built = EcoreUtil.copy(parse("def a: Int = 1"));
        file.eResource()
                .getResourceSet()
                .createResource(URI.createURI("built.dual"))
                .getContents()
                .add(built);
        VALIDATION.assertNoIssues(file);
        first(built, DefDeclaration.class).setResult(MAKE.createBoolLiteral());
        assertEquals(List.of("E204"), codes(file));
    }

    @Test
    void aCopyKnowsWhichWitnessItUses() {
        SourceFile file = parse(
                """
                iso unit : 1 * Int ~ Int
                def main: Int = unit_to(unit_from(5))
                """);
        SourceFile copy = copy(file);
        VALIDATION.assertNoIssues(copy);
        first(copy, IsoDeclaration.class).setName("one");
        assertEquals("iso one : 1 * Int ~ Int\n\ndef main: Int = one_to(one_from(5))\n", SERIALIZER.serialize(copy));
    }

    @Test
    void aModelInNoResourceIsCheckedToo() {
        SourceFile copy = EcoreUtil.copy(parse("def a: Int = 1"));
        assertEquals(List.of(), Diagnostician.INSTANCE.validate(copy).getChildren());
        first(copy, DefDeclaration.class).setResult(MAKE.createHole());
        assertEquals(1, Diagnostician.INSTANCE.validate(copy).getChildren().size());
    }

    @Test
    void aCapturedReferenceIsAnErrorAndHasNoText() {
        SourceFile file = parse("def f(x: Int, out k: Int) = let y = 2 in <x || k>");
        first(file, LetCommand.class).getVariable().setName("x");
        VALIDATION.assertError(file, SYNTAX.getReference(), "E801", "`x` here means another declaration");
        assertThrows(UnwritableModel.class, () -> SERIALIZER.serialize(file));
    }

    @Test
    void hidingABuiltInIsACaptureToo() {
        SourceFile file = parse("def f(x: Int): String = show(x)\ndef g(x: Int): String = \"\"");
        all(file, DefDeclaration.class).get(1).setName("show");
        assertEquals(List.of("E801"), codes(file));
    }

    @Test
    void whatTheGrammarCannotSayIsNamed() {
        SourceFile file = parse("def a: Int = 1");
        DefDeclaration a = first(file, DefDeclaration.class);
        a.setResult(operation(number(1), Operator.ADD, null));
        VALIDATION.assertError(file, SYNTAX.getOperation(), "E801", "without right", "`result` of DefDeclaration");
        a.setResult(number(1));
        for (String name : List.of("def", "A", "a: Int = 2 def b", "")) {
            a.setName(name);
            VALIDATION.assertError(file, SYNTAX.getDefDeclaration(), "E801", "name `" + name + "`");
        }
    }

    @Test
    void theScopeOfABuiltModelHasItsImports() {
        SourceFile file = copy(parse("def a: Int = 1"));
        file.getImports().add(MAKE.createImport());
        file.getImports().get(0).setPath("std:list");
        IScope scope = DualServices.get(IScopeProvider.class)
                .getScope(first(file, IntLiteral.class), SYNTAX.getReference_Target());
        assertEquals(
                SYNTAX.getDefDeclaration(),
                scope.getSingleElement(QualifiedName.create("range")).getEClass());
    }

    @Test
    void aDeepModelIsCheckedOnAnOrdinaryStack() {
        SourceFile file = parse("def main: Int = 0");
        Expression sum = number(0);
        for (int i = 0; i < 5_000; i++) {
            sum = operation(number(1), Operator.ADD, sum);
        }
        first(file, DefDeclaration.class).setResult(sum);
        VALIDATION.assertNoIssues(file);
        assertEquals(
                "result = 5000",
                Dual.checkModel(file).run(RunRequest.of("main"), line -> {}).text());
    }
}
