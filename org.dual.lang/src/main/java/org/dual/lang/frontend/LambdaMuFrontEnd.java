package org.dual.lang.frontend;

import java.util.List;
import java.util.Set;
import org.dual.lang.calculus.Program;
import org.dual.lang.lambdamu.LambdaMu;
import org.dual.lang.lambdamu.Polarizer;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;

/** The paper's λμμ̃, which has no types and takes its strategy from outside. */
record LambdaMuFrontEnd(SourceFile file) implements FrontEnd {
    private static final Set<String> WORDS = Set.of(
            "pragma", "import", "def", "out", "let", "in", "mu", "mu~", "case", "cocase", "inl", "inr", "<", ".");

    @Override
    public List<Diagnostic> check(Analysis analysis) {
        FileScope scope = FileScope.of(file);
        boolean parses = DualResource.of(file).problems().isEmpty();
        // That λμμ̃ has no types says more than that `Int` is unknown.
        List<Diagnostic> foreign = parses ? LambdaMu.foreignSyntax(file) : List.of();
        if (!foreign.isEmpty()) {
            return foreign;
        }
        boolean sound = parses
                && scope.diagnostics().isEmpty()
                && HeaderValidator.check(file).isEmpty()
                && file.getDeclarations().stream().noneMatch(scope::isUnlinked);
        return sound ? LambdaMu.check(file) : scope.diagnostics();
    }

    @Override
    public boolean allows(String word) {
        return WORDS.contains(word);
    }

    @Override
    public StrategyChoice strategies() {
        return StrategyChoice.REQUIRED;
    }

    @Override
    public boolean isSystemCd() {
        return false;
    }

    @Override
    public Program program(Analysis analysis, Program checked) {
        return analysis.strategy()
                .map(strategy -> LambdaMu.program(analysis.files(), strategy))
                .orElse(checked);
    }

    @Override
    public List<Diagnostic> warnings(Analysis analysis) {
        return analysis.strategy()
                .map(strategy -> LambdaMu.warnings(analysis.files(), strategy))
                .orElse(List.of());
    }

    @Override
    public String polarize(Analysis analysis, Shifts shifts, boolean optimize) {
        if (optimize) {
            throw new UsageException("--optimize is for files under `pragma functional`");
        }
        strategies().require(analysis.strategy());
        return Polarizer.of(analysis.program(), analysis.strategy().orElseThrow(), shifts)
                .text();
    }

    @Override
    public Program withoutStrategy(Analysis analysis) {
        return LambdaMu.unfocused(analysis.files());
    }
}
