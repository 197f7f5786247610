package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.Style;
import org.dual.lang.ide.text.TextChange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualifiedNamesTest {
    private static final String SHAPES =
            "data Shape : + { Dot, Line(Int) }\n// Its size.\ndef size(s: Shape): Int = 0\n";
    private static final String HEAD = "import \"shapes.dual\" as s\n";
    private static final String USER = HEAD + "def f(size: s::Shape): Int = s::size(size) + s::size(s::Dot)";

    @TempDir
    Path folder;

    private Path shapes;

    @BeforeEach
    void writeTheImportedFile() throws IOException {
        shapes = Files.writeString(folder.resolve("shapes.dual"), SHAPES);
    }

    private Marked at(String marked) {
        return Marked.of(folder.resolve("user.dual"), marked);
    }

    private List<String> renamed(String marked, String name) throws Renaming.Refused {
        Marked at = at(marked);
        return Renaming.rename(at.snapshot(), at.offset(), name, List.of(shapes)).entrySet().stream()
                .map(file -> TextChange.apply(file.getKey().equals(shapes) ? SHAPES : at.text(), file.getValue()))
                .toList();
    }

    @Test
    void aNameIsRenamedBehindItsQualifier() throws Renaming.Refused {
        assertEquals(
                List.of(USER.replace("s::size", "s::area"), SHAPES.replace("def size", "def area")),
                renamed(USER.replace("+ s::size", "+ s::si$ze"), "area"));
    }

    @Test
    void aQualifierIsRenamedInItsFileAlone() throws Renaming.Refused {
        List<String> expected = List.of(USER.replace("s::", "shapes::").replace("as s", "as shapes"));
        assertEquals(expected, renamed(USER.replace("as s", "as $s"), "shapes"));
        assertEquals(expected, renamed(USER.replace("s::Dot", "$s::Dot"), "shapes"));
        assertThrows(Renaming.Refused.class, () -> renamed(USER.replace("as s", "as $s"), "a::b"));
        assertThrows(
                Renaming.Refused.class, () -> renamed(USER.replace("as s", "as $s") + "\ndef g: Int = ) s::size", "t"));
    }

    @Test
    void eachHalfLeadsToItsOwnDeclaration() {
        Marked name = at(USER.replace("s::Dot", "s::D$ot"));
        int dot = SHAPES.indexOf("Dot");
        assertEquals(
                new Place(shapes, dot, dot + 3),
                Navigation.declaration(name.snapshot(), name.offset())
                        .orElseThrow()
                        .target());
        Place alias = Navigation.declaration(name.snapshot(), USER.indexOf("s::Dot"))
                .orElseThrow()
                .target();
        assertEquals(new Place(name.file(), HEAD.length() - 2, HEAD.length() - 1), alias);
        assertEquals(
                new Place(shapes, 0, 0),
                Navigation.declaration(name.snapshot(), alias.start())
                        .orElseThrow()
                        .target());
    }

    @Test
    void eachHalfHasItsOwnHoverAndColour() {
        Snapshot snapshot = at(USER).snapshot();
        int use = USER.indexOf("s::size");
        assertEquals(HEAD.strip(), Hovers.at(snapshot, use).orElseThrow().plain());
        assertTrue(Hovers.at(snapshot, use + 4).orElseThrow().plain().endsWith("Its size."));
        List<Highlight> colours = Colouring.of(snapshot);
        assertTrue(
                colours.containsAll(List.of(
                        new Highlight(HEAD.indexOf("as"), HEAD.indexOf("as") + 2, Style.KEYWORD),
                        new Highlight(use, use + 3, Style.QUALIFIER),
                        new Highlight(use + 3, use + 7, Style.DEFINITION))),
                colours::toString);
    }

    private List<String> completed(String marked) {
        Marked at = at(marked);
        return Lists.map(
                Completion.at(at.file(), at.text(), Map.of(), at.offset()),
                proposal -> TextChange.apply(at.text(), List.of(proposal.change())));
    }

    @Test
    void completionWritesTheQualifier() {
        String start = HEAD + "def f: s::Shape = ";
        assertEquals(List.of(start + "s::Dot", start + "s::Line(?)"), completed(start + "s::$"));
        assertEquals(List.of(start + "s::Line(?)"), completed(start + "Lin$"));
        assertEquals(List.of(HEAD + "def f: Int = s::size(?)"), completed(HEAD + "def f: Int = s::si$"));
        assertEquals(
                "import \"shapes.dual\" as",
                completed("import \"shapes.dual\" a$").get(0));
    }

    @Test
    void anUnknownQualifierIsImported() {
        Marked at = at("def f: sh::Sha$pe = ?");
        assertEquals(
                "Add import \"shapes.dual\" as sh",
                QuickFixes.at(at.snapshot(), at.offset(), at.offset(), () -> List.of(shapes))
                        .get(0)
                        .title());
    }
}
