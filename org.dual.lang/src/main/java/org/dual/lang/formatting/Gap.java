package org.dual.lang.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.parsing.Tokens;

/**
 * The spaces and comments before a token.
 *
 * @param breaks how many lines end in it
 * @param lines the comments that end a line, with the breaks around them
 * @param inline the comments on the token's own line
 */
record Gap(int breaks, Optional<Doc> lines, Doc inline) {
    private static final Gap NONE = new Gap(0, Optional.empty(), Doc.EMPTY);

    /** Reads hidden tokens. Those that start or end a file have no code before or after them on their line. */
    static Gap of(List<CommonToken> hidden, boolean startsFile, boolean endsFile, String lineEnd) {
        if (hidden.isEmpty()) {
            return NONE;
        }
        List<Doc> lines = new ArrayList<>();
        List<String> line = new ArrayList<>();
        int breaks = startsFile ? 1 : 0;
        for (CommonToken token : hidden) {
            int found = token.getType() == Tokens.SPACE ? countBreaks(token.getText()) : 0;
            if (found > 0) {
                endLine(line, breaks, found, lines);
                breaks = found;
            } else if (token.getType() != Tokens.SPACE) {
                line.add(token.getText().replaceAll("\r\n|\r|\n", lineEnd));
            }
        }
        if (endsFile) {
            endLine(line, breaks, 1, lines);
        }
        Doc inline = line.isEmpty() ? Doc.EMPTY : Doc.of(Doc.SPACE, Doc.text(String.join(" ", line)), Doc.SPACE);
        return new Gap(breaks, lines.isEmpty() ? Optional.empty() : Optional.of(Doc.of(lines)), inline);
    }

    /** The break that was written, with at most one blank line. */
    static Doc written(int breaks) {
        return breaks > 1 ? Doc.BLANK_LINE : Doc.NEWLINE;
    }

    private static void endLine(List<String> comments, int breaksBefore, int breaksAfter, List<Doc> into) {
        if (!comments.isEmpty()) {
            String text = String.join(" ", comments);
            into.add(breaksBefore == 0 ? Doc.endOfLine(text) : Doc.of(written(breaksBefore), Doc.text(text)));
            into.add(written(breaksAfter));
            comments.clear();
        }
    }

    private static int countBreaks(String space) {
        int breaks = 0;
        for (int i = 0; i < space.length(); i++) {
            char character = space.charAt(i);
            breaks += character == '\n' || (character == '\r' && !space.startsWith("\n", i + 1)) ? 1 : 0;
        }
        return breaks;
    }
}
