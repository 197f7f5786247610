package org.dual.lang.saving;

import org.antlr.runtime.CommonToken;
import org.dual.lang.parsing.Letters;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.source.Source;

/**
 * The spaces and comments between two parts of an element, by whom they belong to.
 *
 * @param trailing the comments that end the line of the part before
 * @param loose the spaces, with any comments that a blank line parts from what follows
 * @param leading the comments right above the part after, or before it on its line
 */
record Interval(String trailing, String loose, String leading) {
    static final Interval NONE = new Interval("", "", "");

    /** No comment belongs to the start or the end of a file. */
    static Interval of(String text, boolean startsFile, boolean endsFile) {
        int looseStart = startsFile ? 0 : -1;
        int leadingStart = -1;
        int commentsEnd = 0;
        for (CommonToken token : Tokens.of(text)) {
            if (token.getType() != Tokens.SPACE) {
                leadingStart = leadingStart < 0 ? token.getStartIndex() : leadingStart;
                commentsEnd = token.getStopIndex() + 1;
            } else if (looseStart < 0 && breaks(token.getText()) > 0) {
                looseStart = commentsEnd;
                leadingStart = -1;
            } else if (breaks(token.getText()) > 1) {
                leadingStart = -1;
            }
        }
        looseStart = looseStart >= 0 ? looseStart : endsFile ? commentsEnd : 0;
        leadingStart = leadingStart < 0 || endsFile ? text.length() : leadingStart;
        return new Interval(
                text.substring(0, looseStart), text.substring(looseStart, leadingStart), text.substring(leadingStart));
    }

    static int breaks(String text) {
        return new Source("", text).lineCount() - 1;
    }

    boolean hasLooseComments() {
        return !loose.codePoints().allMatch(Letters::isSpace);
    }

    /** The spaces that end the loose part. */
    String spaces() {
        int start = loose.length();
        while (start > 0 && Letters.isSpace(loose.charAt(start - 1))) {
            start--;
        }
        return loose.substring(start);
    }
}
