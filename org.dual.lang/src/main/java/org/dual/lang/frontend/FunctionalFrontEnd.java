package org.dual.lang.frontend;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.functional.translate.EntryPoint;
import org.dual.lang.functional.translate.FoundValues;
import org.dual.lang.lambdamu.Shifts;
import org.dual.lang.parsing.Address;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.scoping.Imports;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.strictness.Strictness;
import org.dual.lang.syntax.Sign;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.transform.Unfocus;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.xtext.EcoreUtil2;

/** The small ML whose places each have a strategy. It means its translation into System CD. */
record FunctionalFrontEnd(SourceFile file) implements FrontEnd {
    private static final Set<String> FOREIGN_WORDS = Set.of(
            "law",
            "iso",
            "mu",
            "mu~",
            "<",
            "+",
            ".",
            "inl",
            "inr",
            "cont",
            "pack",
            "wrap",
            "delay",
            "fst",
            "snd",
            "throw",
            "spec",
            "unwrap",
            "force",
            "forall",
            "exists",
            "par",
            "not",
            "neg",
            "ToPos",
            "ToNeg",
            "FromPos",
            "FromNeg",
            "primitive");

    @Override
    public List<Diagnostic> check(Analysis analysis) {
        return Lists.concat(
                FileScope.of(file).diagnostics(), analysis.functional().diagnostics(file));
    }

    @Override
    public StrategyChoice strategies() {
        return Headers.strategyOf(file)
                .map(own -> new StrategyChoice(List.of(own), Optional.of(own)))
                .orElse(new StrategyChoice(List.of(Discipline.values()), Optional.of(Discipline.VALUE)));
    }

    @Override
    public boolean isSystemCd() {
        return true;
    }

    @Override
    public boolean allows(String word) {
        return !FOREIGN_WORDS.contains(word);
    }

    /** A generic file is told at a strategy that it does not write, so that what it leaves open shows as such. */
    @Override
    public SourceFacts sourceFacts(Analysis analysis) {
        Set<Discipline> written = analysis.files().stream()
                .filter(reached ->
                        strategies().isOpen() && Headers.pragmasOf(reached).functional())
                .flatMap(reached -> EcoreUtil2.getAllContentsOfType(reached, Sign.class).stream())
                .map(Headers::discipline)
                .collect(Collectors.toSet());
        Optional<Discipline> unwritten = Stream.of(Discipline.CONEED, Discipline.NAME, Discipline.NEED)
                .filter(strategy -> !written.contains(strategy))
                .findFirst();
        Analysis telling = analysis.at(unwritten);
        boolean worse = telling.functional().diagnostics(file).size()
                > analysis.functional().diagnostics(file).size();
        return (worse ? analysis : telling).functional().sourceFacts();
    }

    @Override
    public Optional<Function<Type, String>> typeWords(Analysis analysis) {
        return Optional.of(analysis.functional().typeWords(file));
    }

    @Override
    public Program withEntry(Analysis analysis, Program program, String entry, EntryPoint.Style style) {
        return program.find(Normalizer.normalize(entry, Normalizer.Form.NFC))
                .map(found -> analysis.functional().withEntry(program, found.signature(), style))
                .orElse(program);
    }

    @Override
    public Program forReading(Analysis analysis, Program program) {
        return FoundValues.named(analysis.functional().asWritten(program));
    }

    @Override
    public String polarize(Analysis analysis, Shifts shifts, boolean optimize) {
        if (shifts != Shifts.GENERIC) {
            throw new UsageException(
                    "--shifts is for files under `pragma lambdamu`; a functional file has one translation");
        }
        return DeepStack.call(() -> {
            Program program = analysis.selfContained(EntryPoint.Style.LESSON);
            Program shown =
                    optimize ? Unfocus.of(Strictness.of(FoundValues.named(program))) : forReading(analysis, program);
            return Printer.direct(shown, FunctionalFrontEnd::checks);
        });
    }

    private static boolean checks(String text) {
        SourceFile printed = Imports.load(
                Address.of(Path.of("polarized.dual")),
                FileText.of(text),
                imported -> {
                    throw new UsageException("a translation imports nothing");
                },
                URIConverter.INSTANCE);
        return !Analysis.of(printed).hasErrors();
    }

    @Override
    public Program withoutStrategy(Analysis analysis) {
        throw new UsageException(
                analysis.source().name() + " is not under `pragma lambdamu`: each of its places has a strategy,"
                        + " so it has one reduction; see `dual trace` and `dual compare`");
    }
}
