package org.dual.lang.ide.paper;

import com.google.common.base.Suppliers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.equality.Prover;
import org.dual.lang.equality.Theory;
import org.dual.lang.equality.Verdict;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.iso.IsoResult;
import org.dual.lang.iso.IsoSearch;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Spelling;
import org.dual.lang.source.UsageException;

/** The proofs of a file's own laws and isomorphisms, as text. */
public final class Proofs {
    private final Analysis analysis;
    private final List<Diagnostic> unproved;
    private final Supplier<Prover> prover;

    public Proofs(Analysis analysis) {
        this.analysis = analysis;
        this.unproved = analysis.ownDiagnostics().stream()
                .filter(found -> found.code() == Code.LAW_NOT_PROVED || found.code() == Code.ISO_NOT_PROVED)
                .toList();
        this.prover = Suppliers.memoize(() -> new Prover(new Theory(analysis.program()), true));
    }

    /** Whether there are errors besides false claims. Nothing can be proved then. */
    public boolean hasOtherErrors() {
        return analysis.diagnostics().stream().anyMatch(found -> found.isError() && !unproved.contains(found));
    }

    /** Those that the file itself states, in order. */
    public List<Claim> claims() {
        Set<Signature> own = new HashSet<>();
        analysis.syntax()
                .getDeclarations()
                .forEach(declaration -> own.addAll(analysis.facts().signatures(declaration)));
        return analysis.claims().stream()
                .filter(claim ->
                        own.contains(claim instanceof Claim.Law law ? law.signature() : ((Claim.Iso) claim).to()))
                .toList();
    }

    /** A law and an iso may share a name. Throws a {@link UsageException} if neither has it. */
    public List<Claim> named(String name) {
        List<Claim> stated = claims();
        List<Claim> found =
                stated.stream().filter(claim -> claim.name().equals(name)).toList();
        if (found.isEmpty()) {
            throw new UsageException(analysis.source().name() + " has no law or iso named " + name
                    + Spelling.nearest(name, Lists.map(stated, Claim::name))
                            .map(near -> "; did you mean " + near + "?")
                            .orElse(""));
        }
        return found;
    }

    /** The error of a claim that was not proved. */
    public Optional<Diagnostic> objectionTo(Claim claim) {
        return unproved.stream()
                .filter(found -> found.span().text().equals(claim.name()))
                .filter(found -> (found.code() == Code.LAW_NOT_PROVED) == (claim instanceof Claim.Law))
                .findFirst();
    }

    /** Proves again a claim that the check has proved, this time with a record of the steps. */
    public String steps(Claim claim) {
        StringBuilder text = new StringBuilder();
        if (claim instanceof Claim.Law law) {
            text.append("law " + law.name() + "\n");
            text.append(indent("  ", ((Verdict.Proved) prover.get().decide(law)).steps().stream()));
        } else if (claim instanceof Claim.Iso iso) {
            IsoResult.Found found = (IsoResult.Found) IsoSearch.find(iso, true);
            text.append("iso " + iso.name() + "\n");
            text.append(indent("  ", witnesses(iso, found).lines()));
            found.proofs().forEach((title, steps) -> text.append("\n  round trip: " + title + "\n")
                    .append(indent("    ", steps.stream())));
        }
        return text.append("proved " + claim.name() + "\n").toString();
    }

    /** The witnesses as source text, after comments that give the two types and the laws. */
    public static String witnesses(Claim.Iso claim, IsoResult.Found found) {
        StringBuilder text = new StringBuilder();
        text.append("// " + TypePrinter.print(claim.left()) + " ~ " + TypePrinter.print(claim.right()) + "\n");
        text.append(found.laws().isEmpty() ? "// The types are equal.\n" : "// Laws used:\n");
        found.laws().forEach(law -> text.append("//   " + law + "\n"));
        found.definitions().forEach(witness -> text.append("\n" + Printer.definition(witness) + "\n"));
        return text.toString();
    }

    private static String indent(String margin, Stream<String> lines) {
        return lines.map(line -> (line.isEmpty() ? line : margin + line) + "\n").collect(Collectors.joining());
    }
}
