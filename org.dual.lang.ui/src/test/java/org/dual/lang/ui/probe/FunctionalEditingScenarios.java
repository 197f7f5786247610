package org.dual.lang.ui.probe;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.source.ISourceViewer;
import org.junit.jupiter.api.Test;

/** The editor on functional files, which speaks in their terms. */
class FunctionalEditingScenarios extends Scenarios {
    private static final String PROGRAM =
            """
            pragma functional need

            data Shape { Dot, Line(Int) }

            def extent(shape) = case shape { Dot => 0, Line(size) => size }

            def grown(shape, step: value) = Line(extent(shape) + step)
            """;

    /** The hints inside lines, from the top. For the UI thread. */
    private static String hints(Editing editing) {
        return editing.minings().stream()
                .filter(LineContentCodeMining.class::isInstance)
                .sorted(Comparator.comparingInt(hint -> hint.getPosition().offset))
                .map(ICodeMining::getLabel)
                .collect(Collectors.joining("|"));
    }

    @Test
    void aMismatchIsMarkedAtItsExpressionAndTheMendedFileIsBuilt() throws Exception {
        Editing editing = edit("a.dual", PROGRAM + "def main = extent(42)\n");
        editing.awaitProblems("E401 42");
        assertContains("Shape", editing.hoverOver("42"));
        editing.select("42").type("Dot");
        editing.awaitProblems();
        editing.save();
        Ui.await("core D", project.getFile("src-gen/a.dual")::exists);
    }

    @Test
    void hoverGivesTheInferredTypeAndThePlacesStrategy() throws Exception {
        Editing editing = edit("a.dual", PROGRAM);
        String lazy = editing.hoverOver("shape {");
        List.of("Shape", "need").forEach(part -> assertContains(part, lazy));
        assertFalse(lazy.contains("FromPos") || lazy.contains("producer"), lazy);
        String strict = editing.hoverOver("step)");
        List.of("Int", "value").forEach(part -> assertContains(part, strict));
    }

    @Test
    void signaturesAreHintedUntilAFixWritesThemOut() throws Exception {
        Editing editing = edit("a.dual", "pragma functional value\n\ndef next(n) = n + 1\n");
        Ui.awaitEquals(": Int|: Int", () -> hints(editing));
        editing.caretAt("next").pick(ISourceViewer.QUICK_ASSIST, "Write out the signature");
        editing.awaitText("def next(n: Int): Int = n + 1");
        Ui.awaitEquals("", () -> hints(editing));
    }

    @Test
    void completionOffersNamesWithTheirTypesAndNothingOfTheCalculus() throws Exception {
        Editing editing = edit("a.dual", PROGRAM + "def main = 1 + \n");
        List<String> offered = editing.caretAfter("1 + ").pick(ISourceViewer.CONTENTASSIST_PROPOSALS, "^extent.*Shape");
        assertTrue(
                offered.stream().noneMatch(line -> line.matches("(mu|delay|wrap)\\b.*|.*FromPos.*")),
                offered::toString);
        editing.awaitText("1 + extent(");
    }

    @Test
    void fixesAddTheMissingBranchesAndTheImportOfTheBase() throws Exception {
        Editing editing =
                edit("a.dual", PROGRAM + "def isDot(s) = case s { Dot => true }\ndef few(xs) = takeWhile(isDot, xs)\n");
        editing.caretAt("takeWhile").pick(ISourceViewer.QUICK_ASSIST, "std:base");
        editing.awaitText("import \"std:base\"");
        editing.caretAt("case s ").pick(ISourceViewer.QUICK_ASSIST, "missing");
        Ui.awaitValue("the branch", editing::text, text -> text.matches("(?s).*Dot => true,\\s+Line\\(\\w+\\) => .*"));
    }

    @Test
    void aDefinitionIsRenamedInAStrictFileAndInSystemCd() throws Exception {
        IFile strict = write("b.dual", "pragma functional value\nimport \"a.dual\"\ndef main = extent(Dot)\n");
        IFile calculus = write("c.dual", "import \"a.dual\"\ndef main: Int = extent(delay[need](Dot))\n");
        Editing editing = edit("a.dual", PROGRAM);
        editing.rename("extent", "width\r");
        editing.awaitText("Line(width(shape) + step)");
        Ui.await(
                "the importers",
                () -> read(strict).contains("width(Dot)") && read(calculus).contains("width(delay"));
    }

    @Test
    void formatLaysItOut() throws Exception {
        Editing editing = edit("a.dual", "pragma functional\n\ndef  twice(f,x:need)=f( f(x) )\n");
        editing.caretAt("def").command("format");
        Ui.awaitEquals("pragma functional\n\ndef twice(f, x: need) = f(f(x))\n", editing::text);
    }
}
