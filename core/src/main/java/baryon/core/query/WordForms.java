package baryon.core.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The other forms of an English word. Two words are forms of one when they are the same stem with two of the usual
 * endings, which also joins "granular" and "granulation", as a stemmer does not.
 */
final class WordForms {
    /** Endings that a stem of three letters takes without becoming another word: pan, pans, panning. */
    private static final Set<String> INFLECTIONS = Set.of("", "s", "e", "es", "ed", "ing", "ings");

    private static final Set<String> DERIVATIONS = Set.of(
            ("er ers or ors y ies ied ier ic ics ical ically al ally ar um a ous ive ity ities ly ment ments ion ions ance ances"
                            + " ate ates ated ating ation ations ative ator ators eration erator"
                            + " ise ises ised ising iser isers isation ize izes ized izing izer izers ization")
                    .split(" ", -1));

    /** The words of this field whose stem changes. */
    private static final List<List<String>> FAMILIES = List.of(
            List.of("grain", "granul"),
            List.of("synth", "synthes", "synthesis", "synthet"),
            List.of("analys", "analysis", "analyz", "analyt"),
            List.of("convolv", "convolut"),
            List.of("chaos", "chaot"),
            List.of("space", "spati", "spatial"),
            List.of("matrix", "matric"),
            List.of("compos", "composit"),
            List.of("percuss", "perc"));

    private static final int SHORTEST = 3;

    private final List<String> stems = new ArrayList<>();
    private final List<String> beginnings = new ArrayList<>();

    /** @param word in lower case */
    WordForms(String word) {
        for (int length = SHORTEST; length <= word.length(); length++) {
            String stem = word.substring(0, length);
            if (isEnding(stem, word.substring(length)) && hasVowel(stem)) {
                stems.add(stem);
            }
        }
        for (List<String> family : FAMILIES) {
            if (!Collections.disjoint(family, stems)) {
                stems.addAll(family);
                beginnings.addAll(family);
            }
        }
        beginnings.add(stems.isEmpty() ? word : stems.get(0));
    }

    /** A quick test that every text with the word or one of its forms passes, in any letter case. */
    boolean mayBeIn(String text) {
        for (String beginning : beginnings) {
            char first = beginning.charAt(0);
            if (holds(text, first, beginning) || holds(text, Character.toUpperCase(first), beginning)) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(String text, char first, String word) {
        int at = text.indexOf(first);
        while (at >= 0 && !text.regionMatches(true, at, word, 0, word.length())) {
            at = text.indexOf(first, at + 1);
        }
        return at >= 0;
    }

    /** Where a form stands in a text, as a word or as a capitalised part of a name; -1 when none does. */
    int in(String text, String folded) {
        for (String stem : stems) {
            for (int at = folded.indexOf(stem); at >= 0; at = folded.indexOf(stem, at + 1)) {
                int end = at + stem.length();
                while (end < folded.length()
                        && Character.isLetter(folded.charAt(end))
                        && !startsWord(text, folded, end)) {
                    end++;
                }
                if (startsWord(text, folded, at) && isEnding(stem, folded.substring(at + stem.length(), end))) {
                    return at;
                }
            }
        }
        return -1;
    }

    private static boolean startsWord(String text, String folded, int at) {
        return at == 0
                || !Character.isLetter(folded.charAt(at - 1))
                || (text.length() == folded.length()
                        && Character.isUpperCase(text.charAt(at))
                        && (Character.isLowerCase(text.charAt(at - 1))
                                || (at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1)))));
    }

    private static boolean isEnding(String stem, String ending) {
        boolean doubled = ending.length() > 2 && ending.charAt(0) == stem.charAt(stem.length() - 1);
        if (doubled && List.of("ing", "ed", "er", "ers").contains(ending.substring(1))) {
            return true;
        }
        return INFLECTIONS.contains(ending) || (stem.length() > SHORTEST && DERIVATIONS.contains(ending));
    }

    private static boolean hasVowel(String stem) {
        for (int i = 0; i < stem.length(); i++) {
            if ("aeiouy".indexOf(stem.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
