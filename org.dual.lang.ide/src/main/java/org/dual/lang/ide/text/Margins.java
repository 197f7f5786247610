package org.dual.lang.ide.text;

import java.util.Optional;

/** What a line should begin with, when it has just been broken off or a closing brace has been typed on it. */
public final class Margins {
    private Margins() {}

    /** For the line that Enter would make at an offset: its indentation, and the mark that continues a comment. */
    public static String afterBreak(String text, int offset) {
        String indentation = Lines.indentation(text, offset);
        Optional<Lexeme> comment = Lexemes.enclosing(Lexemes.of(text), offset)
                .filter(lexeme -> lexeme.sort() == Lexeme.Sort.COMMENT && offset >= lexeme.start() + 2);
        if (comment.isEmpty()) {
            return Indentation.of(text, offset);
        }
        String rest = text.substring(offset, Lines.end(text, offset)).strip();
        if (comment.get().text().startsWith("//")) {
            // Prose is broken at a space. Elsewhere the comment is over, or was typed in front of code.
            boolean inProse = !rest.isEmpty()
                    && !text.startsWith("  ", offset)
                    && (text.startsWith(" ", offset - 1) || text.startsWith(" ", offset));
            return inProse ? indentation + "// " : Indentation.of(text.substring(0, offset) + "\n" + rest, offset + 1);
        }
        int code = Lines.start(text, offset) + indentation.length();
        boolean starred = code == comment.get().start() || text.startsWith("*", code);
        return indentation
                + (code == comment.get().start() ? " " : "")
                + (starred && !rest.startsWith("*") ? "* " : "");
    }

    /** The change to the margin of the line at an offset, if only white space or a brace stands before the offset. */
    public static Optional<TextChange> realigned(String text, int offset) {
        int start = Lines.start(text, offset);
        Extent margin =
                new Extent(start, start + Lines.indentation(text, offset).length());
        String typed = text.substring(start, offset).strip();
        if (start == 0 || !(typed.isEmpty() || typed.equals("}"))) {
            return Optional.empty();
        }
        // The line is joined to the one above, as it was before the break.
        int lineBreak = start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
        String wanted = typed.isEmpty()
                ? afterBreak(text.substring(0, lineBreak) + text.substring(margin.end()), lineBreak)
                : Indentation.of(text, margin.end());
        return wanted.equals(margin.in(text)) ? Optional.empty() : Optional.of(TextChange.replace(margin, wanted));
    }
}
