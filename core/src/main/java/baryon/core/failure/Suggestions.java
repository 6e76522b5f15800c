package baryon.core.failure;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** What the user may have meant by a word that nothing answers to. */
public final class Suggestions {
    private static final int MOST = 3;
    private static final int LONGEST_WORD = 200;

    private Suggestions() {}

    /** Up to three known words that are a slip of the finger away, or that hold the typed one; nearest first. */
    public static List<String> near(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        if (word.length() > LONGEST_WORD) {
            return List.of();
        }
        int allowed = Math.max(1, (word.length() + 1) / 3);
        return new TreeSet<>(known)
                .stream()
                        .filter(other -> distance(word, other) <= allowed
                                || (word.length() > 3
                                        && other.toLowerCase(Locale.ROOT).contains(word)))
                        .sorted((a, b) -> distance(word, a) - distance(word, b))
                        .limit(MOST)
                        .toList();
    }

    /** The hint that offers these words. */
    public static String question(List<String> near) {
        return "did you mean " + String.join(" or ", near) + "?";
    }

    /** Edits between two words, where swapping neighbours is one edit. */
    private static int distance(String a, String spelled) {
        String b = spelled.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
