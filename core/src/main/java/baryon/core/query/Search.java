package baryon.core.query;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The command {@code search}. */
public final class Search {
    /** A package that matches, with those of its classes that do. */
    public record Hit(Available found, List<String> classes) {}

    private final List<String> words;

    public Search(String text) {
        this.words = List.of(fold(text).strip().split("\\s+", -1));
    }

    /** The packages that have every word in their name, description or class names; best first. */
    public List<Hit> among(List<Available> packages) {
        List<Hit> hits = new ArrayList<>();
        for (Available found : packages) {
            String all = fold(found.name() + " " + found.description() + " " + String.join(" ", found.classes()));
            if (words.stream().allMatch(all::contains)) {
                hits.add(new Hit(
                        found, found.classes().stream().filter(this::mentions).toList()));
            }
        }
        hits.sort(Comparator.comparing(this::rank));
        return hits;
    }

    private boolean mentions(String text) {
        return words.stream().anyMatch(fold(text)::contains);
    }

    private int rank(Hit hit) {
        String name = hit.found().name().toString();
        if (words.contains(fold(name))) {
            return 0;
        }
        if (hit.classes().stream().anyMatch(className -> words.contains(fold(className)))) {
            return 1;
        }
        return mentions(name) ? 2 : hit.classes().isEmpty() ? 4 : 3;
    }

    /** Without letter case or accents. */
    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
