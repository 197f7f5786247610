package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.driver.Workspace;
import org.dual.lang.equality.Prover;
import org.dual.lang.equality.Theory;
import org.dual.lang.equality.Verdict;
import org.dual.lang.iso.IsoResult;
import org.dual.lang.iso.IsoSearch;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Spelling;
import org.dual.lang.source.UsageException;
import org.dual.lang.validation.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "prove", description = "Print the steps that prove a file's laws and isomorphisms.")
final class ProveCommand extends DualCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
    Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "One law or iso. Default: all in the file.")
    String name;

    @Override
    public Integer call() {
        Analysis analysis = new Workspace().load(file);
        List<Diagnostic> unproved = analysis.ownDiagnostics().stream()
                .filter(found -> found.code() == Code.LAW_NOT_PROVED || found.code() == Code.ISO_NOT_PROVED)
                .toList();
        if (analysis.diagnostics().stream().anyMatch(found -> found.isError() && !unproved.contains(found))) {
            accept(analysis);
        }
        Prover prover = new Prover(new Theory(analysis.program()), true);
        int status = Exit.DONE;
        for (Claim claim : chosen(analysis)) {
            Optional<Diagnostic> error = unproved.stream()
                    .filter(found -> found.span().text().equals(claim.name()))
                    .filter(found -> (found.code() == Code.LAW_NOT_PROVED) == (claim instanceof Claim.Law))
                    .findFirst();
            if (error.isPresent()) {
                terminal().report(error.get());
                status = Exit.SOURCE_ERRORS;
            } else {
                show(claim, prover);
            }
        }
        return status;
    }

    private List<Claim> chosen(Analysis analysis) {
        Set<Signature> own = new HashSet<>();
        analysis.syntax()
                .getDeclarations()
                .forEach(declaration -> own.addAll(analysis.facts().signatures(declaration)));
        List<Claim> stated = analysis.claims().stream()
                .filter(claim ->
                        own.contains(claim instanceof Claim.Law law ? law.signature() : ((Claim.Iso) claim).to()))
                .toList();
        List<Claim> claims = stated.stream()
                .filter(claim -> name == null || claim.name().equals(name))
                .toList();
        if (claims.isEmpty() && name != null) {
            throw new UsageException(file + " has no law or iso named " + name
                    + Spelling.nearest(name, Lists.map(stated, Claim::name))
                            .map(near -> "; did you mean " + near + "?")
                            .orElse(""));
        }
        if (claims.isEmpty()) {
            terminal().println(file + " states no law or iso");
        }
        return claims;
    }

    /** Proves again what the check has proved, this time with a record of the steps. */
    private void show(Claim claim, Prover prover) {
        if (claim instanceof Claim.Law law) {
            terminal().println("law " + law.name());
            indent("  ", ((Verdict.Proved) prover.decide(law)).steps().stream());
        } else if (claim instanceof Claim.Iso iso) {
            IsoResult.Found found = (IsoResult.Found) IsoSearch.find(iso, true);
            terminal().println("iso " + iso.name());
            indent("  ", IsoCommand.describe(iso, found).lines());
            found.proofs().forEach((title, steps) -> {
                terminal().println("\n  " + "round trip: " + title);
                indent("    ", steps.stream());
            });
        }
        terminal().println("proved " + claim.name() + "\n");
    }

    private void indent(String margin, Stream<String> lines) {
        lines.forEach(line -> terminal().println(line.isEmpty() ? line : margin + line));
    }
}
