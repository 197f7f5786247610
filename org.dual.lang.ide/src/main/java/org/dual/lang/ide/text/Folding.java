package org.dual.lang.ide.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.source.Source;

/** Finds what can be folded: declarations, braces, runs of comments, and the imports. */
public final class Folding {
    private Folding() {}

    /** The folds in order, with at most one that starts on each line. */
    public static List<Fold> of(String text) {
        List<Lexeme> code = Lexemes.withoutComments(text);
        List<Fold> candidates = topLevel(code);
        for (Extent pair : Brackets.pairs(code)) {
            if (text.charAt(pair.start()) == '{') {
                candidates.add(new Fold(pair.start(), pair.end(), Fold.Sort.CODE));
            }
        }
        for (List<Lexeme> run : CommentRuns.in(text)) {
            candidates.add(new Fold(run.get(0).start(), run.get(run.size() - 1).end(), Fold.Sort.COMMENT));
        }
        candidates.sort(Comparator.comparingInt(Fold::start));

        Source source = new Source("", text);
        Map<Integer, Fold> byLine = new LinkedHashMap<>();
        for (Fold fold : candidates) {
            if (source.line(fold.start()) < source.line(fold.end())) {
                byLine.putIfAbsent(source.line(fold.start()), fold);
            }
        }
        return List.copyOf(byLine.values());
    }

    private static List<Fold> topLevel(List<Lexeme> code) {
        List<Fold> folds = new ArrayList<>();
        for (Lexeme lexeme : code) {
            Fold last = folds.isEmpty() ? null : folds.get(folds.size() - 1);
            boolean anotherImport = lexeme.is("import") && last != null && last.sort() == Fold.Sort.IMPORTS;
            if (lexeme.topLevel() && !anotherImport) {
                folds.add(new Fold(
                        lexeme.start(), lexeme.end(), lexeme.is("import") ? Fold.Sort.IMPORTS : Fold.Sort.CODE));
            } else if (last != null) {
                folds.set(folds.size() - 1, new Fold(last.start(), lexeme.end(), last.sort()));
            }
        }
        return folds;
    }
}
