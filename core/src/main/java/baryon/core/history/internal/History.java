package baryon.core.history.internal;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import baryon.core.project.Project;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A project's changes, each in a file of {@code .baryon/history} under its number. Adding one reads none of the others,
 * and what is damaged is moved to {@code .baryon/damaged-history} when it is met.
 */
public final class History {
    private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,8}");

    private final Path folder;
    private final @Nullable Reporter reporter;

    /** With no reporter to tell, what is damaged is only passed over. */
    public History(Project project, @Nullable Reporter reporter) {
        this.folder = project.hidden().resolve("history");
        this.reporter = reporter;
    }

    /** The numbers in use, rising. */
    private NavigableSet<Integer> numbers() throws IOException {
        NavigableSet<Integer> numbers = new TreeSet<>();
        if (!Disk.isFolder(folder)) {
            if (Disk.stat(folder) != null) {
                setAside(folder);
            }
            return numbers;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = Disk.name(file);
                if (NUMBER.matcher(name).matches()) {
                    numbers.add(Integer.valueOf(name));
                }
            }
        }
        return numbers;
    }

    public int nextNumber() throws IOException {
        NavigableSet<Integer> numbers = numbers();
        return numbers.isEmpty() ? 1 : numbers.last() + 1;
    }

    public Path file(int number) {
        return folder.resolve(Integer.toString(number));
    }

    /** The latest changes before a number, at most so many, newest first. */
    public List<HistoryEntry> before(int number, int most) throws IOException {
        return read(numbers().headSet(number, false), most);
    }

    /** A change and all after it, newest first. */
    public List<HistoryEntry> since(int number) throws IOException {
        return read(numbers().tailSet(number, true), Integer.MAX_VALUE);
    }

    /** The last change that still stood when the one of this number was made; 0 for none. */
    public int standingBefore(int number) throws IOException {
        List<HistoryEntry> last = before(number, 1);
        return last.isEmpty() ? 0 : last.get(0).standing();
    }

    /** The numbers of the changes that no undo has taken back, of a whole history that is given newest first. */
    public static NavigableSet<Integer> standing(List<HistoryEntry> entries) {
        NavigableSet<Integer> standing = new TreeSet<>();
        int below = Integer.MAX_VALUE;
        for (HistoryEntry entry : entries) {
            if (entry.number() < below) {
                below = entry.standing();
                standing.add(below);
            }
        }
        standing.remove(0);
        return standing;
    }

    private List<HistoryEntry> read(NavigableSet<Integer> numbers, int most) throws IOException {
        List<HistoryEntry> entries = new ArrayList<>();
        for (Iterator<Integer> next = numbers.descendingIterator(); next.hasNext() && entries.size() < most; ) {
            int number = next.next();
            HistoryEntry entry = HistoryEntry.parse(number, Lines.read(file(number)));
            if (entry != null) {
                entries.add(entry);
            } else {
                setAside(file(number));
            }
        }
        return entries;
    }

    private void setAside(Path damaged) {
        if (reporter == null) {
            return;
        }
        try {
            Path attic = folder.resolveSibling("damaged-history");
            Path parent = Disk.stat(attic) == null || Disk.isFolder(attic)
                    ? Files.createDirectories(attic)
                    : folder.resolveSibling("");
            Path place = Disk.free(parent, Disk.name(damaged));
            Disk.rename(damaged, place);
            reporter.announce("Set aside a damaged part of the history: " + place);
        } catch (IOException e) {
            reporter.announce("Passed over a damaged part of the history. " + DiskFaults.describe(e));
        }
    }
}
