package org.dual.lang.frontend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.functional.FunctionalFiles;
import org.dual.lang.functional.translate.EntryPoint;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Spans;
import org.dual.lang.run.Entries;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Headers;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Pragmas;
import org.dual.lang.source.Source;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.transform.Reachable;
import org.dual.lang.typing.Elaboration;
import org.dual.lang.typing.Facts;
import org.dual.lang.typing.Guests;

/** Everything that is known about a file and the files that it imports. Claims are proved when first needed. */
public final class Analysis {
    private record Proved(List<Diagnostic> diagnostics, Program program) {}

    private final List<SourceFile> files;
    private final FrontEnd frontEnd;
    private final Optional<Discipline> strategy;
    private final List<Diagnostic> checked = new ArrayList<>();
    private final Elaboration elaboration;
    private final FunctionalFiles functional;
    private Proved proved;

    private Analysis(List<SourceFile> files, Optional<Discipline> asked) {
        this.files = files;
        frontEnd = FrontEnd.of(syntax());
        strategy = frontEnd.strategies().resolve(asked);
        boolean hasGuests =
                files.stream().anyMatch(file -> Headers.pragmasOf(file).functional());
        functional = hasGuests ? new FunctionalFiles(syntax(), strategy.orElse(Discipline.VALUE)) : null;
        elaboration = new Elaboration(
                files.stream().filter(file -> FrontEnd.of(file).isSystemCd()).toList(),
                hasGuests ? functional : Guests.NONE);
        checked.addAll(elaboration.diagnostics());
        for (SourceFile file : files) {
            checked.addAll(DualResource.of(file).problems());
            checked.addAll(HeaderValidator.check(file));
            checked.addAll(FrontEnd.of(file).check(this));
        }
    }

    /** Checks a file as it was parsed and linked. */
    public static Analysis of(SourceFile file) {
        return of(file, Optional.empty());
    }

    /** The same as {@link #at} would give, with one check and not two. */
    public static Analysis of(SourceFile file, Optional<Discipline> asked) {
        return DeepStack.call(() -> new Analysis(Closure.of(file), asked));
    }

    /** The same files under a strategy. One that the file does not offer is passed over. */
    public Analysis at(Optional<Discipline> asked) {
        return asked.isEmpty() || frontEnd.strategies().resolve(asked).equals(strategy)
                ? this
                : DeepStack.call(() -> new Analysis(files, asked));
    }

    public FrontEnd frontEnd() {
        return frontEnd;
    }

    /** Empty where the types decide, and where the user has yet to. */
    public Optional<Discipline> strategy() {
        return strategy;
    }

    public SourceFile syntax() {
        return files.get(0);
    }

    /** The file, then all that it imports. */
    public List<SourceFile> files() {
        return Collections.unmodifiableList(files);
    }

    public Source source() {
        return Spans.sourceOf(syntax());
    }

    public Pragmas pragmas() {
        return Headers.pragmasOf(syntax());
    }

    public Facts facts() {
        return elaboration.facts();
    }

    /** Null if none of the files is functional. */
    FunctionalFiles functional() {
        return functional;
    }

    /** The file's own types and definitions, with the imported ones and the witnesses that they reach. */
    public Program selfContained(EntryPoint.Style style) {
        Set<Object> own = new HashSet<>();
        for (Declaration declaration : syntax().getDeclarations()) {
            if (declaration instanceof DefDeclaration) {
                own.addAll(facts().signatures(declaration));
            } else if (declaration instanceof TypeTarget type) {
                facts().head(type).ifPresent(own::add);
            }
        }
        Program whole = program();
        if (whole.find(Entries.DEFAULT)
                .filter(main -> own.contains(main.signature()))
                .isPresent()) {
            whole = frontEnd.withEntry(this, whole, Entries.DEFAULT, style);
            own.add(whole.find(Entries.DEFAULT).orElseThrow().signature());
        }
        return Reachable.from(whole, own::contains, own::contains);
    }

    /** The file with all its imports. Functional ones bring copies and support, of which only what it reaches counts. */
    public Program withImports() {
        return functional == null ? program() : selfContained(EntryPoint.Style.TEXT);
    }

    /** The well-typed claims, proved or not. */
    public List<Claim> claims() {
        return List.copyOf(elaboration.claims().keySet());
    }

    /** All files as one program, with flat patterns but not focused. It lacks the definitions that have errors. */
    public Program program() {
        return prove().program();
    }

    /** Of all files, in reading order, and those of an imported file first. */
    public List<Diagnostic> diagnostics() {
        return prove().diagnostics();
    }

    public boolean hasErrors() {
        return diagnostics().stream().anyMatch(Diagnostic::isError);
    }

    /** For an editor: those placed in this file, and one on each import that leads to an error. */
    public List<Diagnostic> ownDiagnostics() {
        Set<Source> faulty = diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(found -> found.span().source())
                .collect(Collectors.toSet());
        Set<SourceFile> reaching = Closure.reaching(
                files.stream()
                        .filter(file -> faulty.contains(Spans.sourceOf(file)))
                        .collect(Collectors.toSet()),
                files);
        List<Diagnostic> own = new ArrayList<>();
        FileScope.of(syntax()).imports().forEach((statement, imported) -> {
            if (reaching.contains(imported)) {
                own.add(new Diagnostic(
                                Code.IMPORT,
                                Spans.of(statement),
                                "`" + statement.getPath() + "` has errors, or imports a file that has")
                        .withHelp("open it to see them"));
            }
        });
        Source source = source();
        diagnostics().stream().filter(found -> found.span().source() == source).forEach(own::add);
        return own;
    }

    private synchronized Proved prove() {
        if (proved == null) {
            proved = DeepStack.call(this::proveClaims);
        }
        return proved;
    }

    private Proved proveClaims() {
        Program program = elaboration.program();
        List<Diagnostic> all = new ArrayList<>(checked);
        if (!elaboration.claims().isEmpty()) {
            Map<Claim, Origin> claims =
                    checked.isEmpty() ? elaboration.claims() : SoundClaims.of(program, elaboration.claims());
            ClaimValidator.Result result = ClaimValidator.check(program, claims);
            all.addAll(result.diagnostics());
            program = program.withDefinitions(Lists.concat(program.definitions(), result.witnesses()));
        }
        Map<Source, Integer> order = new HashMap<>();
        files.forEach(file -> order.put(Spans.sourceOf(file), -order.size()));
        all.sort(Comparator.<Diagnostic>comparingInt(
                        found -> order.get(found.span().source()))
                .thenComparingInt(found -> found.span().start()));
        boolean sound = all.stream().noneMatch(Diagnostic::isError);
        return new Proved(List.copyOf(all), sound ? frontEnd.program(this, program) : program);
    }
}
