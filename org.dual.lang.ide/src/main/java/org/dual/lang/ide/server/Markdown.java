package org.dual.lang.ide.server;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dual.lang.ide.hover.HoverText;

/** Writes a hover as Markdown. Of the markup in a comment only code spans take effect. */
final class Markdown {
    private static final Pattern SPAN_OR_MARKUP = Pattern.compile("(?<!`)`[^`\\n]+`(?!`)|([\\\\`*_\\[\\]<>&#|~])");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Markdown() {}

    static String of(HoverText hover) {
        return hover.parts().stream()
                .map(part -> part.code() ? fenced(part.text()) : escaped(part.text()))
                .collect(Collectors.joining("\n\n"));
    }

    private static String fenced(String code) {
        int longest = BACKTICKS
                .matcher(code)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + "dual\n" + code + "\n" + fence;
    }

    private static String escaped(String prose) {
        return SPAN_OR_MARKUP.matcher(prose).replaceAll(match -> match.group(1) == null ? "$0" : "\\\\$0");
    }
}
