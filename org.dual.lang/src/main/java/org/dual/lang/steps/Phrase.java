package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Code as tokens with their roles, and the places where it may be broken into lines. Each medium spells it its way. */
public sealed interface Phrase {
    /** What a token is. The text of the first five is the user's own. */
    enum Role {
        VARIABLE,
        COVARIABLE,
        CONSTANT,
        DEFINITION,
        LITERAL,
        KEYWORD,
        DISCIPLINE,
        SUBSCRIPT,
        SYMBOL,
        SPACE
    }

    /** The width on one line. */
    int width();

    /** A word or a sign, as it is written in source. */
    record Token(Role role, String text) implements Phrase {
        @Override
        public int width() {
            return text.length();
        }
    }

    /** See {@link Gaps#BREAK}. */
    record Break() implements Phrase {
        @Override
        public int width() {
            return 1;
        }
    }

    /** Parts whose own breaks are taken all or not at all. */
    record Group(int indent, List<Phrase> parts, int width) implements Phrase {}

    /** One line of a layout. */
    record Line(int indent, List<Token> tokens) {
        public String text() {
            return " ".repeat(indent) + tokens.stream().map(Token::text).collect(Collectors.joining());
        }
    }

    static Phrase group(int indent, List<Phrase> parts) {
        return new Group(
                indent,
                List.copyOf(parts),
                parts.stream().mapToInt(Phrase::width).sum());
    }

    static Phrase of(Phrase... parts) {
        return group(0, List.of(parts));
    }

    static Token symbol(String text) {
        return new Token(Role.SYMBOL, text);
    }

    static Token keyword(String text) {
        return new Token(Role.KEYWORD, text);
    }

    /** The parts with commas between them, each comma followed by the gap. */
    static List<Phrase> commas(List<Phrase> parts, Phrase gap) {
        List<Phrase> joined = new ArrayList<>();
        for (Phrase part : parts) {
            if (!joined.isEmpty()) {
                joined.add(symbol(","));
                joined.add(gap);
            }
            joined.add(part);
        }
        return joined;
    }

    /** The tokens on one line. */
    default List<Token> tokens() {
        return lines(Integer.MAX_VALUE).get(0).tokens();
    }

    default List<Line> lines(int pageWidth) {
        return Layout.of(this, pageWidth);
    }

    /** The ASCII text on one line. */
    default String text() {
        return text(Integer.MAX_VALUE);
    }

    /** The ASCII text, broken to fit a width where it can be. */
    default String text(int pageWidth) {
        return lines(pageWidth).stream().map(Line::text).collect(Collectors.joining("\n"));
    }
}
