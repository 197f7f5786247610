package org.dual.lang.ide.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.ide.text.Brackets;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.Lexemes;
import org.dual.lang.ide.text.Lines;
import org.dual.lang.ide.text.Nesting;
import org.dual.lang.scoping.Names;

/**
 * The caret and the text around it.
 *
 * @param word the name or hole that is being typed, all of it; empty where there is none
 * @param declaration the top-level part of the file that holds the caret, up to the next one
 * @param before the tokens of that part before the word
 * @param inside the string or comment that holds the caret
 */
record Caret(String text, int offset, Extent word, Extent declaration, List<Lexeme> before, Optional<Lexeme> inside) {
    static Caret in(String text, int offset) {
        List<Lexeme> lexemes = Lexemes.of(text);
        int count = (int)
                lexemes.stream().takeWhile(lexeme -> lexeme.start() < offset).count();
        Optional<Lexeme> left = lexemes.subList(Math.max(0, count - 1), count).stream()
                .filter(last -> last.end() >= offset)
                .findAny();
        Optional<Lexeme> right = lexemes.stream().skip(count).findFirst().filter(next -> next.start() == offset);
        Extent word = left.filter(last -> isWord(last, text))
                .or(() -> right.filter(next -> isWord(next, text) && !next.topLevel()))
                .map(Lexeme::extent)
                .orElse(new Extent(offset, offset));
        // A qualifier becomes part of a token only with the name after it.
        if (word.length() == 0
                && count >= 3
                && text.startsWith(Names.QUALIFIER, lexemes.get(count - 3).end())
                && lexemes.get(count - 3).isName()
                && lexemes.get(count - 1).end() == offset) {
            word = new Extent(lexemes.get(count - 3).start(), offset);
        }

        List<Lexeme> before = new ArrayList<>();
        int end = text.length();
        for (Lexeme lexeme : lexemes) {
            boolean begins = lexeme.topLevel();
            if (lexeme.start() < word.start() && lexeme.sort() != Lexeme.Sort.COMMENT) {
                if (begins) {
                    before.clear();
                }
                before.add(lexeme);
            } else if (begins && lexeme.start() >= word.end()) {
                end = lexeme.start();
                break;
            }
        }
        Extent declaration =
                new Extent(before.isEmpty() ? word.start() : before.get(0).start(), end);
        return new Caret(text, offset, word, declaration, before, left.filter(last -> last.encloses(offset)));
    }

    private static boolean isWord(Lexeme lexeme, String text) {
        boolean spelledOut = lexeme.sort() == Lexeme.Sort.KEYWORD && text.startsWith(lexeme.text(), lexeme.start());
        return lexeme.isName() || spelledOut || lexeme.is("?");
    }

    /** What has been typed of the word. */
    String prefix() {
        return isOnHole() ? "" : text.substring(word.start(), offset);
    }

    /** What a proposal replaces: the prefix, or a hole. */
    Extent replaced() {
        return isOnHole() ? word : new Extent(word.start(), offset);
    }

    private boolean isOnHole() {
        return word.in(text).equals("?");
    }

    boolean follows(String keyword) {
        return !before.isEmpty() && Lists.last(before).is(keyword);
    }

    /** Whether the next text on the line, after the word, starts with one of the tokens. */
    boolean precedes(String... tokens) {
        String rest = text.substring(word.end(), Lines.end(text, word.end())).stripLeading();
        return Arrays.stream(tokens).anyMatch(rest::startsWith);
    }

    boolean hasArguments() {
        return word.length() > 0 && (text.startsWith("(", word.end()) || text.startsWith("[", word.end()));
    }

    /** The end of the word together with the bracketed lists that are attached to it. */
    int endOfArguments() {
        int end = word.end();
        for (String bracket : List.of("[", "(")) {
            if (word.length() > 0 && text.startsWith(bracket, end)) {

                end += Brackets.partner(text.substring(end, declaration.end()), 0)
                                .orElse(-1)
                        + 1;
            }
        }
        return end;
    }

    /** After {@code #}: where the expression in front of it starts. */
    int startOfSubject() {
        Nesting nesting = new Nesting();
        Map<Lexeme, Integer> startsAtOpener = new HashMap<>();
        int start = word.start();
        Lexeme previous = null;
        for (Lexeme lexeme : before) {
            boolean continues = lexeme.is("#")
                    || (previous != null && previous.is("#"))
                    || (nesting.isAfterOperand() && (lexeme.is("(") || lexeme.is("[")));
            int opened = lexeme.is("{")
                    ? nesting.innermost().map(open -> open.opener().start()).orElse(start)
                    : lexeme.start();
            start = nesting.accept(lexeme)
                    .map(open -> startsAtOpener.get(open.opener()))
                    .orElse(continues ? start : opened);
            startsAtOpener.put(lexeme, start);
            previous = lexeme;
        }
        return start;
    }

    Nesting nesting() {
        Nesting nesting = new Nesting();
        before.forEach(nesting::accept);
        return nesting;
    }
}
