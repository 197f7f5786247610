package org.dual.lang.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.Nesting;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.parsing.SharedParser;

/**
 * The file with something put at the caret and the declaration around it finished, so that it parses and can be typed.
 *
 * @param offset where the filler stands in the repaired text
 */
record Repair(String text, int offset, Filler filler) {
    /** What is tried at the caret. The first that parses shows what kind of place it is. */
    enum Filler {
        EXPRESSION("?"),
        COMMAND("_(?)"),
        TYPE("Int"),
        DISCIPLINE("need"),
        BINDER("_"),
        /** For the name after {@code #}: a variable for what stands before it, which tells that one's type. */
        SUBJECT("it");

        private final String text;

        Filler(String text) {
            this.text = text;
        }
    }

    /** What a declaration may lack once its brackets are closed. */
    private static final Map<String, List<String>> ENDINGS = Map.of(
            "def", List.of("", " = <? || ?>", " = ?"),
            "law", List.of("", " = <? || ?>", " : <? || ?> = <? || ?>"),
            "iso", List.of("", " ~ 1", " : 1 ~ 1"),
            "type", List.of("", " = 1"),
            "data", List.of("", " {}", " : + {}"),
            "codata", List.of("", " {}", " : + {}"));

    /** Keeps the rest of the declaration if it can, since types flow from there too, and otherwise drops it. */
    static Optional<Repair> at(Caret caret, List<Filler> fillers) {
        if (caret.before().isEmpty()) {
            return Optional.empty();
        }
        String header = Header.of(caret.text());
        String rest = caret.text()
                .substring(caret.endOfArguments(), caret.declaration().end());
        return Stream.of(rest.stripTrailing(), "")
                .distinct()
                .flatMap(kept -> fillers.stream().flatMap(filler -> attempt(caret, header, filler, kept).stream()))
                .findFirst();
    }

    private static Optional<Repair> attempt(Caret caret, String header, Filler filler, String rest) {
        String text = caret.text();
        int from =
                filler == Filler.SUBJECT ? caret.startOfSubject() : caret.word().start();
        String start = text.substring(caret.declaration().start(), from) + " ";
        String after = " ";
        if (filler == Filler.SUBJECT) {
            start += "(let ";
            after = " = " + text.substring(from, Lists.last(caret.before()).start()) + " in ?) ";
        }
        String open = start + filler.text + after + rest;
        List<TextChange> closers = closers(open);
        int length = start.length();
        int offset = length
                + closers.stream()
                        .filter(closer -> closer.start() < length)
                        .mapToInt(closer -> closer.text().length())
                        .sum();
        String closed = TextChange.apply(open, closers) + "\n";
        return endings(caret.before()).stream()
                .map(ending -> closed + ending + "\n")
                .filter(declaration -> SharedParser.accepts(header + declaration))
                .findFirst()
                .map(declaration -> new Repair(
                        TextChange.apply(text, List.of(TextChange.replace(caret.declaration(), declaration))),
                        caret.declaration().start() + offset,
                        filler));
    }

    private static List<String> endings(List<Lexeme> before) {
        boolean inBody = before.get(0).is("def") && before.stream().anyMatch(lexeme -> lexeme.is("="));
        return inBody ? List.of("") : ENDINGS.getOrDefault(before.get(0).text(), List.of());
    }

    private static List<TextChange> closers(String declaration) {
        List<TextChange> closers = new ArrayList<>();
        AtomicReference<Lexeme> last = new AtomicReference<>();
        Nesting nesting = new Nesting(open ->
                closers.add(TextChange.insert(last.get().end(), open.construct().remainder())));
        for (Lexeme lexeme : Lexemes.withoutComments(declaration)) {
            nesting.accept(lexeme);
            last.set(lexeme);
        }
        nesting.abandonAll();
        return closers;
    }
}
