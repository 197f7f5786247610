package org.dual.lang.lambdamu;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.transform.Focus;

/** Files under {@code pragma lambdamu}. */
public final class LambdaMu {
    private static final Comparator<Diagnostic> IN_READING_ORDER =
            Comparator.comparingInt(diagnostic -> diagnostic.span().start());

    private LambdaMu() {}

    /** The syntax that λμμ̃ lacks, in a file that parses. It explains more than the names in it that do not link. */
    public static List<Diagnostic> foreignSyntax(SourceFile file) {
        return SubLanguage.check(file);
    }

    /** Called for a file that parses and whose names are all linked. */
    public static List<Diagnostic> check(SourceFile file) {
        List<Diagnostic> foreign = foreignSyntax(file);
        if (!foreign.isEmpty()) {
            return foreign;
        }
        return Stream.concat(
                        RecursiveCalls.check(file).stream(),
                        elaborate(List.of(file), Discipline.VALUE).diagnostics().stream())
                .sorted(IN_READING_ORDER)
                .toList();
    }

    /** A file and its imports, free of errors, as an untyped program in the strategy's sub-syntax. */
    public static Program program(List<SourceFile> files, Discipline strategy) {
        return DeepStack.call(() -> Focus.of(elaborate(files, strategy).program()));
    }

    /** The files as they were written, for reduction with no strategy. Its disciplines mean nothing. */
    public static Program unfocused(List<SourceFile> files) {
        return elaborate(files, Discipline.VALUE).program();
    }

    /** Where the files are outside the strategy's sub-syntax. */
    public static List<Diagnostic> warnings(List<SourceFile> files, Discipline strategy) {
        return DeepStack.call(() -> files.stream()
                .flatMap(file -> elaborate(List.of(file), strategy).unfocused().stream()
                        .map(argument -> warning(argument, strategy))
                        .sorted(IN_READING_ORDER))
                .toList());
    }

    private static Diagnostic warning(Elaborator.Unfocused argument, Discipline strategy) {
        Side side = argument.side();
        String message = "outside the sub-syntax of strategy " + strategy.strategy() + ": " + argument.holder()
                + " is not a " + side.pick("value", "covalue");
        return new Diagnostic(Code.OUTSIDE_STRATEGY, Spans.of(argument.syntax()), message)
                .withHelp("focusing names it first, as `" + side.pick("let x", "let out k") + " = … in …` would");
    }

    private static Elaborator elaborate(List<SourceFile> files, Discipline strategy) {
        return DeepStack.call(() -> new Elaborator(files, strategy));
    }
}
