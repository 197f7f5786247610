package org.dual.lang.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.DualStandaloneSetup;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.testing.Programs;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;

/** Every place that knows keywords is held to the grammar. */
class KeywordsTest {
    /** Words only where the grammar shows them, since the first release has them as names. */
    private static final Set<String> SOFT = Set.of("as", "functional", "name", "primitive", "value");

    private static final Set<String> WORDS = GrammarUtil.getAllKeywords(new DualStandaloneSetup()
                    .createInjectorAndDoEMFRegistration()
                    .getInstance(IGrammarAccess.class)
                    .getGrammar())
            .stream()
            .filter(keyword -> keyword.matches("[A-Za-z]{2,}~?"))
            .collect(Collectors.toSet());

    @Test
    void theLexerAndTheEditorsReserveTheGrammarsWords() {
        assertEquals(Sets.difference(WORDS, SOFT), Keywords.ALL);
        Stream.of(Keywords.TOP_LEVEL, Keywords.DISCIPLINES, Keywords.TYPE_FORMERS, Keywords.CORE_XTORS.keySet())
                .forEach(role -> assertTrue(WORDS.containsAll(role), role::toString));
    }

    @Test
    void thePrintersAvoidThem() {
        Keywords.ALL.stream().filter(word -> word.matches("[a-z]+")).forEach(word -> {
            Name bound = new Name(word, Side.PRODUCER, Primitive.INT.applied());
            String printed = Printer.pattern(new org.dual.lang.calculus.Pattern.Bind(bound));
            assertFalse(Keywords.ALL.contains(printed), printed);
        });
    }

    @Test
    void theTextMateGrammarHasThemAndNoOthers() {
        String grammar = Programs.read(Programs.ROOT.resolve("editors/vscode/syntaxes/dual.tmLanguage.json"));
        Set<String> coloured = java.util.regex.Pattern.compile("\"(?:match|begin|end)\": \"((?:[^\"\\\\]|\\\\.)*+)\"")
                .matcher(grammar)
                .results()
                .map(rule -> rule.group(1).replaceAll("\\\\\\\\[px]\\{\\w+}|\\\\\\\\\\w|\\[[^]]*]", " "))
                .flatMap(rule -> java.util.regex.Pattern.compile("[A-Za-z]{2,}~?")
                        .matcher(rule)
                        .results())
                .map(java.util.regex.MatchResult::group)
                .collect(Collectors.toSet());
        assertEquals(WORDS, coloured);
    }
}
