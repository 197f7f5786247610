package org.dual.lang.ide.paper;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.export.LatexProgram;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.WorkerWrapper;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.transform.Dualizer;
import org.eclipse.xtext.util.SimpleAttributeResolver;

/** Other texts for a file that has no errors. */
public final class Translations {
    private Translations() {}

    /** The program in which producers and consumers have changed places. */
    public static String dual(Analysis analysis) {
        if (!analysis.frontEnd().isSystemCd()) {
            throw new UsageException(
                    "λμμ̃ lacks the duals of functions and sums; dualize the output of `dual polarize`");
        }
        return Printer.program(
                Dualizer.of(analysis.withImports()), analysis.pragmas().core());
    }

    /** A LaTeX document of one declaration, or else of all the file's own. A derivation is of the translation. */
    public static String latex(Analysis analysis, Optional<String> name, boolean derivation, Discipline strategy) {
        Program program = analysis.at(Optional.of(strategy)).program();
        LatexProgram document = new LatexProgram(program, analysis.claims(), derivation);
        List<Declaration> written = analysis.syntax().getDeclarations().stream()
                .filter(own ->
                        name.isEmpty() || Names.of(own).equals(Normalizer.normalize(name.get(), Normalizer.Form.NFC)))
                .toList();
        if (analysis.pragmas().functional() && !derivation && !written.isEmpty()) {
            SourceFacts facts = analysis.frontEnd().sourceFacts(analysis);
            written.forEach(own -> document.addPhrases(SourcePhrases.of(own, facts)));
        } else if (name.isEmpty()) {
            written.stream()
                    .filter(own -> !Names.isPrimitive(own))
                    .forEach(own -> document.add(SimpleAttributeResolver.NAME_RESOLVER.apply(own)));
        } else {
            String composed = Normalizer.normalize(name.get(), Normalizer.Form.NFC);
            document.add(composed);
            if (derivation && program.find(composed).isEmpty()) {
                throw new UsageException("`" + name.get() + "` is no definition, so it has no typing derivation");
            }
        }
        return document.render();
    }

    /** Why the text that {@link WorkerWrapper} made of a definition will not do, if it does not check. */
    public static Optional<String> objectionToSplit(String name, Analysis split) {
        return split.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> "cannot encode " + name + ", since the result would not check: " + error.message());
    }
}
