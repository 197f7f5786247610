package org.dual.lang.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.lambdamu.LambdaMu;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.source.Code;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Pragmas;
import org.dual.lang.source.Source;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.typing.Elaboration;
import org.dual.lang.typing.Facts;

/** Everything that is known about a file and the files that it imports. Claims are proved when first needed. */
public final class Analysis {
    private record Proved(List<Diagnostic> diagnostics, Program program) {}

    private final List<SourceFile> files;
    private final List<Diagnostic> checked = new ArrayList<>();
    private final Elaboration elaboration;
    private Proved proved;

    private Analysis(List<SourceFile> files) {
        this.files = files;
        elaboration = new Elaboration(files.stream()
                .filter(file -> !Elaboration.pragmasOf(file).lambdamu())
                .toList());
        checked.addAll(elaboration.diagnostics());
        files.forEach(this::validate);
    }

    /** Checks a file as it was parsed and linked. */
    public static Analysis of(SourceFile file) {
        return DeepStack.call(() -> new Analysis(Closure.of(file)));
    }

    private void validate(SourceFile file) {
        List<Diagnostic> found = new ArrayList<>(DualResource.of(file).problems());
        Pragmas pragmas = Elaboration.pragmasOf(file);
        // That λμμ̃ has no types says more than that `Int` is unknown.
        List<Diagnostic> foreign = pragmas.lambdamu() && found.isEmpty() ? LambdaMu.foreignSyntax(file) : List.of();
        found.addAll(foreign.isEmpty() ? FileScope.of(file).diagnostics() : foreign);
        found.addAll(HeaderValidator.check(file));
        if (pragmas.lambdamu()
                && found.isEmpty()
                && file.getDeclarations().stream().noneMatch(FileScope.of(file)::isUnlinked)) {
            found.addAll(LambdaMu.check(file));
        } else if (pragmas.core() && !pragmas.lambdamu()) {
            found.addAll(CoreValidator.check(file, facts()));
        }
        checked.addAll(found);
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
        return Elaboration.pragmasOf(syntax());
    }

    public Facts facts() {
        return elaboration.facts();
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
        return new Proved(List.copyOf(all), program);
    }
}
