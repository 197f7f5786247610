package org.dual.lang.calculus.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.layout.Token.Role;

/** A document after layout, with the ranges of its {@linkplain Doc#marked marked} parts, inner ones first. */
public record MarkedText(String text, List<Mark> marks) {
    /** What lies between the marked tokens. The dot of a stack is told from a binder's by the space before it. */
    private static final Pattern PLAIN =
            Pattern.compile("(\\n *)|([a-z]+~?)|(?: |(?<= |\\n))\\. |\\|\\||[=-]>|\\.\\.\\.|.", Pattern.DOTALL);

    public record Mark(Object tag, int start, int end) {}

    public record Line(int indent, List<Token> tokens) {}

    /** The text as tokens. A part that is not marked with a {@link Role} consists of keywords, signs and spaces. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>(List.of(new Line(0, new ArrayList<>())));
        Matcher plain = PLAIN.matcher(text).useTransparentBounds(true);
        int done = 0;
        for (Mark mark : marks) {
            if (mark.tag() instanceof Role role) {
                split(plain.region(done, mark.start()), lines);
                Lists.last(lines).tokens().add(new Token(role, text.substring(mark.start(), mark.end())));
                done = mark.end();
            }
        }
        split(plain.region(done, text.length()), lines);
        return lines;
    }

    private static void split(Matcher plain, List<Line> lines) {
        while (plain.find()) {
            if (plain.group(1) != null) {
                lines.add(new Line(plain.group().length() - 1, new ArrayList<>()));
            } else {
                Role sign = plain.group().equals(" ") ? Role.SPACE : Role.SYMBOL;
                Lists.last(lines).tokens().add(new Token(plain.group(2) != null ? Role.KEYWORD : sign, plain.group()));
            }
        }
    }
}
