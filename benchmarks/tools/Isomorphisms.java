import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dual.lang.driver.Workspace;

/**
 * Times the whole check of one claim, once warm: parsing, typing, search and proof. Prints medians in milliseconds.
 */
public final class Isomorphisms {
    private static final int WARM_UP = 5;
    private static final int ROUNDS = Integer.getInteger("rounds", 11);

    private Isomorphisms() {}

    public static void main(String[] arguments) {
        measure("12 products of 4 factors against their shuffle", shuffled(12, 4), true);
        measure("24 products of 6 factors against their shuffle", shuffled(24, 6), true);
        measure(
                "a law that spends its whole budget",
                "def spin(out k: Int) = spin(k)\nlaw endless(out a: Int, out b: Int) : spin(a) = spin(b)",
                false);
    }

    /** A sum of products of different type variables, against both levels in a random order. */
    private static String shuffled(int products, int factors) {
        Random random = new Random(5);
        List<String> parameters = new ArrayList<>();
        List<String> left = new ArrayList<>();
        List<String> right = new ArrayList<>();
        for (int i = 0; i < products; i++) {
            List<String> product = new ArrayList<>();
            for (int j = 0; j < factors; j++) {
                product.add("A" + parameters.size());
                parameters.add(product.get(j) + ": +");
            }
            left.add(String.join(" * ", product));
            Collections.shuffle(product, random);
            right.add(String.join(" * ", product));
        }
        Collections.shuffle(right, random);
        return "iso shuffle[%s] : %s ~ %s"
                .formatted(String.join(", ", parameters), String.join(" + ", left), String.join(" + ", right));
    }

    private static void measure(String title, String text, boolean holds) {
        double[] times = new double[ROUNDS];
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            long start = System.nanoTime();
            if (new Workspace().load(Path.of("example.dual"), text).hasErrors() == holds) {
                throw new IllegalStateException("wrong verdict on " + title);
            }
            times[Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.printf("%-50s %8.1f%n", title, times[ROUNDS / 2]);
    }
}
