package org.dual.lang.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextServicesTest {
    private static List<String> coloured(String text, Style style) {
        return LexicalColouring.of(text).stream()
                .filter(found -> found.style() == style)
                .map(found -> text.substring(found.start(), found.end()))
                .toList();
    }

    @Test
    void coloursProducersAndConsumersInBothSpellings() {
        String text = "⟨μa. c ‖ µ̃x. d⟩ <cocase {} || mu~ y. <mu b. e || case {}>> mutable inl(fst)";
        assertEquals(List.of("μ", "cocase", "mu"), coloured(text, Style.PRODUCER));
        assertEquals(List.of("µ̃", "mu~", "case"), coloured(text, Style.CONSUMER));
        assertEquals(List.of("inl"), coloured(text, Style.CONSTRUCTOR));
        assertEquals(List.of("fst"), coloured(text, Style.DESTRUCTOR));
    }

    @Test
    void openStringsEndWithTheLineAndOpenCommentsWithTheText() {
        String text = "\"a\\\" // b\r\ndef /* c\n\"d\"";
        assertEquals(List.of("\"a\\\" // b"), coloured(text, Style.STRING));
        assertEquals(List.of("/* c\n\"d\""), coloured(text, Style.COMMENT));
    }

    @Test
    void pairsTheAnglesOfACutButNotComparisons() {
        String text = "def f = <a < b || mu~ x. if x > \")>\" then g(x) else <x |+| k>>";
        assertEquals(OptionalInt.of(text.length() - 1), Brackets.partner(text, text.indexOf('<')));
        assertEquals(OptionalInt.of(text.lastIndexOf('<')), Brackets.partner(text, text.length() - 2));
        assertEquals(OptionalInt.empty(), Brackets.partner(text, text.indexOf("< b")));
        assertEquals(OptionalInt.empty(), Brackets.partner(text, text.indexOf(')')));
    }

    @Test
    void anUnfinishedCutDoesNotHideTheBracesAroundIt() {
        String text = "case { A => <x ||, B => f( }";
        assertEquals(OptionalInt.of(text.indexOf('{')), Brackets.partner(text, text.indexOf('}')));
    }

    @Test
    void foldsImportsCommentsDeclarationsAndBraces() {
        String text =
                """
                import "a"
                import "b"
                // one
                // two
                def f =
                  <x || case {
                    A => g
                  }>

                def g = f // three
                // four
                """;
        Source source = new Source("", text);
        assertEquals(
                List.of("IMPORTS 1-2", "COMMENT 3-4", "CODE 5-8", "CODE 6-8"),
                Lists.map(
                        Folding.of(text),
                        fold -> fold.sort() + " " + source.line(fold.start()) + "-" + source.line(fold.end())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "def f =$ # 2",
                "def f = <x || k>$ # 0",
                "def f = print(s);$ # 2",
                "def f =\\n  <x || case {$ # 4",
                "def f =\\n  <x || case {$}> # 2",
                "def f =\\n  <x || case {\\n    A =>$ # 6",
                "def f =\\n  <x || case {\\n    A =>\\n      g,$ # 4",
                "def f =\\n  let x =\\n    1 in$ # 2",
                "def f =\\n  if a then\\n    g$ # 2",
                "def f =\\n  if a then\\n    g$else # 2",
                "def f =\\n  <x || case { // {$ # 4",
                "def f = g($def h # 0",
                "pragma functional need$ # 0",
                "import \"a.dual\" coneed$ # 0",
                "pragma functional need\\ndef f =$ # 2",
                "data T : + {$ # 2"
            })
    void indents(String marked, int width) {
        String text = marked.replace("\\n", "\r\n");
        assertEquals(" ".repeat(width), Indentation.of(text.replace("$", ""), text.indexOf('$')));
    }

    @Test
    void togglingCommentsTwiceRestoresTheText() {
        String text = "a\r\n  b\r\n\r\n    c\r\nd";
        String commented = TextChange.apply(text, LineComments.toggle(text, 4, text.indexOf('d')));
        assertEquals("a\r\n  // b\r\n\r\n  //   c\r\nd", commented);
        assertEquals(text, TextChange.apply(commented, LineComments.toggle(commented, 4, commented.indexOf('d'))));
    }

    @Test
    void onlyCommentsDirectlyAboveDocument() {
        assertEquals(Optional.of("One.\nTwo."), documentation("// Apart.\n\n// One.\n// Two.\ndef"));
        assertEquals(Optional.of("One.\nTwo."), documentation("/**\r\n * One.\r\n * Two.\r\n */\r\ndef"));
        assertEquals(Optional.empty(), documentation("// Apart.\n\ndef"));
        assertEquals(Optional.empty(), documentation("f // Trailing.\ndef"));
        assertEquals(Optional.empty(), documentation("/* Plain. */\ndef"));
    }

    private static Optional<String> documentation(String text) {
        return Optional.ofNullable(CommentRuns.documentation(text).get(text.lastIndexOf("def")));
    }
}
