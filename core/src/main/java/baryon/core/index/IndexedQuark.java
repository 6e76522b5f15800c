package baryon.core.index;

import baryon.resolver.PackageName;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the index knows of one quark. The lists are kept as text, since a search looks at thousands and shows a few.
 *
 * @param commit where it was read; empty when it could not be reached, and a dash when it did not exist yet
 * @param dependencyText names with a slash between them
 * @param classText names with a space between them
 */
public record IndexedQuark(PackageName name, String commit, String summary, String dependencyText, String classText) {
    static final String UNBORN = "-";

    private static final int LONGEST_SUMMARY = 1000;
    private static final int HASH_MASK = 0xFFFF;

    static IndexedQuark of(
            PackageName name,
            String commit,
            String summary,
            Collection<String> dependencies,
            Collection<String> classes) {
        String line = summary.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return new IndexedQuark(
                name,
                commit,
                line.substring(0, Math.min(line.length(), LONGEST_SUMMARY)),
                String.join("/", dependencies),
                String.join(" ", classes));
    }

    static IndexedQuark unread(PackageName name) {
        return new IndexedQuark(name, "", "", "", "");
    }

    public boolean isRead() {
        return !commit.isEmpty();
    }

    /** Whether its first commit is later than the day that the index is for. */
    public boolean isUnborn() {
        return commit.equals(UNBORN);
    }

    public List<String> dependencies() {
        return split(dependencyText, "/");
    }

    public List<String> classes() {
        return split(classText, " ");
    }

    static BitSet hashes(Collection<String> classNames) {
        BitSet hashes = new BitSet();
        for (String name : classNames) {
            hashes.set(name.hashCode() & HASH_MASK);
        }
        return hashes;
    }

    /** The classes whose {@link #hashes} these may be. It makes no String of the others, which are nearly all. */
    List<String> classesWith(BitSet hashes) {
        List<String> found = new ArrayList<>();
        char[] text = (classText + " ").toCharArray();
        for (int start = 0, end = 0, hash = 0; end < text.length; end++) {
            if (text[end] != ' ') {
                hash = 31 * hash + text[end];
                continue;
            }
            if (hashes.get(hash & HASH_MASK)) {
                found.add(classText.substring(start, end));
            }
            start = end + 1;
            hash = 0;
        }
        return found;
    }

    private static List<String> split(String text, String separator) {
        return text.isEmpty() ? List.of() : List.of(text.split(separator, -1));
    }

    String line() {
        return String.join("\t", name.toString(), commit, summary, dependencyText, classText, "\n");
    }

    /** Null unless the text from {@code start} to {@code end} is a whole line, whose every field ends in a tab. */
    static @Nullable IndexedQuark parse(String text, int start, int end) {
        String[] fields = new String[5];
        int at = start;
        for (int i = 0; i < fields.length; i++) {
            int tab = text.indexOf('\t', at);
            if (tab < 0 || tab >= end) {
                return null;
            }
            fields[i] = text.substring(at, tab);
            at = tab + 1;
        }
        try {
            return at == end || (at + 1 == end && text.charAt(at) == '\r')
                    ? new IndexedQuark(PackageName.of(fields[0]), fields[1], fields[2], fields[3], fields[4])
                    : null;
        } catch (IllegalArgumentException notAName) {
            return null;
        }
    }
}
