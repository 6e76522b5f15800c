package baryon.core.source.git;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;

/** When commits were made, and what they say of themselves. */
public final class CommitLog {
    /** One commit, with the first line of its message. */
    public record Entry(String id, Instant time, String subject) {}

    private CommitLog() {}

    public static Instant timeOf(GitCommit commit) throws IOException {
        try (CommitObjects objects = commit.objects()) {
            byte[] raw = objects.open(ObjectId.fromString(commit.id())).getCachedBytes(TreeEntry.MAX_BYTES);
            return Instant.ofEpochSecond(
                    GitHistory.Commit.parse(commit.id(), raw).time());
        }
    }

    /** The commits that lead to one and not to an earlier one, newest first. */
    public static List<Entry> since(String earlier, GitCommit commit) throws IOException {
        Ancestry ancestry = commit.remote().ancestry(commit.id());
        try (ObjectReader reader = ancestry != null
                ? ancestry.commits().newObjectReader()
                : commit.remote().history(List.of(commit.id()))) {
            Set<String> seen = new HashSet<>();
            walk(earlier, seen, reader, new ArrayList<>());
            List<Entry> entries = new ArrayList<>();
            walk(commit.id(), seen, reader, entries);
            entries.sort(Comparator.comparing(Entry::time).reversed());
            return entries;
        }
    }

    private static void walk(String tip, Set<String> seen, ObjectReader reader, List<Entry> entries)
            throws IOException {
        Deque<String> waiting = new ArrayDeque<>(List.of(tip));
        while (!waiting.isEmpty()) {
            String id = waiting.pop();
            byte[] raw = seen.add(id) ? read(id, reader) : null;
            if (raw != null) {
                GitHistory.Commit commit = GitHistory.Commit.parse(id, raw);
                entries.add(new Entry(
                        id,
                        Instant.ofEpochSecond(commit.time()),
                        RevCommit.parse(raw).getShortMessage()));
                waiting.addAll(commit.parents());
            }
        }
    }

    /** Null beyond the start of a shallow source. */
    private static byte @Nullable [] read(String id, ObjectReader reader) throws IOException {
        try {
            return reader.open(ObjectId.fromString(id), Constants.OBJ_COMMIT).getCachedBytes(TreeEntry.MAX_BYTES);
        } catch (MissingObjectException e) {
            return null;
        }
    }
}
