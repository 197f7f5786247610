import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Races Dual against OCaml, GHC and Chez Scheme, checks every answer, and prints the tables of docs/performance.md.
 * From the project's root: {@code java benchmarks/Race.java [NAME...]}.
 */
public final class Race {
    private static final Path SUITE = Path.of("benchmarks");
    private static final String DUAL = Path.of("dual").toAbsolutePath().toString();
    private static final int ROUNDS = Integer.getInteger("rounds", 5);

    /** A size at which a program does next to nothing, so that its time is start-up. */
    private static final String IDLE = "1";

    /** The noise in a difference of two runs, in seconds. A shorter time would give a ratio that means nothing. */
    private static final double RESOLUTION = 0.05;

    private record Benchmark(String name, String kind, String size, String answer) {
        Path source(String extension) {
            return SUITE.resolve(name).resolve(name + "." + extension);
        }
    }

    private record Run(String output, double seconds) {}

    private final Path scratch;
    private final List<Double> ratios = new ArrayList<>();
    private final List<Double> coreRatios = new ArrayList<>();

    private Race(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] names) throws IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        if (!Files.exists(SUITE.resolve("suite.txt"))) {
            System.err.println("race: run this from the project's root");
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("dual-race");
        int status = 0;
        try {
            new Race(scratch).race(List.of(names));
        } catch (IOException e) {
            System.err.println("race: " + e.getMessage());
            status = 1;
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(status);
    }

    private void race(List<String> names) throws IOException, InterruptedException {
        List<Benchmark> suite = Files.readAllLines(SUITE.resolve("suite.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +"))
                .map(words -> new Benchmark(words[0], words[1], words[2], words[3]))
                .filter(benchmark -> names.isEmpty() || names.contains(benchmark.name()))
                .toList();
        if (suite.size() < names.size()) {
            throw new IOException("the names are those of benchmarks/suite.txt");
        }
        System.out.println("| program | kind | size | OCaml | GHC | Chez | Dual | ratio | after `dual core` | ratio |");
        System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        for (Benchmark benchmark : suite) {
            row(benchmark);
        }
        System.out.printf("| geometric mean | | | | | | | **%.2f** | | **%.2f** |%n", mean(ratios), mean(coreRatios));
        if (names.isEmpty()) {
            consumers();
        }
    }

    private void row(Benchmark benchmark) throws IOException, InterruptedException {
        Map<String, Double> times = time(benchmark, contestants(benchmark));
        StringBuilder peers = new StringBuilder();
        double fastest = Double.MAX_VALUE;
        for (String peer : List.of("ml", "hs", "ss")) {
            peers.append(times.containsKey(peer) ? "%.3f | ".formatted(times.get(peer)) : "| ");
            fastest = Math.min(fastest, times.getOrDefault(peer, fastest));
        }
        double ratio = ratio(times.get("dual"), fastest);
        double coreRatio = ratio(times.get("core"), fastest);
        ratios.add(ratio);
        coreRatios.add(coreRatio);
        System.out.printf(
                "| %s | %s | %,d | %s%.3f | %.2f | %.3f | %.2f |%n",
                benchmark.name(),
                benchmark.kind(),
                Long.parseLong(benchmark.size()),
                peers,
                times.get("dual"),
                ratio,
                times.get("core"),
                coreRatio);
    }

    private static double ratio(double seconds, double peer) {
        return Math.max(seconds, RESOLUTION) / Math.max(peer, RESOLUTION);
    }

    /** Compiles every version of a program, and gives the command that runs each. */
    private Map<String, List<String>> contestants(Benchmark benchmark) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(scratch.resolve(benchmark.name()));
        Map<String, List<String>> commands = new LinkedHashMap<>();
        String source = benchmark.source("dual").toString();
        Path core = Files.writeString(
                folder.resolve("core.dual"), run(List.of(DUAL, "core", source)).output());
        commands.put("dual", List.of(DUAL, "run", source));
        commands.put("core", List.of(DUAL, "run", core.toString()));
        for (String peer : List.of("ml", "hs", "ss")) {
            if (Files.exists(benchmark.source(peer))) {
                String copy = Files.copy(benchmark.source(peer), folder.resolve("main." + peer))
                        .toString();
                commands.put(peer, compile(peer, copy, folder.resolve(peer).toString()));
            }
        }
        return commands;
    }

    private static List<String> compile(String peer, String source, String program)
            throws IOException, InterruptedException {
        if (peer.equals("ss")) {
            return List.of("scheme", "--optimize-level", "3", "--program", source);
        }
        run(
                peer.equals("ml")
                        ? List.of("ocamlopt", "-O3", source, "-o", program)
                        : List.of("ghc", "-O2", "-outputdir", program + "-objects", source, "-o", program));
        return List.of(program);
    }

    /** For each command, its best time less its best start-up. The commands take turns, so that they share any noise. */
    private static Map<String, Double> time(Benchmark benchmark, Map<String, List<String>> commands)
            throws IOException, InterruptedException {
        Map<String, Double> busy = new LinkedHashMap<>();
        Map<String, Double> idle = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                Run full = run(command.getValue(), benchmark.size());
                String answer = full.output().strip().replaceFirst("^\\w+ = ", "");
                if (!answer.equals(benchmark.answer())) {
                    throw new IOException(command.getValue() + " answered " + answer + ", not " + benchmark.answer());
                }
                busy.merge(command.getKey(), full.seconds(), Math::min);
                idle.merge(command.getKey(), run(command.getValue(), IDLE).seconds(), Math::min);
            }
        }
        busy.replaceAll((name, seconds) -> Math.max(0, seconds - idle.get(name)));
        return busy;
    }

    /** The paper's case for co-need: a consumer that computes fib 35, entered many times. */
    private static void consumers() throws IOException, InterruptedException {
        System.out.printf(
                "%n| consumer | entries | times the work is done | seconds |%n| --- | ---: | ---: | ---: |%n");
        for (String discipline : List.of("coneed", "value")) {
            List<String> command = List.of(
                    DUAL,
                    "run",
                    SUITE.resolve("consumer/" + discipline + ".dual").toString());
            double busy = Double.MAX_VALUE;
            double idle = Double.MAX_VALUE;
            String output = "";
            for (int round = 0; round < ROUNDS; round++) {
                Run full = run(command, "50", "35");
                output = full.output();
                busy = Math.min(busy, full.seconds());
                idle = Math.min(idle, run(command, IDLE, IDLE).seconds());
            }
            if (!output.endsWith("k = " + 50 * 9_227_465 + "\n")) {
                throw new IOException(command + " answered " + output);
            }
            long works = output.lines().filter("work"::equals).count();
            System.out.printf("| %s | 50 | %d | %.3f |%n", discipline, works, Math.max(0, busy - idle));
        }
    }

    private static Run run(List<String> command, String... arguments) throws IOException, InterruptedException {
        List<String> words =
                Stream.concat(command.stream(), Stream.of(arguments)).toList();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(words + " ended with status " + process.exitValue());
        }
        return new Run(output, (System.nanoTime() - start) / 1e9);
    }

    private static double mean(List<Double> ratios) {
        return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(0));
    }
}
