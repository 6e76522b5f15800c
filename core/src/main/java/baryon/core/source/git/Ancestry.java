package baryon.core.source.git;

import baryon.core.source.git.log.internal.CommitSummary;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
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

    /** These commits and all that they descend from, nearest first. */
    Set<String> behind(Collection<String> tips) throws IOException {
        Set<String> seen = new LinkedHashSet<>();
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

    /** Of those that are here, newest first. */
    List<CommitSummary> summaries(Collection<String> ids) throws IOException {
        List<CommitSummary> summaries = new ArrayList<>();
        for (String id : ids) {
            byte[] raw = raw(id);
            if (raw != null) {
                Instant time =
                        Instant.ofEpochSecond(GitHistory.Commit.parse(id, raw).time());
                summaries.add(new CommitSummary(id, time, RevCommit.parse(raw).getShortMessage()));
            }
        }
        summaries.sort(Comparator.comparing(CommitSummary::time).reversed());
        return summaries;
    }

    private GitHistory.@Nullable Commit read(String id) throws IOException {
        byte[] raw = raw(id);
        return raw == null ? null : GitHistory.Commit.parse(id, raw);
    }

    /** Null for what is no commit, or lies beyond the start of a shallow source. */
    private byte @Nullable [] raw(String id) throws IOException {
        try {
            ObjectLoader object = commits.open(ObjectId.fromString(id));
            return object.getType() == Constants.OBJ_COMMIT ? object.getCachedBytes(TreeEntry.MAX_BYTES) : null;
        } catch (MissingObjectException e) {
            return null;
        }
    }
}
