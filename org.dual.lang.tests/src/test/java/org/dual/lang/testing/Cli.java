package org.dual.lang.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.dual.lang.cli.Main;
import org.dual.lang.cli.Terminal;

/** The result of running the {@code dual} command in this process. */
public record Cli(int status, String out, String err) {
    /** Arguments are taken by their {@code toString}. */
    public static Cli run(Object... arguments) {
        return runWithInput("", arguments);
    }

    public static Cli runWithInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        int status = Main.run(
                terminal, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The output of a command that must succeed. */
    public static String output(Object... arguments) {
        Cli result = run(arguments);
        assertEquals(0, result.status(), result.err());
        return result.out();
    }
}
