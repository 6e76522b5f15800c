package baryon.core.source.git;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** Questions about history that need only its commits, and none of their files. */
record Ancestry(Repository commits) {
    /** The newest commit before an instant, along first parents; null when there is none. */
    @Nullable
    String before(String tip, Instant instant) throws IOException {
        String id = tip;
        for (GitHistory.Commit commit;
                (commit = read(id)) != null;
                id = commit.parents().get(0)) {
            if (commit.time() < instant.getEpochSecond()) {
                return id;
            }
            if (commit.parents().isEmpty()) {
                break;
            }
        }
        return null;
    }

    /** These commits and all that they descend from. */
    Set<String> behind(Collection<String> tips) throws IOException {
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(tips);
        while (!waiting.isEmpty()) {
            String id = waiting.pop();
            GitHistory.Commit commit = seen.add(id) ? read(id) : null;
            if (commit != null) {
                waiting.addAll(commit.parents());
            }
        }
        return seen;
    }

    /** Null for what is no commit, or lies beyond the start of a shallow source. */
    private GitHistory.@Nullable Commit read(String id) throws IOException {
        try {
            ObjectLoader object = commits.open(ObjectId.fromString(id));
            return object.getType() == Constants.OBJ_COMMIT
                    ? GitHistory.Commit.parse(id, object.getCachedBytes(TreeEntry.MAX_BYTES))
                    : null;
        } catch (MissingObjectException e) {
            return null;
        }
    }
}
