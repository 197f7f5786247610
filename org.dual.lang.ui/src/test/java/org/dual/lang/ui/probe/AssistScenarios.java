package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dual.lang.ui.builder.Problems;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** Hover, completion and quick fixes. */
class AssistScenarios extends Scenarios {
    private static final String COLOUR = "data Colour : + { Red, Green }\n";

    @Test
    void hoverGivesTypeSideAndDisciplineAndTheEncodingOfAType() throws Exception {
        Editing editing = edit("a.dual", COLOUR + "def pick(out ret: Colour) = <Red || ret>\n");
        String name = editing.hoverOver("ret>");
        List.of("Colour", "consumer", "+").forEach(part -> assertContains(part, name));
        assertContains("FromPos", editing.hoverOver("Colour)"));
    }

    @Test
    void hoverExplainsAProblem() throws Exception {
        assertContains(
                "error[E407]",
                edit("a.dual", "def main(out k: Int) = <? || k>\n").hoverOver("?"));
    }

    @Test
    void completionOffersWhatFitsTheSideAndType() throws Exception {
        Editing editing = edit("a.dual", "def f(number: Int, word: String, out ret: Int) = < || ret>\n");
        List<String> offered = editing.caretAfter("= <").pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "^number");
        assertTrue(
                offered.stream().noneMatch(line -> line.startsWith("word") || line.startsWith("ret")),
                offered::toString);
        editing.awaitText("<number || ret>");
    }

    @Test
    void completionWritesAWholeCase() throws Exception {
        Editing editing = edit("a.dual", COLOUR + "def f(c: Colour, out ret: Int) = <c || >\n");
        editing.caretAfter("|| ").pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "case");
        editing.awaitText("Red =>");
        editing.awaitText("Green =>");
    }

    @Test
    void completionWritesThePapersSymbols() throws Exception {
        Editing editing = edit("a.dual", "type Pair = Int \\otim Int\n");
        editing.caretAfter("\\otim").pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "otimes");
        editing.awaitText("Int ⊗ Int");
    }

    @Test
    void completionOpensByItselfInAnImportAndAfterAQualifier() throws Exception {
        Editing editing = edit("a.dual", "import  as list\ntype T = list: Int\n");
        editing.caretAfter("import ").type("\"");
        editing.pick("^std:list");
        editing.caretAfter("= list:").type(":");
        editing.pick("List");
        editing.awaitText("import \"std:list\" as list\ntype T = list::List");
    }

    @Test
    void aQuickFixAddsTheMissingBranches() throws Exception {
        Editing editing = edit("a.dual", COLOUR + "def f(c: Colour, out k: Int) = <c || case { Red => <1 || k> }>\n");
        editing.caretAt("def f").pick(ISourceViewer.QUICK_ASSIST, "missing");
        editing.awaitText("Green =>");
        editing.awaitText("Green => <? || k>");
        Ui.awaitEquals("a.dual ?", Editing::activeSelection);
        editing.awaitProblems("E407 ?");
        assertContains("`Int`", editing.hoverOver("?"));
    }

    @Test
    void aQuickFixInsertsTheShift() throws Exception {
        Editing editing = edit("a.dual", "type Wrong = Int + Top\n");
        editing.caretAt("Top").pick(ISourceViewer.QUICK_ASSIST, "ToPos");
        editing.awaitText("ToPos Top");
        editing.awaitProblems();
    }

    @Test
    void aQuickAssistWritesOutAnAnnotation() throws Exception {
        Editing editing = edit("a.dual", "def main(out k: Int) = let x = 1 in <x || k>\n");
        editing.caretAt("x =").pick(ISourceViewer.QUICK_ASSIST, "Int");
        Ui.awaitValue("the annotation", editing::text, text -> text.matches("(?s).*let x ?: Int = 1.*"));
    }

    @Test
    void theProblemsViewCorrectsASpelling() throws Exception {
        Editing editing = edit("a.dual", COLOUR + "def f(out k: Colour) = <Gren || k>\n");
        // The build replaces the editor's markers with its own.
        awaitBuild();
        editing.awaitProblems("E201 Gren");
        Ui.run(() -> {
            IMarker marker = editing.file.findMarkers(Problems.MARKER, false, IResource.DEPTH_ZERO)[0];
            assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
            IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
        });
        editing.awaitText("<Green || k>");
    }
}
