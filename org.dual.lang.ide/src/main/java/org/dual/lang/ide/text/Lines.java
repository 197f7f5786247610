package org.dual.lang.ide.text;

/** The lines around an offset. LF, CRLF and CR all end a line. */
public final class Lines {
    private Lines() {}

    public static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }

    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** The offset just before the line's terminator. */
    public static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The spaces and tabs with which the line begins. */
    public static String indentation(String text, int offset) {
        int start = start(text, offset);
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The terminator of the first line, which new lines should have too. */
    public static String separator(String text) {
        int end = end(text, 0);
        if (end == text.length()) {
            return "\n";
        }
        return text.startsWith("\r\n", end) ? "\r\n" : text.substring(end, end + 1);
    }
}
