package org.dual.lang.ide.text;

import java.util.List;
import java.util.Optional;

/**
 * What a key does where that is more than to insert itself.
 *
 * @param caret where the caret goes, in the changed text
 */
public record Keystroke(TextChange change, int caret) {
    private static final String OPENING = "([{⟨\"";
    private static final String CLOSING = ")]}⟩\"";

    /** A pair is closed only before these, so that typing in front of an expression can enclose it. */
    private static final String BEFORE_PAIRS = ")]}⟩>,;|‖";

    /** A line break, with its margin. Between braces it opens a block, and in a new block comment it closes that. */
    public static Keystroke lineBreak(String text, Extent replaced, String separator) {
        int offset = replaced.start();
        int next = replaced.end();
        while (text.startsWith(" ", next)) {
            next++;
        }
        String joined = text.substring(0, offset) + text.substring(next);
        String margin = Margins.afterBreak(text.substring(0, offset) + text.substring(replaced.end()), offset);
        String before = joined.substring(Lines.start(joined, offset), offset).strip();
        String after = "";
        if (before.endsWith("{")
                && joined.startsWith("}", offset)
                && Lexemes.enclosing(Lexemes.of(joined), offset).isEmpty()) {
            after = separator + margin;
            margin += Indentation.STEP;
        } else if (before.startsWith("/*")
                && offset == Lines.end(joined, offset)
                && isUnclosedComment(joined, offset)) {
            after = separator + Lines.indentation(joined, offset) + " */";
        }
        return new Keystroke(
                new TextChange(offset, next, separator + margin + after),
                offset + separator.length() + margin.length());
    }

    /** One that reaches into another comment has taken that one's end. */
    private static boolean isUnclosedComment(String text, int offset) {
        return Lexemes.enclosing(Lexemes.of(text), offset)
                .filter(comment ->
                        comment.encloses(comment.end()) || comment.text().indexOf("/*", 2) >= 0)
                .isPresent();
    }

    /** A closing brace that begins its line moves under the line that opened it. */
    public static Optional<Keystroke> dedent(String text, int offset, char key) {
        if (key != '}') {
            return Optional.empty();
        }
        return Margins.realigned(text.substring(0, offset) + key + text.substring(offset), offset + 1)
                .map(margin -> new Keystroke(
                        new TextChange(margin.start(), offset, margin.text() + key),
                        margin.start() + margin.text().length() + 1));
    }

    /** Closes a bracket or a quote that the key opens, and types over one that is closed already. */
    public static Optional<Keystroke> pairing(String text, int offset, char key) {
        int pair = Math.max(OPENING.indexOf(key), CLOSING.indexOf(key));
        if (pair < 0) {
            return Optional.empty();
        }
        List<Lexeme> lexemes = Lexemes.of(text);
        Optional<Lexeme> inside = Lexemes.enclosing(lexemes, offset);
        char next = offset < text.length() ? text.charAt(offset) : ' ';
        boolean typesOver;
        if (inside.isPresent()) {
            typesOver = key == '"'
                    && inside.get().end() == offset + 1
                    && inside.get().sort() == Lexeme.Sort.STRING;
        } else {
            int unclosed = key == '"' ? 0 : unclosed(lexemes, offset, pair, text);
            if (key == OPENING.charAt(pair)) {
                boolean closes = unclosed >= 0 && (Character.isWhitespace(next) || BEFORE_PAIRS.indexOf(next) >= 0);
                return closes
                        ? Optional.of(
                                new Keystroke(TextChange.insert(offset, "" + key + CLOSING.charAt(pair)), offset + 1))
                        : Optional.empty();
            }
            typesOver = unclosed <= 0;
        }
        return typesOver && next == key
                ? Optional.of(new Keystroke(new TextChange(offset, offset + 1, String.valueOf(key)), offset + 1))
                : Optional.empty();
    }

    /** Backspace in an empty pair takes both of its ends. */
    public static Optional<Keystroke> backspace(String text, int offset) {
        int pair = offset > 0 ? OPENING.indexOf(text.charAt(offset - 1)) : -1;
        boolean empty = pair >= 0
                && text.startsWith(CLOSING.substring(pair, pair + 1), offset)
                && Lexemes.enclosing(Lexemes.of(text), offset - 1).isEmpty();
        return empty
                ? Optional.of(new Keystroke(new TextChange(offset - 1, offset + 1, ""), offset - 1))
                : Optional.empty();
    }

    /** How many more brackets of a kind open than close, in the declaration around an offset. */
    private static int unclosed(List<Lexeme> lexemes, int offset, int pair, String text) {
        int count = 0;
        for (Lexeme lexeme : lexemes) {
            if (lexeme.topLevel()) {
                if (lexeme.start() >= offset) {
                    break;
                }
                count = 0;
            }
            char first = text.charAt(lexeme.start());
            count += first == OPENING.charAt(pair) ? 1 : first == CLOSING.charAt(pair) ? -1 : 0;
        }
        return count;
    }
}
