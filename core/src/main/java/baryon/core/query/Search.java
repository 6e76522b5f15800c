package baryon.core.query;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The command {@code search}. */
public final class Search {
    /** A package that matches, with those of its classes that do, best first. */
    public record Hit(Available found, List<String> classes) {}

    /** How well a word fits a text, best first, with what that costs in a name, a class and a description. */
    private enum Fit {
        WHOLE(0, 1, 6),
        /** It starts a word of the text, or a capitalised part of a name. */
        START(2, 4, 6),
        INSIDE(3, 5, 7),
        /** Another form of it is a word of the text. That ranks below the word itself, wherever that stands. */
        FORM(100, 101, 102),
        NONE(MISSED, MISSED, MISSED);

        final int inName;
        final int inClass;
        final int inDescription;

        Fit(int inName, int inClass, int inDescription) {
            this.inName = inName;
            this.inClass = inClass;
            this.inDescription = inDescription;
        }
    }

    private record Ranked(Hit hit, int cost) {}

    private static final int MISSED = 1_000_000;

    private final List<String> words = new ArrayList<>();
    private final Map<String, WordForms> forms = new HashMap<>();

    public Search(String text) {
        for (String word : fold(text).replace('\t', ' ').replace('\n', ' ').split(" ", -1)) {
            if (!word.isBlank()) {
                words.add(word.strip());
                forms.put(word.strip(), new WordForms(word.strip()));
            }
        }
    }

    /** The packages that have every word, or another form of it, in their name, description or class names; best first. */
    public List<Hit> among(List<Available> packages) {
        List<Ranked> ranked = new ArrayList<>();
        for (Available found : packages) {
            if (matches(found.name().toString(), found.description(), String.join(" ", found.classes()))) {
                Ranked each = rank(found);
                if (each.cost() < MISSED) {
                    ranked.add(each);
                }
            }
        }
        ranked.sort((one, other) -> one.cost() != other.cost()
                ? one.cost() - other.cost()
                : other.hit().classes().size() - one.hit().classes().size());
        List<Hit> hits = new ArrayList<>();
        for (Ranked each : ranked) {
            hits.add(each.hit());
        }
        return hits;
    }

    /** False only for a package that {@link #among} would pass over. */
    boolean matches(String name, String description, String classes) {
        for (String word : words) {
            WordForms wanted = formsOf(word);
            if (!wanted.mayBeIn(classes) && !wanted.mayBeIn(plain(name)) && !wanted.mayBeIn(plain(description))) {
                return false;
            }
        }
        return true;
    }

    /** Which of "name", "description" and "classes" hold a word. */
    public List<String> matched(Hit hit) {
        List<String> parts = new ArrayList<>();
        if (bestFit(hit.found().name().toString()) != Fit.NONE) {
            parts.add("name");
        }
        if (bestFit(hit.found().description()) != Fit.NONE) {
            parts.add("description");
        }
        if (!hit.classes().isEmpty()) {
            parts.add("classes");
        }
        return parts;
    }

    /** Where the first of the words stands in a text, or -1. */
    public int firstIn(String text) {
        String folded = fold(text);
        int first = -1;
        for (String word : words) {
            int at =
                    folded.contains(word) ? folded.indexOf(word) : formsOf(word).in(text, folded);
            first = at >= 0 && (first < 0 || at < first) ? at : first;
        }
        return Math.min(first, text.length());
    }

    private Ranked rank(Available found) {
        List<String> classes = new ArrayList<>();
        for (String className : found.classes()) {
            if (bestFit(className) != Fit.NONE) {
                classes.add(className);
            }
        }
        if (classes.size() > 1) {
            classes.sort(Comparator.comparing(this::bestFit));
        }
        int total = 0;
        for (String word : words) {
            int cost =
                    Math.min(fit(word, found.name().toString()).inName, fit(word, found.description()).inDescription);
            for (String className : classes) {
                cost = Math.min(cost, fit(word, className).inClass);
            }
            total = Math.min(total + cost, MISSED);
        }
        return new Ranked(new Hit(found, classes), total);
    }

    private Fit bestFit(String text) {
        Fit best = Fit.NONE;
        for (String word : words) {
            Fit fit = fit(word, text);
            best = fit.compareTo(best) < 0 ? fit : best;
        }
        return best;
    }

    List<String> words() {
        return words;
    }

    private WordForms formsOf(String word) {
        return Objects.requireNonNull(forms.get(word));
    }

    private Fit fit(String word, String text) {
        String folded = fold(text);
        Fit fit = Fit.NONE;
        for (int at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + 1)) {
            boolean capital = folded.length() == text.length() && Character.isUpperCase(text.charAt(at));
            if (at == 0 || capital || !Character.isLetter(folded.charAt(at - 1))) {
                return folded.length() == word.length() ? Fit.WHOLE : Fit.START;
            }
            fit = Fit.INSIDE;
        }
        return fit == Fit.NONE && formsOf(word).in(text, folded) >= 0 ? Fit.FORM : fit;
    }

    /** Without letter case or accents. */
    private static String fold(String text) {
        return plain(text).toLowerCase(Locale.ROOT);
    }

    /** Without accents. */
    private static String plain(String text) {
        char[] characters = text.toCharArray();
        for (char c : characters) {
            if (c > '~') {
                return withoutAccents(text).toLowerCase(Locale.ROOT);
            }
        }
        return text;
    }

    private static String withoutAccents(String text) {
        String apart = Normalizer.normalize(text, Normalizer.Form.NFD);
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < apart.length(); i++) {
            if (Character.getType(apart.charAt(i)) != Character.NON_SPACING_MARK) {
                plain.append(apart.charAt(i));
            }
        }
        return plain.toString();
    }
}
