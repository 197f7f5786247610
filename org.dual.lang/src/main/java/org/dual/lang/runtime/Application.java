package org.dual.lang.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.dual.lang.runtime.io.OutputFailure;

/** The entry point of a jar from {@code dual build}. It prints and exits as {@code dual run} does. */
public final class Application {
    /** The resource that describes the program, with the keys below. */
    public static final String DESCRIPTION = "dual-program.properties";

    /** The start class for a run with all its arguments. */
    public static final String COMPLETE = "start.complete";

    /** The start class for a run that leaves some inputs free. */
    public static final String OPEN = "start.open";

    public static final String ENTRY = "entry";
    public static final String FUEL = "fuel";

    /** The name and then the type of each input, all separated by spaces. */
    public static final String INPUTS = "inputs";

    /** Whether the program asks for its arguments, and so takes more than it has inputs. */
    public static final String READS_ARGUMENTS = "reads.arguments";

    /** With a number from 0, the key of an argument that was given when the jar was built. */
    public static final String GIVEN = "given.";

    /** With a site's number, the key of what goes before the message of a failure there. */
    public static final String SITE = "site.";

    private static final int USAGE = 2;
    private static final int FAILED = 3;
    private static final int OUT_OF_FUEL = 4;

    private final Properties description = new Properties();
    private final StandardOutput output = new StandardOutput();
    private final World world = new World(output, System.in);

    private Application() throws IOException {
        try (InputStream in = Application.class.getResourceAsStream("/" + DESCRIPTION)) {
            description.load(in);
        }
    }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, InterruptedException {
        List<String> words = Relaunch.arguments(arguments);
        Relaunch.attempt(words).ifPresent(System::exit);
        int status;
        try {
            status = new Application().run(words);
        } catch (UncheckedIOException closed) {
            Optional<String> complaint = OutputFailure.complaint(closed.getCause());
            complaint.ifPresent(Application::printError);
            status = complaint.isEmpty() ? 0 : USAGE;
        }
        System.exit(status);
    }

    private int run(List<String> words) throws ReflectiveOperationException {
        String[] inputs = description.getProperty(INPUTS).split(" ", -1);
        List<Object> arguments = new ArrayList<>();
        List<String> all = new ArrayList<>();
        while (description.containsKey(GIVEN + all.size())) {
            all.add(description.getProperty(GIVEN + all.size()));
        }
        for (String word : words.indexOf("--") == 0 ? words.subList(1, words.size()) : words) {
            all.add(word);
            int at = 2 * arguments.size();
            if (at + 1 < inputs.length) {
                Object argument = LiteralText.read(word, inputs[at + 1]);
                if (argument == null) {
                    return complain(LiteralText.complaint(inputs[at], word, inputs[at + 1]), USAGE);
                }
                arguments.add(argument);
            } else if (!Boolean.parseBoolean(description.getProperty(READS_ARGUMENTS))) {
                String most = at == 0 ? "none" : String.valueOf(at / 2);
                return complain("too many arguments: `" + description.getProperty(ENTRY) + "` takes " + most, USAGE);
            }
        }
        world.setArguments(all);
        String name = description.getProperty(arguments.size() == inputs.length / 2 ? COMPLETE : OPEN);
        Start start =
                Class.forName(name).asSubclass(Start.class).getConstructor().newInstance();
        start.machine().setArguments(arguments);
        start.machine().watchMemory();
        start.machine().setFuel(Long.parseLong(description.getProperty(FUEL)));
        return conclude(start.machine().run(start, world));
    }

    private int conclude(Ending ending) {
        if (ending.reason() == Ending.Reason.FINISHED) {
            world.printResult(ending.getMessage());
            output.flush();
            return 0;
        }
        String place = description.getProperty(SITE + ending.site(), "dual: ");
        return report(place + ending.getMessage(), ending.reason() == Ending.Reason.FAILED ? FAILED : OUT_OF_FUEL);
    }

    private int complain(String message, int status) {
        return report("dual: " + message, status);
    }

    private int report(String line, int status) {
        output.flush();
        printError(line);
        return status;
    }

    private static void printError(String line) {
        System.err.writeBytes((line + "\n").getBytes(StandardCharsets.UTF_8));
        System.err.flush();
    }
}
