package org.dual.lang.source;

import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private static final int LONGEST = 200;

    private Spelling() {}

    /** The nearest candidate, if it is within one slip for every three letters. The first of equals wins. */
    public static Optional<String> nearest(String name, Iterable<String> candidates) {
        String best = null;
        int bound = name.length() > LONGEST ? 0 : Math.max(1, name.length() / 3) + (name.length() > 1 ? 1 : 0);
        String lower = name.toLowerCase(Locale.ROOT);
        for (String candidate : candidates) {
            if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) < bound) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < bound) {
                    best = candidate;
                    bound = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Adds the nearest candidate to a diagnostic, as help and as a fix. */
    public static Diagnostic suggest(Diagnostic diagnostic, String name, Iterable<String> candidates) {
        return nearest(name, candidates)
                .map(near -> diagnostic
                        .withHelp("did you mean `" + near + "`?")
                        .withFix(Fix.replace("Change to " + near, diagnostic.span(), near)))
                .orElse(diagnostic);
    }

    /** Edit distance, with a swap of neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** A number with its noun, as in "no arguments" and "1 argument". */
    public static String count(int number, String noun) {
        return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
