package org.dual.lang.cli.repl;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.cli.Failures;
import org.dual.lang.cli.PromptOutput;
import org.dual.lang.cli.Terminal;
import org.dual.lang.driver.Version;
import org.dual.lang.jvm.FastEngine;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;

/** Reads declarations, commands and expressions, and checks and runs them. */
public final class Repl {
    private static final String HELP =
            """
            A declaration or an import is added, and replaces one of the same name.
            %s
            An incomplete input goes on in the next line. Tab completes, and Ctrl-C stops a run.""";
    private static final String CALCULUS_HELP =
            """
            An expression is run against `it`. A command is run with its unknown names free.
            To write functional code, start with `pragma functional`.""";
    private static final String FUNCTIONAL_HELP =
            """
            An expression is evaluated, and shown with its type. `def x = …` names one.
            `import "std:base"` brings in lists, options and maps.""";

    private final Terminal terminal;
    private final Session session = new Session();
    private final Inspector inspector = new Inspector(session);
    private Prompt prompt;
    private PromptOutput output;
    private boolean failed;
    private boolean quit;

    /** The thread that Ctrl-C interrupts, while it is working. */
    private Thread working;

    public Repl(Terminal terminal, Discipline strategy) {
        this.terminal = terminal;
        session.choose(strategy);
    }

    /** Starts as if {@code pragma functional} had been typed. */
    public void beFunctional() {
        session.declare(Input.of("pragma functional"));
    }

    /** Runs until the end of input, and tells whether all went well. At a terminal, mistakes do not count. */
    public boolean run(Optional<Path> file) throws IOException {
        boolean atTerminal = terminal.in() == System.in && EditingPrompt.isAvailable();
        return run(
                file,
                atTerminal
                        ? new EditingPrompt(new Completions(session), this::wantsMore, this::interrupt)
                        : new PipePrompt(terminal, this::wantsMore, false));
    }

    /** Like {@link #run(Optional)}, for a person at streams that are no terminal, as in the console of an IDE. */
    public void converse(Optional<Path> file) {
        DeepStack.run(() -> run(file, new PipePrompt(terminal, this::wantsMore, true)));
    }

    private boolean run(Optional<Path> file, Prompt source) {
        try (Prompt opened = source;
                PromptOutput lines = new PromptOutput(terminal)) {
            prompt = opened;
            output = lines;
            if (prompt.isInteractive()) {
                output.accept("Dual " + Version.current() + ". Type :help for help.");
            }
            guarded(() -> file.ifPresentOrElse(this::load, session::current));
            while (!quit) {
                prompt.readInput()
                        .ifPresentOrElse(text -> guarded(() -> evaluateWithHints(Input.of(text))), () -> quit = true);
            }
            return prompt.isInteractive() || !failed;
        }
    }

    /** Whether an input is incomplete. Two empty lines end it all the same, so that its error can be seen. */
    boolean wantsMore(String text) {
        String word = text.strip().split("\\s", 2)[0];
        if (text.matches("(?s).*\\n\\s*\\n\\s*")) {
            return false;
        }
        if (!word.startsWith(":")) {
            return session.read(Input.of(text)).isIncomplete();
        }
        return Directive.of(word)
                        .filter(Set.of(Directive.TYPE, Directive.STEP)::contains)
                        .isPresent()
                && session.read(Input.of(text).from(text.indexOf(word) + word.length()))
                        .isIncomplete();
    }

    /** Two mistakes come of taking the prompt for that of another language. */
    private void evaluateWithHints(Input input) {
        try {
            evaluate(input);
        } catch (Checked.Rejected rejected) {
            if (session.wouldTakeAsFunctional(input)) {
                throw rejected.withHelp("this is functional code; type `pragma functional` first");
            }
            throw session.isFunctional() && input.binds()
                    ? rejected.withHelp("to keep a name for later input, declare it with `def`")
                    : rejected;
        }
    }

    private void evaluate(Input input) {
        String text = input.span().text();
        String word = text.strip().split("\\s", 2)[0];
        if (word.startsWith(":")) {
            Directive directive =
                    Directive.of(word).orElseThrow(() -> new UsageException("there is no " + word + "; see :help"));
            obey(directive, input.from(text.indexOf(word) + word.length()));
        } else if (input.declares()) {
            session.declare(input).forEach(terminal::report);
            session.typesOf(input).forEach(output);
        } else if (!input.words().isEmpty()) {
            run(Query.of(session, input));
        }
    }

    private void run(Query query) {
        World world = world();
        Outcome outcome = new FastEngine().run(query.invocation(), world);
        if (outcome instanceof Outcome.Failed failure) {
            failed = true;
            Failures.report(failure, terminal);
        } else {
            world.printResult(query.answer(((Outcome.Finished) outcome).line()));
        }
    }

    private World world() {
        return new World(output, new PromptInput(prompt, terminal));
    }

    private void obey(Directive directive, Input argument) {
        String text = argument.span().text().strip();
        if (directive.needsArgument() && text.isEmpty()) {
            throw new UsageException("write " + directive.usage());
        }
        switch (directive) {
            case TYPE -> output.accept(inspector.type(argument));
            case KIND -> output.accept(inspector.kind(argument));
            case CORE -> output.accept(inspector.core(argument));
            case STEP ->
                step(new Stepping(Query.of(session, argument).invocation(), new PromptInput(prompt, terminal), output));
            case LOAD -> load(Path.of(text.replaceFirst("^\"(.*)\"$", "$1")));
            case RELOAD -> load(session.wantedFile());
            case STRATEGY -> strategy(text);
            case HELP -> {
                output.accept(HELP.formatted(session.isFunctional() ? FUNCTIONAL_HELP : CALCULUS_HELP));
                Arrays.stream(Directive.values()).map(Directive::help).forEach(output);
            }
            case QUIT -> quit = true;
        }
    }

    private void strategy(String word) {
        if (word.isEmpty()) {
            output.accept(session.strategy().strategy());
        } else {
            session.choose(Discipline.ofStrategy(word)
                    .orElseThrow(() -> new UsageException("the strategies are value, name, need and coneed")));
        }
    }

    private void load(Path file) {
        session.load(file).forEach(terminal::report);
        output.accept("loaded " + file);
    }

    private void step(Stepping stepping) {
        AtomicBoolean goOn = new AtomicBoolean(true);
        while (goOn.get()) {
            guarded(stepping::show);
            String answer = prompt.readAnswer("step> ").orElse("q").strip();
            guarded(() -> goOn.set(stepping.follow(answer)));
        }
    }

    /** Does work that Ctrl-C may stop, and reports whatever goes wrong in it. */
    private void guarded(Runnable work) {
        try {
            setWorking(Thread.currentThread());
            work.run();
        } catch (Checked.Rejected rejected) {
            failed = true;
            rejected.errors.forEach(terminal::report);
        } catch (UsageException | Budget.Exceeded | InvalidPathException e) {
            complain(e.getMessage());
        } catch (CancellationException e) {
            complain("stopped");
        } catch (OutOfMemoryError | StackOverflowError e) {
            complain("out of memory");
        } finally {
            setWorking(null);
            Thread.interrupted();
        }
        terminal.flush();
    }

    private void complain(String message) {
        failed = true;
        terminal.complain(message);
    }

    private synchronized void setWorking(Thread thread) {
        working = thread;
    }

    /** Stops the work on the current input, as Ctrl-C does. Any thread may call it. */
    public synchronized void interrupt() {
        if (working != null) {
            working.interrupt();
        }
    }
}
