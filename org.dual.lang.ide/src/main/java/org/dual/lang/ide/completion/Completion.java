package org.dual.lang.ide.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.ide.completion.Repair.Filler;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.Nesting;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Pragmas;

/** Proposes what may be written at the caret. */
public final class Completion {

    private Completion() {}

    /** The proposals that match what has been typed of the current word, best first. */
    public static List<Proposal> at(Path file, String text, Map<Path, String> unsaved, int offset) {
        return DeepStack.call(() -> at(file, Caret.in(text, offset), unsaved));
    }

    /** Whether what was just typed calls for proposals: {@code \}, {@code #}, {@code ::}, or a part of an import's path. */
    public static boolean opensByItself(String text, int offset) {
        String line = text.substring(Lines.start(text, offset), offset);
        return Stream.of("\\", "#", Names.QUALIFIER).anyMatch(line::endsWith)
                || line.matches("\\s*import\\s*\"([^\"]*/)?");
    }

    private static List<Proposal> at(Path file, Caret caret, Map<Path, String> unsaved) {
        String text = caret.text();
        Optional<Lexeme> string = caret.inside().filter(lexeme -> lexeme.sort() == Lexeme.Sort.STRING);
        if (string.isPresent()) {
            Extent path = new Extent(string.get().start() + 1, caret.offset());
            boolean imported =
                    caret.before().size() == 2 && caret.before().get(0).is("import");
            return imported
                    ? matching(SpellingOffers.imports(file, path.in(text)), path.in(text), path, text)
                    : List.of();
        }
        Optional<Extent> symbol = SpellingOffers.symbolName(text, caret.offset());
        if (symbol.isPresent()) {
            return beginsLambda(file, symbol.get(), text)
                    ? List.of()
                    : matching(
                            SpellingOffers.symbols("\\", Header.languageOf(file, text)),
                            symbol.get().in(text),
                            symbol.get(),
                            text);
        }
        if (caret.inside().isPresent()) {
            return List.of();
        }
        List<Offer> offers = new ArrayList<>(offers(file, caret, unsaved));
        FrontEnd language = Header.languageOf(file, text);
        if (!caret.prefix().isEmpty() && !caret.follows("#") && language.allows("<")) {
            offers.addAll(SpellingOffers.symbols("", language));
        }
        return matching(offers, caret.prefix(), caret.replaced(), text);
    }

    /** Where a language has no commands, a backslash in the place of an operand is far more often a lambda's. */
    private static boolean beginsLambda(Path file, Extent backslashed, String text) {
        return !Header.languageOf(file, text).allows("<")
                && !backslashed.in(text).startsWith("\\lam")
                && !Caret.in(text.substring(0, backslashed.start()) + " ", backslashed.start() + 1)
                        .nesting()
                        .isAfterOperand();
    }

    private static List<Offer> offers(Path file, Caret caret, Map<Path, String> unsaved) {
        if (caret.follows("pragma")) {
            return Offer.keywords(Pragmas.NAMES);
        }
        if (caret.follows("as") || caret.follows("def")) {
            return List.of();
        }
        if (caret.follows("#")) {
            return caret.before().size() < 3
                    ? List.of()
                    : atSite(file, caret, unsaved, List.of(Filler.SUBJECT)).orElse(List.of());
        }
        Nesting nesting = caret.nesting();
        boolean inHeader = caret.before().isEmpty()
                || caret.before().get(0).is("pragma")
                || caret.before().get(0).is("import");
        if (inHeader || nesting.isAfterOperand()) {
            List<Offer> offers = new ArrayList<>(Header.continuations(caret));
            offers.addAll(nesting.innermost()
                    .map(Completion::continuations)
                    .orElseGet(() -> Header.declarations(file, caret)));
            // Only in a type can one operand follow another.
            atSite(file, caret, unsaved, List.of(Filler.TYPE)).ifPresent(offers::addAll);
            return offers;
        }
        return atSite(
                        file,
                        caret,
                        unsaved,
                        List.of(Filler.EXPRESSION, Filler.COMMAND, Filler.BINDER, Filler.TYPE, Filler.DISCIPLINE))
                .orElseGet(() -> namesWritten(caret));
    }

    private static Optional<List<Offer>> atSite(
            Path file, Caret caret, Map<Path, String> unsaved, List<Filler> fillers) {
        return Repair.at(caret, fillers).map(repair -> Site.offers(file, repair, unsaved, caret));
    }

    private static List<Offer> continuations(Nesting.Open open) {
        return Offer.keywords(
                switch (open.construct()) {
                    case LET_VALUE -> List.of("in");
                    case CONDITION -> List.of("then");
                    case THEN_BRANCH -> List.of("else");
                    case PATTERN -> List.of("if");
                    default -> List.of();
                });
    }

    /** The last resort, when the declaration has an error before the caret. Its own names come first. */
    private static List<Offer> namesWritten(Caret caret) {
        return Stream.concat(caret.before().stream(), Lexemes.of(caret.text()).stream())
                .filter(lexeme ->
                        lexeme.isName() && lexeme.start() != caret.word().start())
                .map(name -> Offer.word(name.text(), "", Category.SYMBOL))
                .toList();
    }

    /** Case is ignored, but exact matches come first. */
    private static List<Proposal> matching(List<Offer> offers, String prefix, Extent replaced, String text) {
        return offers.stream()
                .filter(offer -> Proposal.matches(offer.label(), prefix))
                .distinct()
                .sorted(Comparator.comparing(offer -> !offer.label().startsWith(prefix)))
                .map(offer -> offer.replacing(replaced, text))
                .toList();
    }
}
