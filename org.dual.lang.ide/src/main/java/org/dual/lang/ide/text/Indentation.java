package org.dual.lang.ide.text;

import java.util.Optional;
import java.util.Set;

/** Chooses the indentation of a new line. */
public final class Indentation {
    public static final String STEP = "  ";

    private static final Set<String> HEADERS = Set.of("pragma", "import");
    private static final Set<String> LEAD_INTO_A_BODY = Set.of("=", "=>", "then", "else", ".", ":", "||", "|");

    private final String text;
    private final Nesting nesting = new Nesting();
    private Lexeme previous;
    private boolean inHeader;
    private Optional<Nesting.Open> justEnded = Optional.empty();

    private Indentation(String text) {
        this.text = text;
    }

    /** The white space for a line that begins with the text at an offset, as when Enter is pressed there. */
    public static String of(String text, int offset) {
        Indentation indentation = new Indentation(text);
        for (Lexeme lexeme : Lexemes.of(text.substring(0, Lines.end(text, offset)))) {
            if (lexeme.start() >= offset) {
                return indentation.before(lexeme);
            }
            if (lexeme.sort() != Lexeme.Sort.COMMENT) {
                indentation.justEnded = indentation.nesting.accept(lexeme);
                indentation.previous = lexeme;
                indentation.inHeader = lexeme.topLevel() ? lexeme.isOneOf(HEADERS) : indentation.inHeader;
            } else if (lexeme.text().startsWith("/*")
                    && (offset < lexeme.end() || !lexeme.text().endsWith("*/"))) {
                return Lines.indentation(text, offset);
            }
        }
        return indentation.afterPrevious();
    }

    private String before(Lexeme next) {
        if (next.topLevel()) {
            return "";
        }
        String otherwise = afterPrevious();
        return nesting.accept(next).map(open -> lineOf(open.opener())).orElse(otherwise);
    }

    private String afterPrevious() {
        if (previous == null || inHeader) {
            return "";
        }
        Optional<Lexeme> opener = nesting.innermost().map(Nesting.Open::opener);
        if (previous.is("in") || previous.is(";")) {
            String same = lineOf(justEnded.map(Nesting.Open::opener).orElse(previous));
            return same.isEmpty() ? STEP : same;
        }
        if (previous.isOneOf(LEAD_INTO_A_BODY)) {
            return opener.isEmpty() && previous.is("=") ? STEP : lineOf(previous) + STEP;
        }
        if (opener.isEmpty()) {
            return nesting.isAfterOperand() ? "" : STEP;
        }
        boolean awaitsKeyword = opener.get().sort() == Lexeme.Sort.KEYWORD && nesting.isAfterOperand();
        return lineOf(opener.get()) + (awaitsKeyword ? "" : STEP);
    }

    private String lineOf(Lexeme lexeme) {
        return Lines.indentation(text, lexeme.start());
    }
}
