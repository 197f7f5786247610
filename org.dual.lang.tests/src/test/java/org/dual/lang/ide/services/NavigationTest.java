package org.dual.lang.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String show(Place place) {
        Span span = new Span(
                new Source(place.file().getFileName().toString(), Programs.read(place.file())),
                place.start(),
                place.end());
        return span + " " + span.text();
    }

    private String declaration(String marked) throws IOException {
        Marked at = Marked.of(folder.resolve("main.dual"), marked);
        write("main.dual", at.text());
        return Navigation.declaration(at.snapshot(), at.offset())
                .map(link -> show(link.target()))
                .orElse("nowhere");
    }

    @Test
    void leadsToTheInnermostBinder() throws IOException {
        assertEquals("main.dual:1:33 x", declaration("def f(x: Int, out k: Int) = let x = 1 in <x$ || k>"));
        assertEquals("main.dual:1:7 x", declaration("def f(x: Int, out k: Int) = let x = $x in <x || k>"));
        assertEquals("nowhere", declaration("def f = $g"));
    }

    @Test
    void leadsIntoImportedFiles() throws IOException {
        write("shapes.dual", "data Shape : + { Dot }\r\niso same : Int ~ Int");
        assertEquals("shapes.dual:1:18 Dot", declaration("import \"shapes.dual\"\ndef f: Shape = D$ot"));
        assertEquals("shapes.dual:2:5 same", declaration("import \"shapes.dual\"\ndef f: Int = same_$to(1)"));
        assertEquals("shapes.dual:1:1 ", declaration("import \"sha$pes.dual\""));
    }

    @Test
    void findsUsesInImportersButNotNamesakes() throws IOException {
        Marked at = Marked.of(folder.resolve("a.dual"), "def $one: Int = 1\ndef two: Int = one + one");
        List<Path> files = List.of(
                write("a.dual", at.text()),
                write("b.dual", "import \"a.dual\"\ndef f(out k: Int) = one(k)\ndef g(one: Int): Int = one"),
                write("c.dual", "import \"a.dual\"\ndef one: Int = one"),
                folder.resolve("deleted.dual"));
        assertEquals(
                List.of("a.dual:1:5 one", "a.dual:2:16 one", "a.dual:2:22 one", "b.dual:2:21 one"),
                Lists.map(References.find(at.snapshot(), at.offset(), files, true), NavigationTest::show));
        assertEquals(
                3, References.find(at.snapshot(), at.offset(), files, false).size());
        assertEquals(3, References.inFile(at.snapshot(), at.offset()).size());
    }
}
