package org.dual.lang.saving;

import java.util.BitSet;
import org.dual.lang.parsing.Letters;
import org.dual.lang.parsing.Tokens;

/** The text of a model, in which the spaces around new tokens are still open. */
final class Draft {
    final String lineEnd;

    private final StringBuilder text = new StringBuilder();
    private final BitSet open = new BitSet();

    Draft(String lineEnd) {
        this.lineEnd = lineEnd;
    }

    /** Adds text that stays as it is. A space is opened before it if it would run into the token before. */
    void add(String more) {
        if (!more.isEmpty() && !text.isEmpty() && runTogether(text.charAt(text.length() - 1), more.charAt(0))) {
            addOpen(" ");
        }
        text.append(more);
    }

    /** Adds old text that followed the last addition just so. */
    void addAdjacent(String more) {
        text.append(more);
    }

    /** Adds spaces that the formatter may replace. */
    void addOpen(String spaces) {
        open.set(text.length(), text.length() + spaces.length());
        text.append(spaces);
    }

    private static boolean runTogether(char left, char right) {
        String pair = String.valueOf(left) + right;
        return (Letters.continuesName(left) && Letters.continuesName(right))
                || pair.matches("\\d\\.|\\.\\d|/[/*]|::")
                || (Tokens.isKeyword(pair) && !pair.equals(">="));
    }

    String text() {
        return text.toString();
    }

    boolean isSettled() {
        return open.isEmpty();
    }

    /** Takes the open spaces from the formatted text, which differs from the draft in nothing but spaces. */
    String settled(String formatted) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        int theirs = 0;
        while (true) {
            int end = spacesEnd(text, at);
            int theirEnd = spacesEnd(formatted, theirs);
            if (open.get(at)) {
                result.append(formatted, theirs, theirEnd);
            } else {
                result.append(text, at, end);
            }
            if (end == text.length()) {
                return result.toString();
            }
            result.append(text.charAt(end));
            at = end + 1;
            theirs = theirEnd + 1;
        }
    }

    /** For less than a file, which the formatter does not take: no open space inside brackets or before a comma. */
    String tightened() {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            boolean inner = open.get(at) && at > 0 && at + 1 < text.length();
            if (!inner || !text.substring(at - 1, at + 2).matches("[(\\[] .|. [,;)\\]]|\\w [(\\[]")) {
                result.append(text.charAt(at));
            }
        }
        return result.toString();
    }

    private static int spacesEnd(CharSequence text, int start) {
        int end = start;
        while (end < text.length() && Letters.isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
