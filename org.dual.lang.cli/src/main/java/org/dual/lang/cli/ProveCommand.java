package org.dual.lang.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Claim;
import org.dual.lang.driver.Workspace;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.paper.Proofs;
import org.dual.lang.source.Diagnostic;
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
        Proofs proofs = new Proofs(analysis);
        if (proofs.hasOtherErrors()) {
            accept(analysis);
        }
        List<Claim> claims = name == null ? proofs.claims() : proofs.named(name);
        if (claims.isEmpty()) {
            terminal().println(file + " states no law or iso");
        }
        int status = Exit.DONE;
        for (Claim claim : claims) {
            Optional<Diagnostic> error = proofs.objectionTo(claim);
            if (error.isPresent()) {
                terminal().report(error.get());
                status = Exit.SOURCE_ERRORS;
            } else {
                terminal().println(proofs.steps(claim));
            }
        }
        return status;
    }
}
