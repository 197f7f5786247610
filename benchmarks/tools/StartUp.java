import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times short uses of the launcher beside {@code java -version}. Run it from the root of the checkout. */
public final class StartUp {
    private static final int ROUNDS = 21;

    private StartUp() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> baseline =
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
        List<List<String>> commands = List.of(
                baseline,
                List.of("./dual", "check", "examples/streams.dual"),
                List.of("./dual", "run", "examples/streams.dual"),
                List.of("./dual", "run", "examples/tour.dual"));
        Map<List<String>, List<Double>> times = new LinkedHashMap<>();
        // The commands take turns, so that a busy moment slows them alike. A median ignores the first, slow start.
        for (int round = 0; round < ROUNDS; round++) {
            for (List<String> command : commands) {
                times.computeIfAbsent(command, first -> new ArrayList<>()).add(milliseconds(command));
            }
        }
        double unit = median(times.get(baseline));
        times.forEach((command, samples) -> System.out.printf(
                "%6.0f ms %5.1f x  %s%n", median(samples), median(samples) / unit, String.join(" ", command)));
    }

    private static double milliseconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IOException("failed: " + command);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(List<Double> samples) {
        Collections.sort(samples);
        return samples.get(samples.size() / 2);
    }
}
