package org.dual.lang.frontend;

import java.util.List;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.SourceFile;

/** System CD, with its restriction to System D and its untyped form. */
record CdFrontEnd(SourceFile file) implements FrontEnd {
    @Override
    public List<Diagnostic> check(Analysis analysis) {
        List<Diagnostic> names = FileScope.of(file).diagnostics();
        return Headers.pragmasOf(file).core()
                ? Lists.concat(names, CoreValidator.check(file, analysis.facts()))
                : names;
    }

    @Override
    public StrategyChoice strategies() {
        return StrategyChoice.NONE;
    }

    @Override
    public boolean isSystemCd() {
        return true;
    }

    @Override
    public String polarize(Analysis analysis, Shifts shifts, boolean optimize) {
        throw StrategyChoice.notOpen(analysis);
    }

    @Override
    public Program withoutStrategy(Analysis analysis) {
        throw StrategyChoice.notOpen(analysis);
    }
}
