package baryon.core.legacy.history;

import baryon.core.files.Digest;
import baryon.core.source.git.GitHistory;
import baryon.core.source.git.GitRefs;
import baryon.core.source.git.GitSource;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The releases of repositories that publish none. Any thread may use it. */
public final class ProxyReleases {
    private final Path cacheFolder;
    private final GitSource git;

    public ProxyReleases(Path cacheFolder, GitSource git) {
        this.cacheFolder = cacheFolder;
        this.git = git;
    }

    /** Newest in history first. No history is read while the refs stand still, and only new commits when they move. */
    public List<ProxyRelease> of(String url, String quarkName) throws IOException {
        GitRefs refs = git.refs(url);
        String state = Digest.of(refs.toString()).toString();
        HistoryCache cache = cache(url, quarkName);
        // Offline, a later look at the tip may have moved the refs beyond the history that is here.
        if (cache.isFor(state) || (git.isOffline() && !cache.isEmpty())) {
            return cache.releases();
        }
        List<ProxyRelease> tagged = versionTags(refs);
        List<String> tips = new ArrayList<>();
        for (ProxyRelease release : tagged) {
            tips.add(release.commit());
        }
        String tip = refs.tip();
        if (tip != null) {
            tips.add(tip);
        }
        Map<String, String> versionsByFile = cache.versionsByFile();
        Map<String, VersionedCommit> revisions;
        try (GitHistory history = git.history(url, tips)) {
            revisions =
                    walk(history, tips, cache.revisions(), new DeclaredVersions(history, quarkName, versionsByFile));
        }
        List<ProxyRelease> releases = ReleaseRules.apply(revisions, tip, tagged);
        cache.save(state, releases, revisions.values(), versionsByFile);
        return releases;
    }

    private HistoryCache cache(String url, String quarkName) throws IOException {
        // The name decides which of several .quark files counts.
        String name = Digest.of(quarkName.toLowerCase(Locale.ROOT)).brief();
        return new HistoryCache(cacheFolder.resolve(GitSource.cacheName(url) + "-" + name));
    }

    /** When each version was committed, as far as {@link #of} has read. Asks no source. */
    public Map<Version, Instant> times(String url, String quarkName) throws IOException {
        HistoryCache cache = cache(url, quarkName);
        Map<String, VersionedCommit> revisions = cache.revisions();
        Map<Version, Instant> times = new LinkedHashMap<>();
        for (ProxyRelease release : cache.releases()) {
            VersionedCommit commit = revisions.get(release.commit());
            if (commit != null) {
                times.putIfAbsent(release.version(), Instant.ofEpochSecond(commit.time()));
            }
        }
        return times;
    }

    private static List<ProxyRelease> versionTags(GitRefs refs) {
        List<ProxyRelease> tagged = new ArrayList<>();
        for (Map.Entry<String, String> tag : refs.tags().entrySet()) {
            Version version = Version.lenient(tag.getKey());
            if (version != null) {
                tagged.add(new ProxyRelease(version, tag.getValue(), tag.getKey()));
            }
        }
        return tagged;
    }

    /** What the tips lead to now, so commits that were rewritten away drop out. */
    private static Map<String, VersionedCommit> walk(
            GitHistory history, List<String> tips, Map<String, VersionedCommit> known, DeclaredVersions declarations)
            throws IOException {
        Map<String, VersionedCommit> revisions = new HashMap<>();
        Set<String> seen = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(tips);
        while (!pending.isEmpty()) {
            String id = pending.removeLast();
            if (!seen.add(id)) {
                continue;
            }
            VersionedCommit revision = known.get(id);
            if (revision == null) {
                GitHistory.Commit commit = history.commit(id);
                if (commit == null) {
                    continue;
                }
                revision = new VersionedCommit(id, commit.parents(), commit.time(), declarations.in(commit));
            }
            revisions.put(id, revision);
            pending.addAll(revision.parents());
        }
        return revisions;
    }
}
