package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The colours that the tokens alone decide. Names get theirs from the analysis. */
public final class LexicalColouring {
    private static final Set<String> PUNCTUATION = Set.of("(", ")", "[", "]", "{", "}", ",", ";", ":");

    private LexicalColouring() {}

    /** The highlights in order. They do not overlap. */
    public static List<Highlight> of(String text) {
        return of(text, lexeme -> Optional.empty());
    }

    /** The same, where an analysis knows better for some tokens. */
    public static List<Highlight> of(String text, Function<Lexeme, Optional<Style>> known) {
        List<Highlight> highlights = new ArrayList<>();
        List<Lexeme> lexemes = Lexemes.of(text);
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            int start = lexeme.startOfName();
            if (start > lexeme.start()) {
                highlights.add(new Highlight(lexeme.start(), start, Style.QUALIFIER));
            }
            // With a subject, a case is no consumer.
            boolean hasSubject = lexeme.is("case")
                    && i + 1 < lexemes.size()
                    && !lexemes.get(i + 1).is("{");
            known.apply(lexeme)
                    .or(() -> hasSubject ? Optional.of(Style.KEYWORD) : styleOf(lexeme))
                    .ifPresent(style -> highlights.add(new Highlight(start, lexeme.end(), style)));
        }
        return highlights;
    }

    private static Optional<Style> styleOf(Lexeme lexeme) {
        return switch (lexeme.sort()) {
            case COMMENT -> Optional.of(Style.COMMENT);
            case STRING -> Optional.of(Style.STRING);
            case NUMBER -> Optional.of(Style.NUMBER);
            case KEYWORD -> Optional.of(ofKeyword(lexeme.text()));
            case SYMBOL -> lexeme.isOneOf(PUNCTUATION) ? Optional.empty() : Optional.of(ofSymbol(lexeme.text()));
            case UPPER, LOWER -> Optional.empty();
        };
    }

    private static Style ofKeyword(String word) {
        if (Keywords.CORE_XTORS.containsKey(word)) {
            return Style.ofXtor(Keywords.CORE_XTORS.get(word).side());
        }
        return switch (word) {
            case "mu", "cocase" -> Style.PRODUCER;
            case "mu~", "case" -> Style.CONSUMER;
            default -> Keywords.DISCIPLINES.contains(word) ? Style.DISCIPLINE : Style.KEYWORD;
        };
    }

    private static Style ofSymbol(String symbol) {
        return switch (symbol) {
            case "?" -> Style.HOLE;
            case "Top", "Bot" -> Style.TYPE;
            default -> Style.OPERATOR;
        };
    }
}
