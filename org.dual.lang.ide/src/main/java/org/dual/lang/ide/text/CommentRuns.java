package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;

/** Groups the comments that begin their lines. A block comment stands alone; adjacent line comments belong together. */
public final class CommentRuns {
    private static final Pattern DECORATION = Pattern.compile("^\\s*(//+|/\\*+|\\*(?!/))? ?|\\s*\\*+/$");

    private CommentRuns() {}

    static List<List<Lexeme>> in(String text) {
        List<List<Lexeme>> runs = new ArrayList<>();
        Lexeme previous = null;
        boolean inRun = false;
        for (Lexeme lexeme : Lexemes.of(text)) {
            int breaks = lexeme.sort() != Lexeme.Sort.COMMENT
                    ? 0
                    : previous == null ? 1 : lineBreaks(text, previous.end(), lexeme.start());
            if (breaks == 1 && inRun && isLineComment(lexeme)) {
                runs.get(runs.size() - 1).add(lexeme);
            } else if (breaks > 0) {
                runs.add(new ArrayList<>(List.of(lexeme)));
            }
            inRun = breaks > 0 && isLineComment(lexeme);
            previous = lexeme;
        }
        return runs;
    }

    /** The text of each doc comment and run of line comments, by the offset of the token directly below it. */
    public static Map<Integer, String> documentation(String text) {
        Map<Integer, String> documentation = new HashMap<>();
        documenting(text).forEach((offset, run) -> prose(run).ifPresent(prose -> documentation.put(offset, prose)));
        return documentation;
    }

    /** Where the comment that documents the declaration at an offset starts, or else that offset. */
    public static int startOfDocumented(String text, int offset) {
        List<Lexeme> run = documenting(text).get(offset);
        return run == null ? offset : run.get(0).start();
    }

    private static Map<Integer, List<Lexeme>> documenting(String text) {
        Map<Integer, List<Lexeme>> runs = new HashMap<>();
        for (List<Lexeme> run : in(text)) {
            Lexeme last = Lists.last(run);
            int next = last.end();
            while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
                next++;
            }
            if (lineBreaks(text, last.end(), next) <= 1
                    && (isLineComment(last) || last.text().startsWith("/**"))) {
                runs.put(next, run);
            }
        }
        return runs;
    }

    private static Optional<String> prose(List<Lexeme> run) {
        String prose = run.stream()
                .flatMap(comment -> comment.text().lines())
                .map(line -> DECORATION.matcher(line).replaceAll(""))
                .collect(Collectors.joining("\n"));
        return prose.isBlank() ? Optional.empty() : Optional.of(prose.strip());
    }

    private static boolean isLineComment(Lexeme comment) {
        return comment.text().startsWith("//");
    }

    private static int lineBreaks(String text, int from, int to) {
        return (int) (text.substring(from, to) + " ").lines().count() - 1;
    }
}
