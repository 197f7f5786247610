package org.dual.lang.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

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

    /** With a site's number, the key of what goes before the message of a failure there. */
    public static final String SITE = "site.";

    private static final int USAGE = 2;
    private static final int FAILED = 3;
    private static final int OUT_OF_FUEL = 4;

    private final Properties description = new Properties();
    private final StandardOutput output = new StandardOutput();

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
        for (String word : words.indexOf("--") == 0 ? words.subList(1, words.size()) : words) {
            int at = 2 * arguments.size();
            if (at + 1 >= inputs.length) {
                String most = at == 0 ? "none" : String.valueOf(at / 2);
                return complain("too many arguments: `" + description.getProperty(ENTRY) + "` takes " + most, USAGE);
            }
            Object argument = read(word, inputs[at + 1]);
            if (argument == null) {
                String wanted = inputs[at + 1].equals("Int") ? "a 64-bit integer" : "true or false";
                return complain(
                        "the argument for `" + inputs[at] + "` must be " + wanted + ", not \"" + word + "\"", USAGE);
            }
            arguments.add(argument);
        }
        String name = description.getProperty(arguments.size() == inputs.length / 2 ? COMPLETE : OPEN);
        Start start =
                Class.forName(name).asSubclass(Start.class).getConstructor().newInstance();
        start.machine().setArguments(arguments);
        start.machine().watchMemory();
        start.machine().setFuel(Long.parseLong(description.getProperty(FUEL)));
        return conclude(start.machine().run(start, output));
    }

    /** The value of a word at a type, or null. */
    private static Object read(String word, String type) {
        if (type.equals("String")) {
            return word;
        }
        if (type.equals("Bool")) {
            return (word.equals("true") || word.equals("false")) ? Boolean.valueOf(word) : null;
        }
        BigInteger number = word.matches("[-+]?[0-9]+") ? new BigInteger(word) : null;
        return number != null && number.bitLength() < Long.SIZE ? Long.valueOf(number.longValue()) : null;
    }

    private int conclude(Ending ending) {
        if (ending.reason() == Ending.Reason.FINISHED) {
            output.accept(ending.getMessage());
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
