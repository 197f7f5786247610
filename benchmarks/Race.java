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
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Races Dual against OCaml, GHC and Chez Scheme, checks every answer, and prints the tables of docs/performance.md.
 * From the project's root: {@code java benchmarks/Race.java [NAME...]}, with names from suite.txt, {@code cliffs} or
 * {@code consumers}.
 */
public final class Race {
    private static final Path SUITE = Path.of("benchmarks");
    private static final String DUAL = Path.of("dual").toAbsolutePath().toString();
    private static final int ROUNDS = Integer.getInteger("rounds", 6);
    private static final int IN_A_ROW = Integer.getInteger("row", 2);
    private static final Map<String, String> PEERS = Map.of("ml", "OCaml", "hs", "GHC", "ss", "Chez");

    /** A size at which a program does next to nothing, so that its time is start-up. */
    private static final String IDLE = "1";

    /** The noise in a difference of two runs, in seconds. A shorter time would give a ratio that means nothing. */
    private static final double RESOLUTION = 0.05;

    private record Benchmark(String name, String style, String size, String answer) {
        Path source(String extension) {
            return SUITE.resolve(name).resolve(name + "." + extension);
        }

        boolean isFunctional() {
            return style.equals("value") || style.equals("need");
        }

        List<String> peers() {
            List<String> wanted =
                    isFunctional() ? List.of(style.equals("value") ? "ml" : "hs") : List.of("ml", "hs", "ss");
            return wanted.stream().filter(peer -> Files.exists(source(peer))).toList();
        }
    }

    /** A command, and the arguments with which it works and with which it only starts. */
    private record Contestant(List<String> command, List<String> busy, List<String> idle) {
        Contestant(List<String> command, String size) {
            this(command, List.of(size), List.of(IDLE));
        }
    }

    private record Run(String output, double seconds, long megabytes) {
        Run faster(Run other) {
            return seconds <= other.seconds ? this : other;
        }

        double over(Run other) {
            return Math.max(seconds, RESOLUTION) / Math.max(other.seconds, RESOLUTION);
        }
    }

    private final Path scratch;
    private final Map<Benchmark, Double> ratios = new LinkedHashMap<>();
    private final Map<Benchmark, Double> coreRatios = new LinkedHashMap<>();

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

    private static List<String[]> table(String file) throws IOException {
        return Files.readAllLines(SUITE.resolve(file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +"))
                .toList();
    }

    private void race(List<String> names) throws IOException, InterruptedException {
        Predicate<String> chosen = name -> names.isEmpty() || names.contains(name);
        List<Benchmark> suite = table("suite.txt").stream()
                .map(words -> new Benchmark(words[0], words[1], words[2], words[3]))
                .filter(benchmark -> chosen.test(benchmark.name()))
                .toList();
        List<String> known = Stream.concat(suite.stream().map(Benchmark::name), Stream.of("cliffs", "consumers"))
                .toList();
        if (!known.containsAll(names)) {
            throw new IOException("the names are those of benchmarks/suite.txt, cliffs and consumers");
        }
        if (!suite.isEmpty()) {
            System.out.println(
                    "| program | style | size | peer | seconds | MB | Dual | MB | ratio | after `dual core` |");
            System.out.println("| --- | --- | ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
            for (Benchmark benchmark : suite) {
                row(benchmark);
            }
            means();
        }
        if (chosen.test("cliffs")) {
            cliffs();
        }
        if (chosen.test("consumers")) {
            consumers();
        }
    }

    private void row(Benchmark benchmark) throws IOException, InterruptedException {
        Map<String, Contestant> contestants = contestants(benchmark);
        Map<String, Run> runs = time(contestants);
        for (String name : runs.keySet()) {
            expect(contestants.get(name), runs.get(name), benchmark.answer());
        }
        String fastest = benchmark.peers().stream()
                .min(Comparator.comparingDouble(name -> runs.get(name).seconds()))
                .orElseThrow();
        Run peer = runs.get(fastest);
        Run dual = runs.get("dual");
        ratios.put(benchmark, dual.over(peer));
        if (runs.containsKey("core")) {
            coreRatios.put(benchmark, runs.get("core").over(peer));
        }
        System.out.printf(
                "| %s | %s | %,d | %s | %.2f | %,d | %.2f | %,d | %.2f | %s|%n",
                benchmark.name(),
                benchmark.style(),
                Long.parseLong(benchmark.size()),
                PEERS.get(fastest),
                peer.seconds(),
                peer.megabytes(),
                dual.seconds(),
                dual.megabytes(),
                dual.over(peer),
                runs.containsKey("core") ? "%.2f ".formatted(coreRatios.get(benchmark)) : "");
    }

    private static void expect(Contestant contestant, Run run, String answer) throws IOException {
        if (!(" " + run.output().strip()).endsWith(" " + answer)) {
            throw new IOException(
                    contestant.command() + " answered " + run.output().strip() + ", not " + answer);
        }
    }

    private void means() {
        System.out.printf("%n| programs | count | geometric mean | worst |%n| --- | ---: | ---: | ---: |%n");
        mean("all", ratios, benchmark -> true);
        mean("System CD, over the fastest peer", ratios, benchmark -> !benchmark.isFunctional());
        mean("the same after `dual core`", coreRatios, benchmark -> true);
        mean("functional by value, over OCaml", ratios, benchmark -> benchmark
                .style()
                .equals("value"));
        mean("functional by need, over GHC", ratios, benchmark -> benchmark
                .style()
                .equals("need"));
    }

    private static void mean(String title, Map<Benchmark, Double> all, Predicate<Benchmark> wanted) {
        var logarithms = all.keySet().stream()
                .filter(wanted)
                .mapToDouble(benchmark -> Math.log(all.get(benchmark)))
                .summaryStatistics();
        if (logarithms.getCount() > 0) {
            System.out.printf(
                    "| %s | %d | %.2f | %.2f |%n",
                    title, logarithms.getCount(), Math.exp(logarithms.getAverage()), Math.exp(logarithms.getMax()));
        }
    }

    /** Compiles every version of a program. */
    private Map<String, Contestant> contestants(Benchmark benchmark) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(scratch, benchmark.name());
        Map<String, List<String>> commands = new LinkedHashMap<>();
        String source = benchmark.source("dual").toString();
        if (benchmark.isFunctional()) {
            commands.put("dual", List.of(DUAL, "run", "--strategy", benchmark.style(), source));
        } else {
            Path core = Files.writeString(
                    folder.resolve("core.dual"),
                    run(List.of(DUAL, "core", source), List.of()).output());
            commands.put("dual", List.of(DUAL, "run", source));
            commands.put("core", List.of(DUAL, "run", core.toString()));
        }
        for (String peer : benchmark.peers()) {
            Path copy = Files.copy(benchmark.source(peer), folder.resolve("main." + peer));
            commands.put(
                    peer, compile(peer, copy.toString(), folder.resolve(peer).toString()));
        }
        Map<String, Contestant> contestants = new LinkedHashMap<>();
        commands.forEach((name, command) -> contestants.put(name, new Contestant(command, benchmark.size())));
        return contestants;
    }

    private List<String> compile(String peer, String source, String program) throws IOException, InterruptedException {
        if (peer.equals("ss")) {
            return List.of("scheme", "--optimize-level", "3", "--program", source);
        }
        run(
                peer.equals("ml")
                        ? List.of("ocamlopt", "-O3")
                        : List.of("ghc", "-O2", "-outputdir", program + "-objects"),
                List.of(source, "-o", program));
        return List.of(program);
    }

    /**
     * Each contestant's best run, less its best start-up. They take turns, since a machine's speed drifts. A turn has two
     * runs, since a virtual machine hands out memory that was just freed many times faster than any other.
     */
    private Map<String, Run> time(Map<String, Contestant> contestants) throws IOException, InterruptedException {
        Map<String, Run> busy = new LinkedHashMap<>();
        Map<String, Run> idle = new LinkedHashMap<>();
        for (int done = 0; done < ROUNDS; done += IN_A_ROW) {
            for (Map.Entry<String, Contestant> entry : contestants.entrySet()) {
                Contestant contestant = entry.getValue();
                for (int round = 0; round < IN_A_ROW; round++) {
                    busy.merge(entry.getKey(), run(contestant.command(), contestant.busy()), Run::faster);
                    idle.merge(entry.getKey(), run(contestant.command(), contestant.idle()), Run::faster);
                }
            }
        }
        busy.replaceAll((name, run) ->
                new Run(run.output(), Math.max(0, run.seconds() - idle.get(name).seconds()), run.megabytes()));
        return busy;
    }

    private static List<String> dualRun(String folder, String name) {
        return List.of(
                DUAL, "run", SUITE.resolve(folder).resolve(name + ".dual").toString());
    }

    /** Each program beside one that does the same work without some feature. */
    private void cliffs() throws IOException, InterruptedException {
        System.out.printf("%n| program | seconds | base | seconds | ratio |%n| --- | ---: | --- | ---: | ---: |%n");
        for (String[] row : table("cliffs/cliffs.txt")) {
            Map<String, Run> runs = time(Map.of(
                    row[0], new Contestant(dualRun("cliffs", row[0]), row[2]),
                    row[1], new Contestant(dualRun("cliffs", row[1]), row[2])));
            Run cliff = runs.get(row[0]);
            Run base = runs.get(row[1]);
            System.out.printf(
                    "| %s | %.2f | %s | %.2f | %.2f |%n",
                    row[0], cliff.seconds(), row[1], base.seconds(), cliff.over(base));
        }
    }

    /** The paper's case for co-need: a consumer that computes fib 40, entered ten times. */
    private void consumers() throws IOException, InterruptedException {
        System.out.printf(
                "%n| consumer | entries | times the work is done | seconds |%n| --- | ---: | ---: | ---: |%n");
        for (String discipline : List.of("coneed", "value")) {
            Contestant contestant =
                    new Contestant(dualRun("consumer", discipline), List.of("10", "40"), List.of(IDLE, IDLE));
            Run run = time(Map.of(discipline, contestant)).get(discipline);
            expect(contestant, run, "1023341550");
            long works = run.output().lines().filter("work"::equals).count();
            System.out.printf("| %s | 10 | %d | %.2f |%n", discipline, works, run.seconds());
        }
    }

    /** GNU time tells the peak of resident memory. */
    private Run run(List<String> command, List<String> arguments) throws IOException, InterruptedException {
        Path peak = scratch.resolve("peak");
        List<String> words = new ArrayList<>(List.of("time", "-f", "%M", "-o", peak.toString()));
        words.addAll(command);
        words.addAll(arguments);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command + " ended with status " + process.exitValue());
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Run(output, seconds, Long.parseLong(Files.readString(peak).strip()) / 1024);
    }
}
