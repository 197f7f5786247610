package org.dual.lang.saving;

import static org.dual.lang.saving.Models.MAKE;
import static org.dual.lang.saving.Models.SERIALIZER;
import static org.dual.lang.saving.Models.all;
import static org.dual.lang.saving.Models.first;
import static org.dual.lang.saving.Models.number;
import static org.dual.lang.saving.Models.operation;
import static org.dual.lang.saving.Models.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Consumer;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.InfixType;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.Operator;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.util.ReplaceRegion;
import org.junit.jupiter.api.Test;

/** An edit changes its own text and no other. */
class EditingTest {
    private static final String FILE =
            """
            // What the file is for.

            // About a.
            def a : Int = 1 // one
            /* About b. */
            def b : Int = 2 // two

            // A section.

            def c : Int = 3
            // The end.
            """;

    private static String edited(String text, Consumer<SourceFile> edit) {
        SourceFile file = parse(text);
        edit.accept(file);
        return SERIALIZER.serialize(file);
    }

    private static DefDeclaration definition(SourceFile file, String name) {
        DefDeclaration copy = EcoreUtil.copy(first(file, DefDeclaration.class));
        copy.setName(name);
        return copy;
    }

    private static XtorDeclaration xtor(String name) {
        XtorDeclaration xtor = MAKE.createXtorDeclaration();
        xtor.setName(name);
        return xtor;
    }

    @Test
    void aNewNameReachesItsUsesAndKeepsEverySpelling() {
        String text = "def  f( x :((Int)), /* c */ out k:Int , )=\r\n\t⟨μ~ j.⟨x‖j⟩ ‖ k⟩ // x\r\n";
        assertEquals(
                text.replace("( x", "( long").replace("⟨x", "⟨long"),
                edited(text, file -> first(file, Variable.class).setName("long")));
    }

    @Test
    void aNewOperatorBringsTheParenthesesThatItNeeds() {
        assertEquals("def a: Int = (1  +  2)  *  3", edited("def a: Int = 1  +  2  +  3", file -> first(
                        file, Operation.class)
                .setOperator(Operator.MUL)));
        assertEquals(
                "type T = (Int  →  Int)  *  Int",
                edited("type T = Int  *  Int", file -> first(file, InfixType.class)
                                .setLeft(EcoreUtil.copy(first(parse("type U = Int -> Int"), InfixType.class))))
                        .replace("Int -> Int", "Int  →  Int"));
    }

    @Test
    void aNewChildTakesThePlaceOfTheOld() {
        assertEquals(
                "def a: Int = /* l */ 2  *  (4 - 5) /* r */\n",
                edited("def a: Int = /* l */ 2  *  3 /* r */\n", file -> first(file, Operation.class)
                        .setRight(operation(number(4), Operator.SUB, number(5)))));
        assertEquals("def a: Int = mu k. let x = 1 in a(k)", edited("def a: Int = mu k. let x = 1 in<x||k>", file -> {
            CallCommand call = MAKE.createCallCommand();
            call.setCall(MAKE.createReference());
            call.getCall().setTarget(first(file, DefDeclaration.class));
            call.getCall().getArguments().add(first(file, CutCommand.class).getConsumer());
            first(file, LetCommand.class).setBody(call);
        }));
    }

    @Test
    void aRemovedDeclarationTakesOnlyItsOwnComments() {
        assertEquals(
                FILE.replace("// About a.\ndef a : Int = 1 // one\n", ""),
                edited(FILE, file -> file.getDeclarations().remove(0)));
        assertEquals(
                FILE.replace("/* About b. */\ndef b : Int = 2 // two\n", ""),
                edited(FILE, file -> file.getDeclarations().remove(1)));
    }

    @Test
    void aMovedDeclarationTakesItsCommentsAlong() {
        String a = "// About a.\ndef a : Int = 1 // one\n";
        String moved = edited(FILE, file -> file.getDeclarations().move(2, 0));
        assertEquals(FILE.replace(a, "") + a, moved);
    }

    @Test
    void aDeclarationFromAnotherFileKeepsItsText() {
        Declaration other = parse("def d  =  /* loops */ d").getDeclarations().get(0);
        assertEquals("def a = a\n\ndef d  =  /* loops */ d\n", edited("def a = a\n", file -> file.getDeclarations()
                .add(other)));
    }

    @Test
    void newDeclarationsAndImportsGetLinesOfTheirOwn() {
        assertEquals(FILE.replace("// one\n", "// one\n\ndef n: Int = 1\n"), edited(FILE, file -> file.getDeclarations()
                .add(1, definition(file, "n"))));
        assertEquals(
                "import \"std:list\"\r\nimport \"std:map\"\r\n\r\ndef a = a",
                edited("import \"std:list\"\r\n\r\ndef a = a", file -> {
                    file.getImports().add(MAKE.createImport());
                    file.getImports().get(1).setPath("std:map");
                }));
    }

    @Test
    void aListGrowsAndShrinksInItsOwnStyle() {
        String lines = "data T : + {\n    A, // a\n    B // b\n}\n";
        Consumer<SourceFile> add =
                file -> first(file, DataDeclaration.class).getXtors().add(xtor("C"));
        assertEquals("data T : + {\n    A, // a\n    B, // b\n    C\n}\n", edited(lines, add));
        assertEquals("data T : + { A ,B, C, }", edited("data T : + { A ,B, }", add));
        assertEquals("data T : + { C }", edited("data T : + {}", add));
        assertEquals(
                "data T : + {\n    A // a\n}\n",
                edited(
                        lines,
                        file -> EcoreUtil.remove(
                                all(file, XtorDeclaration.class).get(1))));
        assertEquals(
                "data T : + {\n    B // b\n}\n",
                edited(lines, file -> EcoreUtil.remove(first(file, XtorDeclaration.class))));
    }

    @Test
    void anUnknownNameStaysAsItWasWritten() {
        assertEquals("def b: Int = missing  + 1", edited("def a: Int = missing  + 1", file -> first(
                        file, DefDeclaration.class)
                .setName("b")));
    }

    @Test
    void aPartOfAModelSerializesAlone() {
        SourceFile file = parse("def a: Int = 1  +  2 * 3");
        Operation sum = first(file, Operation.class);
        sum.setLeft(number(7));
        assertEquals("7  +  2 * 3", SERIALIZER.serialize(sum));
        assertEquals(
                "7 + 2 * 3",
                SERIALIZER.serialize(sum, SaveOptions.newBuilder().format().getOptions()));
        ReplaceRegion region = SERIALIZER.serializeReplacement(sum, SaveOptions.defaultOptions());
        assertEquals(List.of(13, 11, "7  +  2 * 3"), List.of(region.getOffset(), region.getLength(), region.getText()));
        assertEquals(
                "(1 + 2) * 3",
                SERIALIZER.serialize(
                        operation(operation(number(1), Operator.ADD, number(2)), Operator.MUL, number(3))));
    }
}
