package org.dual.lang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.driver.Version;
import org.dual.lang.driver.Workspace;
import org.dual.lang.runtime.ArgumentText;
import org.dual.lang.runtime.io.OutputFailure;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code dual} command. */
@Command(
        name = "dual",
        description =
                "Checks, runs and compiles programs of the classical sequent calculus System CD, and functional programs through it.",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nSee 'dual COMMAND --help' for a command's options.")
public final class Main {
    private static final List<Class<? extends DualCommand>> COMMANDS = List.of(
            CheckCommand.class,
            TypesCommand.class,
            RunCommand.class,
            TraceCommand.class,
            BuildCommand.class,
            ReplCommand.class,
            CoreCommand.class,
            FocusCommand.class,
            EncodeCommand.class,
            DualizeCommand.class,
            ProveCommand.class,
            IsoCommand.class,
            ExploreCommand.class,
            CompareCommand.class,
            PolarizeCommand.class,
            FmtCommand.class,
            LatexCommand.class,
            LspCommand.class);

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        // Nothing is said in the user's locale, and EMF's date formats would load the tables of all of them.
        System.setProperty("java.locale.providers", "SPI");
        // The grammar loads while the command line is read.
        Thread loader = new Thread(Workspace::prepare, "dual-prepare");
        loader.setDaemon(true);
        loader.start();
        // No option is a date or a connection, and picocli would load all their classes.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(Terminal.system(), ArgumentText.recover(arguments).toArray(String[]::new)));
    }

    /** Runs a command line and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        return DeepStack.call(() -> new Main(terminal).executeAndFlush(arguments));
    }

    /** The model of all commands, for help and shell completion. */
    public static CommandLine commandLine() {
        return new Main(Terminal.system()).commandLine("");
    }

    Terminal terminal() {
        return terminal;
    }

    /** Describing a command costs start-up time, so a named one is described alone. */
    private CommandLine commandLine(String wanted) {
        CommandLine line = new CommandLine(this);
        List<Class<? extends DualCommand>> named = COMMANDS.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(wanted + "Command"))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        line.getCommandSpec().version("dual " + Version.current());
        return line.setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Discipline.class, Main::strategy);
    }

    private static Discipline strategy(String word) {
        return Discipline.ofStrategy(word)
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        "expected value, name, need or coneed but was '" + word + "'"));
    }

    private int executeAndFlush(String... arguments) {
        try {
            int status = executeAndReport(arguments);
            terminal.flush();
            return status;
        } catch (Terminal.Closed closed) {
            Optional<String> complaint = OutputFailure.complaint(closed.getCause());
            complaint.ifPresent(terminal.err()::println);
            return complaint.isEmpty() ? Exit.DONE : Exit.USAGE;
        }
    }

    private int executeAndReport(String... arguments) {
        try {
            return execute(commandLine(arguments.length == 0 ? "" : arguments[0]), arguments);
        } catch (CommandLine.ParameterException e) {
            terminal.complain(e.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Exit.USAGE;
        } catch (DualCommand.SourceErrors e) {
            return Exit.SOURCE_ERRORS;
        } catch (UsageException e) {
            return complain(e.getMessage(), Exit.USAGE);
        } catch (Budget.Exceeded e) {
            return complain(e.getMessage(), Exit.SOURCE_ERRORS);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return complain("out of memory", Exit.RUN_FAILED);
        } catch (Terminal.Closed e) {
            throw e;
        } catch (IOException e) {
            throw new Terminal.Closed(e);
        } catch (Exception e) {
            if (Boolean.getBoolean("dual.debug")) {
                e.printStackTrace(terminal.err());
            }
            return complain("internal error, please report it: " + e, Exit.RUN_FAILED);
        }
    }

    private int execute(CommandLine line, String... arguments) throws Exception {
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        // A PrintWriter on the terminal would keep a failure to itself.
        StringWriter help = new StringWriter();
        line.setOut(new PrintWriter(help));
        if (CommandLine.printHelpIfRequested(parsed)) {
            terminal.print(help.toString());
            return Exit.DONE;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(terminal.err());
            return Exit.USAGE;
        }
        DualCommand command = (DualCommand) parsed.subcommand().commandSpec().userObject();
        command.warmUp();
        // EMF's classes can deadlock if two threads initialize them, so the loader must be done.
        Workspace.prepare();
        return command.call();
    }

    private int complain(String message, int status) {
        terminal.complain(message);
        return status;
    }
}
