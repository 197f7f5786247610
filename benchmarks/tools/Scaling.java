import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times whole runs of check, core and fmt on 5,000 and 50,000 lines. Run it on Linux, from the checkout's root. */
public final class Scaling {
    private static final int ROUNDS = 5;
    private static final int SMALL = 5_000;
    private static final int LARGE = 50_000;
    private static final String UNIT =
            """
            data List# (X : +) : + { Nil#, Cons#(X, List# X) }
            // The sum of a list, two elements at a time.
            def sum#(xs: List# Int, out k: Int) = <xs || case {
              Nil# => <0 || k>,
              Cons#(x, Nil#) => <x || k>,
              Cons#(x, Cons#(y, rest)) => <x + y + sum#(rest) || k> }>

            def scale#(factor: Int): Int -> ToNeg Int = cocase { n . unwrap(k) => <n * factor || k> }
            def use#(n: Int, out k: Int) = let xs = Cons#(n, Cons#(2, Nil#)) in
              if n < 0 then fail("negative") else <scale#(3) || sum#(xs) . unwrap(k)>
            """;

    /** The same program with no types written, by need, and with each unit using the one before it. */
    private static final String FUNCTIONAL_UNIT =
            """
            data List# (X) { Nil#, Cons#(X, List# X) }
            // The sum of a list, two elements at a time.
            def sum#(xs) = case xs {
              Nil# => 0,
              Cons#(x, Nil#) => x,
              Cons#(x, Cons#(y, rest)) => x + y + sum#(rest) }
            def scale#(factor) = \\n => n * factor
            def use#(n) = let xs = Cons#(n, Cons#(2, Nil#)) in
              if n < 0 then fail("negative") else scale#(3)(sum#(xs)) + use@(n)

            """;

    private record Cost(double seconds, long megabytes) {}

    private Scaling() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| command | 5,000 lines | 50,000 lines | time | peak memory |");
        System.out.println("| --- | --- | --- | --- | --- |");
        for (String command : List.of("check", "core", "fmt")) {
            compare("`" + command + "`", command, "", UNIT);
        }
        compare("`check`, functional", "check", "pragma functional need\n", FUNCTIONAL_UNIT);
    }

    private static void compare(String title, String command, String header, String unit)
            throws IOException, InterruptedException {
        Cost few = median(command, program(header, unit, SMALL));
        Cost many = median(command, program(header, unit, LARGE));
        System.out.printf(
                "| %s | %.1f s, %d MB | %.1f s, %d MB | %.1f× | %.1f× |%n",
                title,
                few.seconds(),
                few.megabytes(),
                many.seconds(),
                many.megabytes(),
                many.seconds() / few.seconds(),
                (double) many.megabytes() / few.megabytes());
    }

    private static Path program(String header, String unit, int lines) throws IOException {
        StringBuilder text = new StringBuilder(header);
        for (int index = 0; index < lines / unit.lines().count(); index++) {
            text.append(
                    unit.replace("#", Integer.toString(index)).replace("@", Integer.toString(Math.max(0, index - 1))));
        }
        Path file = Files.createTempFile("scaling", ".dual");
        file.toFile().deleteOnExit();
        return Files.writeString(file, text);
    }

    private static Cost median(String command, Path file) throws IOException, InterruptedException {
        List<Cost> costs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            costs.add(measure(command, file));
        }
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(ROUNDS / 2);
    }

    private static Cost measure(String command, Path file) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder("./dual", command, file.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        long kilobytes = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            kilobytes = Math.max(kilobytes, peakKilobytes(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException("dual " + command + " failed");
        }
        return new Cost((System.nanoTime() - start) / 1e9, kilobytes / 1024);
    }

    /** The launcher replaces itself by Java, so the process is the right one. It may end while it is asked. */
    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}
