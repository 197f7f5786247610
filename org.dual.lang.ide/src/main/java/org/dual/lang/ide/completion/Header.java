package org.dual.lang.ide.completion;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.ide.text.Keywords;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.parsing.SharedParser;
import org.dual.lang.source.FileText;

/** What may be written in a file's pragmas and imports, and between its declarations. */
final class Header {
    /** Of all languages. A file is offered those that its own can parse. */
    private static final List<Offer> TEMPLATES = List.of(
            Offer.template("a data type", "data «Name» : «+» { «Constructor» }"),
            Offer.template("a data type", "data «Name» { «Constructor» }"),
            Offer.template("a codata type", "codata «Name» : «-» { «Destructor»(out «Int») }"),
            Offer.template("a codata type", "codata «Name» { «Destructor»(out «Int») }"),
            Offer.template("an abbreviation", "type «Name» = «Int»"),
            Offer.template("a function", "def «f»(«x») = ?"),
            Offer.template("a function with its types", "def «f»(«x»: «Int»): «Int» = ?"),
            Offer.template("a command", "def «f»(«x»: «Int», out «k»: «Int») =\n  " + Offer.COMMAND),
            Offer.template("the entry", "def main = ?"),
            Offer.template("the entry", "def main(out k: «Int») =\n  <? || k>"),
            Offer.template(
                    "a claim that two commands are equal",
                    "law «same»(out «k»: «Int») : " + Offer.COMMAND + " = " + Offer.COMMAND),
            Offer.template("a claim that two types are isomorphic", "iso «alike»[«A» : +] : «A» ~ «A»"));

    private Header() {}

    /** The pragmas that a text starts with, which tell its language, on a line of their own. */
    static String of(String text) {
        StringBuilder pragmas = new StringBuilder();
        List<Lexeme> lexemes = Lexemes.withoutComments(text);
        for (int i = 0;
                i + 1 < lexemes.size()
                        && lexemes.get(i).is("pragma")
                        && !lexemes.get(i + 1).topLevel();
                i += 2) {
            pragmas.append("pragma ").append(lexemes.get(i + 1).text()).append('\n');
        }
        return pragmas.toString();
    }

    static FrontEnd languageOf(Path file, String text) {
        return FrontEnd.of(new Workspace().parse(file, FileText.of(of(text))));
    }

    /** What may follow a pragma's name or an import's path on its line. */
    static List<Offer> continuations(Caret caret) {
        List<Lexeme> before = caret.before();
        if (before.size() < 2
                || Lines.start(caret.text(), caret.offset())
                        > Lists.last(before).end()) {
            return List.of();
        }
        String written =
                caret.text().substring(before.get(0).start(), Lists.last(before).end()) + " ";
        return before.get(0).is("pragma") || before.get(0).is("import")
                ? Offer.keywords(Lists.append(List.copyOf(Keywords.DISCIPLINES), "as")).stream()
                        .filter(word -> SharedParser.accepts(
                                written + word.label() + (word.label().equals("as") ? " q" : "")))
                        .toList()
                : List.of();
    }

    /** The keywords that begin a part of the file, and whole declarations. */
    static List<Offer> declarations(Path file, Caret caret) {
        String header = of(caret.text());
        FrontEnd language = languageOf(file, header);
        Stream<Offer> templates = TEMPLATES.stream()
                .filter(template -> Proposal.matches(template.label(), caret.prefix()))
                .filter(template -> isWritable(template.documentation().orElseThrow(), header, language));
        return Stream.concat(
                        Offer.keywords(Keywords.TOP_LEVEL).stream().filter(word -> language.allows(word.label())),
                        templates)
                .toList();
    }

    private static boolean isWritable(String declaration, String header, FrontEnd language) {
        return SharedParser.accepts(header + declaration)
                && Lexemes.of(declaration).stream()
                        .filter(Lexeme::topLevel)
                        .allMatch(keyword -> language.allows(keyword.text()))
                && (language.allows("type") || !declaration.contains(":"));
    }
}
