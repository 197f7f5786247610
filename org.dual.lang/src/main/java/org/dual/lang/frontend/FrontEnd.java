package org.dual.lang.frontend;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.functional.translate.EntryPoint;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Pragmas;
import org.dual.lang.syntax.SourceFile;

/** All that depends on the language that a file is in. */
public interface FrontEnd {
    /** The one place where a file's language is told. */
    static FrontEnd of(SourceFile file) {
        Pragmas pragmas = Headers.pragmasOf(file);
        if (pragmas.functional()) {
            return new FunctionalFrontEnd(file);
        }
        return pragmas.lambdamu() ? new LambdaMuFrontEnd(file) : new CdFrontEnd(file);
    }

    /** The errors of the file's names, and those that only this language knows. Types have been checked by then. */
    List<Diagnostic> check(Analysis analysis);

    StrategyChoice strategies();

    /** Whether the file is System CD or translates to it, and so has types, a dual and a core encoding. */
    boolean isSystemCd();

    /** For editors: what an analysis of this file found, where the calculus cannot say it. */
    default SourceFacts sourceFacts(Analysis analysis) {
        return SourceFacts.NONE;
    }

    /** For editors: whether a keyword or a symbol has a use in this language. {@code .} stands for call stacks, {@code <} for commands. */
    default boolean allows(String word) {
        return true;
    }

    /** The program of an analysis of this file, given what was checked as System CD. */
    default Program program(Analysis analysis, Program checked) {
        return checked;
    }

    /** The program in which the name of an entry means what runs it, if that is more than its definition. */
    default Program withEntry(Analysis analysis, Program program, String entry, EntryPoint.Style style) {
        return program;
    }

    /** For the printer alone: a program of an analysis of this file, as close to the source as System CD can say it. */
    default Program forReading(Analysis analysis, Program program) {
        return program;
    }

    /** How this file words the types of a program that it is part of, if its language has words of its own. */
    default Optional<Function<Type, String>> typeWords(Analysis analysis) {
        return Optional.empty();
    }

    /** What the strategy of an analysis makes doubtful, though it runs. */
    default List<Diagnostic> warnings(Analysis analysis) {
        return List.of();
    }

    /** The System CD file that means what this one does under the strategy of the analysis. With {@code optimize}, by-need places are by value where no run can tell. */
    String polarize(Analysis analysis, Shifts shifts, boolean optimize);

    /** The program as it was written, for reduction in every order. */
    Program withoutStrategy(Analysis analysis);
}
