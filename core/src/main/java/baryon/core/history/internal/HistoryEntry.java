package baryon.core.history.internal;

import baryon.core.failure.BaryonException;
import baryon.core.files.Digest;
import baryon.core.files.Lines;
import baryon.core.files.Text;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockReader;
import baryon.core.lockfile.LockWriter;
import baryon.core.lockfile.LockedPackage;
import baryon.core.report.Warnings;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change to a project.
 *
 * @param supercollider its version at the time; empty when there was none
 * @param undoes for an undo, the first change that it took back; else 0
 * @param standing the last change that still stands after this one, which is itself unless it is an undo; 0 for none
 */
public record HistoryEntry(
        int number,
        Instant time,
        String command,
        String supercollider,
        int undoes,
        int standing,
        Side before,
        Side after) {

    /**
     * The project on one side of a change.
     *
     * @param lock holds only the packages that differ on the other side
     * @param includes with {@code excludes}, the lines of the configuration that are the user's only on this side
     */
    public record Side(String manifest, Lock lock, List<String> includes, List<String> excludes) {
        private void write(String side, List<String> lines) {
            lines.add(side + "-manifest " + manifest);
            lines.add(side + "-lock " + LockWriter.write(lock));
            includes.forEach(path -> lines.add(side + "-include " + path));
            excludes.forEach(path -> lines.add(side + "-exclude " + path));
        }

        private static Side read(String side, List<String> lines) {
            return new Side(
                    value(side + "-manifest", lines),
                    LockReader.parse(Text.utf8(value(side + "-lock", lines)), Lock.FILE, new Warnings()),
                    values(side + "-include", lines),
                    values(side + "-exclude", lines));
        }
    }

    /** The part of a lock that another lacks or has otherwise. */
    public static Lock difference(Lock lock, Lock other) {
        List<LockedPackage> differing = new ArrayList<>();
        for (LockedPackage locked : lock.packages()) {
            LockedPackage counterpart = other.find(locked.name());
            if (counterpart == null || !written(locked).equals(written(counterpart))) {
                differing.add(locked);
            }
        }
        return new Lock(differing, lock.ownComponents(), lock.successors());
    }

    private static String written(LockedPackage locked) {
        return LockWriter.write(new Lock(List.of(locked), false));
    }

    public List<Change> changes() {
        return Change.between(before.lock(), after.lock());
    }

    /** A line for each value, and last the digest of them all. */
    public byte[] bytes() {
        List<String> lines = new ArrayList<>(List.of(
                "time " + time.getEpochSecond(),
                "command " + command,
                "supercollider " + supercollider,
                "undoes " + undoes,
                "standing " + standing));
        before.write("before", lines);
        after.write("after", lines);
        lines.add(Digest.of(Lines.bytes(lines)).toString());
        return Lines.bytes(lines);
    }

    /** Null when the lines are damaged. */
    static @Nullable HistoryEntry parse(int number, List<String> lines) {
        int last = lines.size() - 1;
        if (last < 0
                || !Digest.of(Lines.bytes(lines.subList(0, last))).toString().equals(lines.get(last))) {
            return null;
        }
        try {
            int standing = Integer.parseInt(value("standing", lines));
            return standing > number
                    ? null
                    : new HistoryEntry(
                            number,
                            Instant.ofEpochSecond(Long.parseLong(value("time", lines))),
                            value("command", lines),
                            value("supercollider", lines),
                            Integer.parseInt(value("undoes", lines)),
                            standing,
                            Side.read("before", lines),
                            Side.read("after", lines));
        } catch (IllegalArgumentException | DateTimeException | BaryonException e) {
            return null;
        }
    }

    private static String value(String key, List<String> lines) {
        List<String> values = values(key, lines);
        return values.isEmpty() ? "" : values.get(0);
    }

    private static List<String> values(String key, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(key + " "))
                .map(line -> line.substring(key.length() + 1))
                .toList();
    }
}
