package org.dual.lang.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Substitution;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.XtorForms;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.Origin;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.dual.lang.steps.Rule;
import org.dual.lang.steps.Shadow;
import org.dual.lang.steps.Transition;

/**
 * The debugger's notes on one moment. Each step enters the body of a definition, a branch or an abstraction. That body
 * gets the environment of its closure, with what the step substitutes, and the terms in it are closed in turn.
 */
final class Trail implements Shadow {
    /**
     * A place at which the run can be shown. Making a shared binding takes no step, so a moment may have several.
     *
     * @param arrives whether control comes to this line anew, and not back to it from a call
     */
    record Point(RunSite site, boolean arrives, Optional<Signature> entered) {}

    private record Run(Closures closures, Map<Origin, Optional<Span>> spans, Function<Source, Dialect> dialects) {
        /** Empty for code that the user is not to see. */
        Optional<Span> spanOf(Origin origin) {
            return spans.computeIfAbsent(origin, unseen -> origin.span()
                    .filter(span -> dialects.apply(span.source()).form() != Dialect.Form.UNSEEN));
        }

        boolean isTranslated(RunSite site) {
            return site.span()
                    .filter(span -> dialects.apply(span.source()).translated())
                    .isPresent();
        }
    }

    private final Run run;
    private final long index;
    private final List<Point> points = new ArrayList<>();
    private Optional<Signature> entering = Optional.empty();
    private SharedStates shared;
    private Command command;

    private Trail(Run run, long index, SharedStates shared) {
        this.run = run;
        this.index = index;
        this.shared = shared;
    }

    static Trail start(Invocation invocation, Command body, Function<Source, Dialect> dialects) {
        Trail trail = new Trail(new Run(new Closures(), new HashMap<>(), dialects), 0, SharedStates.NONE);
        trail.command = trail.call(invocation.entry(), invocation.arguments(), null, body);
        return trail;
    }

    @Override
    public Command command() {
        return command;
    }

    /** The last is the eye's. */
    List<Point> points() {
        return points;
    }

    SharedStates shared() {
        return shared;
    }

    @Override
    public Trail after(Transition.Step step, Command changed) {
        Trail next = new Trail(run, index + 1, shared);
        next.command = next.follow(step, changed, Lists.last(points).site());
        return next;
    }

    private Command follow(Transition.Step step, Command body, RunSite eye) {
        if (step.rule() == Rule.CALL) {
            Command.Call call = (Command.Call) step.redex();
            return call(call.callee(), call.arguments(), eye, body);
        }
        if (!(step.redex() instanceof Command.Cut cut)) {
            return enter(body, eye.environment(), eye);
        }
        Side taker = step.rule().taker();
        Term given = cut.term(taker.flip());
        noteDemand(cut, taker);
        if (!(body.origin() instanceof RunSite.Closed closed)) {
            return step.rule() == Rule.BETA_MU_CONEED ? replay(body, eye) : enter(body, eye.environment(), eye);
        }
        Environment environment = closed.builder().environment();
        // In a translation every cocase is the user's function or codata, even where it is built and used in one step.
        boolean object = cut.producer() instanceof Term.Match && run.isTranslated(eye);
        boolean called = taker == Side.PRODUCER && (object || !closed.builder().equals(eye) || isDemand(cut, taker));
        if (called) {
            RunSite caller = isDemand(cut, taker) ? eye : callerOf(Optional.of(given), eye);
            String definition = environment.activation.definition();
            environment = environment.in(new Activation(nameOf(cut) + " in " + definition, definition, index, caller));
        }
        if (cut.term(taker) instanceof Term.Mu mu) {
            return enter(body, environment.with(mu.binder(), given), closed.builder());
        }
        Term.Structure structure = (Term.Structure) given;
        Branch branch =
                ((Term.Match) cut.term(taker)).branchFor(structure.xtor()).orElseThrow();
        return enter(body, environment.with(branch.binders(), structure.arguments()), closed.builder());
    }

    private Command call(Signature callee, List<Term> arguments, RunSite eye, Command body) {
        if (run.spanOf(body.origin()).isEmpty()) {
            // Unseen code leaves its caller's frame standing, also in a tail call, since it may call back.
            Activation unseen = eye != null && eye.span().isEmpty()
                    ? eye.activation()
                    : new Activation(callee.text(), callee.text(), index, eye);
            return enter(body, Environment.empty(unseen), null);
        }
        if (callee.isGenerated() && !callee.isLocal()) {
            // What a pass has lifted out of a definition still belongs to it.
            return enter(body, eye.environment().with(callee.parameters(), arguments), eye);
        }
        entering = Optional.of(callee);
        RunSite caller = eye == null ? null : callerOf(Closures.lastOutput(arguments), eye);
        Activation activation = new Activation(callee.text(), callee.text(), index, caller);
        return enter(body, Environment.empty(activation).with(callee.parameters(), arguments), null);
    }

    /** Where the run goes on when code that is entered from the eye gives its result to a consumer. */
    private static RunSite callerOf(Optional<Term> consumer, RunSite eye) {
        Optional<Term> continuation = consumer.map(Closures::continuationIn);
        RunSite builder = continuation.flatMap(Closures::siteOf).orElse(null);
        if (builder == null) {
            return continuation.filter(term -> term.discipline().isShared()).isPresent() ? eye : null;
        }
        if (builder.activation().equals(eye.activation())) {
            return eye;
        }
        // A tail call leaves the frames below as they are, with the places of their own calls.
        RunSite below = eye.activation().caller();
        boolean tail = below != null
                && (below.activation().equals(builder.activation())
                        || continuation.get().discipline().isShared());
        return tail ? below : builder;
    }

    private static boolean isDemand(Command.Cut cut, Side taker) {
        return cut.discipline().isShared()
                && taker == cut.discipline().computingSide()
                && cut.term(taker) instanceof Term.Mu
                && cut.term(taker.flip()) instanceof Term.Mu;
    }

    private void noteDemand(Command.Cut cut, Side taker) {
        if (isDemand(cut, taker) && cut.origin() instanceof RunSite site && site.shared() != null) {
            shared = shared.with(site.shared(), ((Term.Mu) cut.term(taker.flip())).binder(), cut.term(taker), true);
        }
    }

    private static String nameOf(Command.Cut cut) {
        if (cut.producer() instanceof Term.Match && cut.consumer() instanceof Term.Structure request) {
            boolean declared = !Core.contains(request.xtor().owner()) && !XtorForms.isStack(request.xtor());
            return declared ? request.xtor().text() : "function";
        }
        return cut.discipline().isShared()
                        && cut.consumer() instanceof Term.Mu mu
                        && mu.binder().isWritten()
                ? mu.binder().text()
                : "computation by " + cut.discipline().strategy();
    }

    /** Reaches a command, and the commands under the shared bindings that it starts with. */
    private Command enter(Command body, Environment given, RunSite from) {
        boolean resumed = body.origin() instanceof RunSite;
        RunSite site = resumed ? (RunSite) body.origin() : siteOf(body.origin(), given);
        Command placed = resumed ? body : run.closures().place(body, site);
        Side side = placed instanceof Command.Cut cut ? cut.discipline().computingSide() : null;
        Term.Mu binding = placed instanceof Command.Cut cut
                        && cut.discipline().isShared()
                        && cut.term(side.flip()) instanceof Term.Mu mu
                ? mu
                : null;
        if (!resumed || binding == null) {
            points.add(new Point(site, !resumed && (from == null || !site.isOnLineOf(from)), entering));
            entering = Optional.empty();
        }
        return binding == null ? placed : bind(binding, ((Command.Cut) placed).term(side), site, resumed);
    }

    /** A value by co-need is the command that gave it. Using it at a site is no visit to that command's line. */
    private Command replay(Command value, RunSite use) {
        int before = points.size();
        Command entered = enter(value, use.environment(), use);
        points.subList(before, points.size()).clear();
        points.add(new Point(use, false, Optional.empty()));
        return entered;
    }

    private Command bind(Term.Mu binding, Term term, RunSite site, boolean resumed) {
        Name name = binding.binder();
        if (binding.body().origin() instanceof RunSite.Closed closed) {
            // One name of the text is bound at each pass, and each binding has a state of its own.
            Name own = name.retyped(name.type());
            shared = shared.with(own, own, term, false);
            Command body = enter(
                    Substitution.of(name, own, binding.body()),
                    closed.builder().environment().with(name, own),
                    closed.builder());
            return Command.Cut.let(own, term, body, new RunSite(site.span(), site.environment(), own));
        }
        Name first = site.shared() != null ? site.shared() : shared.firstName(name);
        shared = shared.with(first, name, term, !resumed && term instanceof Term.Mu);
        boolean used = !resumed && binding.side() == Side.PRODUCER;
        Command body = used ? replay(binding.body(), site) : enter(binding.body(), site.environment(), site);
        return Command.Cut.let(
                name, term, body, site.shared() != null ? site : new RunSite(site.span(), site.environment(), first));
    }

    private RunSite siteOf(Origin origin, Environment given) {
        Origin written = origin instanceof RunSite.Closed closed ? closed.written() : origin;
        Environment environment = given;
        if (written instanceof Pattern.Naming naming) {
            List<Term> values = Lists.map(naming.parts(), given::valueOf);
            for (Name other : naming.others()) {
                environment = environment.with(other, null);
            }
            environment = environment.with(naming.names(), values);
        }
        return new RunSite(run.spanOf(written), environment, null);
    }
}
