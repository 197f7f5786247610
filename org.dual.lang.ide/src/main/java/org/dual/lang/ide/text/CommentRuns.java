package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

    /** The text of the doc comment or line comments directly above a declaration that starts at an offset. */
    public static Optional<String> documenting(String text, int offset) {
        List<List<Lexeme>> runs = in(text.substring(0, offset));
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        List<Lexeme> run = runs.get(runs.size() - 1);
        Lexeme last = run.get(run.size() - 1);
        if (!text.substring(last.end(), offset).isBlank()
                || lineBreaks(text, last.end(), offset) > 1
                || !(isLineComment(last) || last.text().startsWith("/**"))) {
            return Optional.empty();
        }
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
