package org.dual.lang.debug;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.FreeNames;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.source.Origin;

/** Makes closures of terms, by noting in the origins of their bodies where they were built. */
final class Closures {
    /** Structures that hold only closures. A value may be huge, and must not be walked at every step. */
    private final Set<FreeNames.Cache> closed = Collections.newSetFromMap(new WeakHashMap<>());

    /** The command at a site, with its terms closed there. */
    Command place(Command command, RunSite site) {
        if (command instanceof Command.Cut cut) {
            return new Command.Cut(close(cut.producer(), site), close(cut.consumer(), site), site);
        }
        if (command instanceof Command.Call call) {
            return new Command.Call(
                    call.callee(), call.typeArguments(), Lists.map(call.arguments(), term -> close(term, site)), site);
        }
        return command.at(site);
    }

    Term close(Term term, RunSite site) {
        if (term instanceof Term.Structure structure && !closed.contains(structure.cache())) {
            Term.Structure copy = new Term.Structure(
                    structure.xtor(),
                    structure.type(),
                    structure.hidden(),
                    Lists.map(structure.arguments(), argument -> close(argument, site)));
            boolean same = Lists.pairwise(copy.arguments(), structure.arguments(), (one, other) -> one == other);
            closed.add((same ? structure : copy).cache());
            return same ? structure : copy;
        }
        if (bodyOf(term).isEmpty() || siteOf(term).isPresent()) {
            return term;
        }
        if (term instanceof Term.Match match) {
            return new Term.Match(
                    match.side(),
                    match.type(),
                    Lists.map(match.branches(), branch -> branch.withBody(close(branch.body(), site))));
        }
        Term.Mu mu = (Term.Mu) term;
        return new Term.Mu(mu.binder(), close(mu.body(), site));
    }

    private static Command close(Command body, RunSite site) {
        return body.at(new RunSite.Closed(body.origin(), site));
    }

    /** Where a closure was built, or where the run was when it became the continuation of a shared binding. */
    static Optional<RunSite> siteOf(Term term) {
        Origin origin = bodyOf(term).map(Command::origin).orElse(Origin.NONE);
        if (origin instanceof RunSite.Closed waiting) {
            return Optional.of(waiting.builder());
        }
        return origin instanceof RunSite site ? Optional.of(site) : Optional.empty();
    }

    /** The innermost consumer of a call stack or a destructor: what gets the result. */
    static Term continuationIn(Term consumer) {
        Term inner = consumer;
        while (inner instanceof Term.Structure structure) {
            Optional<Term> output = lastOutput(structure.arguments());
            if (output.isEmpty()) {
                break;
            }
            inner = output.get();
        }
        return inner;
    }

    static Optional<Term> lastOutput(List<Term> terms) {
        return terms.stream().filter(term -> term.side() == Side.CONSUMER).reduce((first, second) -> second);
    }

    private static Optional<Command> bodyOf(Term term) {
        if (term instanceof Term.Match match && !match.branches().isEmpty()) {
            return Optional.of(match.branches().get(0).body());
        }
        return term instanceof Term.Mu mu ? Optional.of(mu.body()) : Optional.empty();
    }
}
