import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dual.lang.ide.assist.InlayHints;
import org.dual.lang.ide.assist.QuickFixes;
import org.dual.lang.ide.completion.Completion;
import org.dual.lang.ide.hover.Hovers;
import org.dual.lang.ide.refactoring.Renaming;
import org.dual.lang.ide.services.Colouring;
import org.dual.lang.ide.services.Formatting;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Folding;
import org.dual.lang.ide.text.Indentation;

/** Times each editor service, once warm, on three long files and two deep ones. Prints medians in milliseconds. */
public final class EditorServices {
    private static final Path FILE = Path.of("example.dual");
    private static final int ROUNDS = Integer.getInteger("rounds", 15);
    private static final String TYPES = "data Stream : need { Cons(Int, Stream) }\n";
    private static final String DEFINITION =
            """
            def nth%1$d(s: Stream, i: Int, out k: Int) =
              <s || case {
                Cons(x, rest) => if i == 0 then <x + %1$d || k> else nth%1$d(rest, i - 1, k)
              }>
            """;
    private static final String FUNCTIONAL_TYPES = "data Stream { Cons(Int, Stream) }\n";
    private static final String FUNCTIONAL_DEFINITION =
            """
            def nth%1$d(s, i) =
              case s {
                Cons(x, rest) => if i == 0 then x + %1$d else nth%1$d(rest, i - 1)
              }
            """;

    private EditorServices() {}

    public static void main(String[] arguments) throws Exception {
        String head = TYPES + "def f(rest: Stream, out k: Stream) =\n";
        String functional = FUNCTIONAL_TYPES + repeated(FUNCTIONAL_DEFINITION);
        measure("many lines", TYPES + repeated(DEFINITION));
        measure("many lines, functional by need", "pragma functional need\n" + functional);
        measure("many lines, generic with std:base", "pragma functional\nimport \"std:base\" as base\n" + functional);
        measure("5,000 lets", head + "let x = 1 in\n".repeat(5000) + "<rest || k>");
        measure("5,000 constructors", head + "<" + "Cons(1, ".repeat(5000) + "rest" + ")".repeat(5000) + " || k>");
    }

    private static String repeated(String definition) {
        return IntStream.range(0, Integer.getInteger("lines", 2000) / 4)
                .mapToObj(definition::formatted)
                .collect(Collectors.joining());
    }

    private static void measure(String title, String text) throws Exception {
        int offset = text.lastIndexOf("rest");
        Snapshot snapshot = Snapshot.of(FILE, text, Map.of());
        Map<String, Callable<?>> services = new LinkedHashMap<>();
        services.put("diagnostics", () -> Snapshot.of(FILE, text, Map.of()).diagnostics());
        services.put("diagnostics and colours", () -> Colouring.of(Snapshot.of(FILE, text, Map.of())));
        services.put("completion", () -> Completion.at(FILE, text, Map.of(), offset + 1));
        services.put("hover", () -> Hovers.at(snapshot, offset + "rest".length()));
        services.put("quick fixes", () -> QuickFixes.at(snapshot, offset, offset));
        services.put("inlay hints", () -> InlayHints.of(snapshot));
        services.put("outline", () -> Outline.of(snapshot));
        services.put("rename", () -> Renaming.rename(snapshot, offset, "tail", List.of()));
        services.put("formatting", () -> Formatting.of(text));
        services.put("folding", () -> Folding.of(text));
        services.put("indentation", () -> Indentation.of(text, offset));
        System.out.println(title);
        for (Map.Entry<String, Callable<?>> service : services.entrySet()) {
            System.out.printf("  %-24s %6d%n", service.getKey(), median(service.getValue()));
        }
    }

    private static long median(Callable<?> service) throws Exception {
        long[] millis = new long[ROUNDS];
        for (int round = -ROUNDS / 2; round < ROUNDS; round++) {
            long start = System.nanoTime();
            service.call();
            millis[Math.max(round, 0)] = (System.nanoTime() - start) / 1_000_000;
        }
        Arrays.sort(millis);
        return millis[ROUNDS / 2];
    }
}
