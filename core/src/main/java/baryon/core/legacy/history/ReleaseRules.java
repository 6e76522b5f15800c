package baryon.core.legacy.history;

import baryon.resolver.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Which commits are releases. Every version tag is one. So is each version that the default branch ever declared and no
 * tag names, at the newest commit that declares it and follows no higher tag. A tag outranks the field: what a tagged
 * commit declares does not count.
 */
final class ReleaseRules {
    private ReleaseRules() {}

    static List<ProxyRelease> apply(
            Map<String, VersionedCommit> revisions, @Nullable String tip, List<ProxyRelease> tagged) {
        Map<String, List<ProxyRelease>> tags = new HashMap<>();
        Set<Version> released = new TreeSet<>();
        for (ProxyRelease tag : tagged) {
            if (revisions.containsKey(tag.commit())) {
                insert(tag, tags.computeIfAbsent(tag.commit(), commit -> new ArrayList<>()));
                released.add(tag.version());
            }
        }
        List<VersionedCommit> order = newestFirst(revisions);
        Map<String, Version> floors = highestTags(order, tags);
        Map<String, @Nullable Version> parsed = new HashMap<>();
        Set<String> onBranch = new HashSet<>(tip == null ? List.of() : List.of(tip));
        List<ProxyRelease> releases = new ArrayList<>();
        for (VersionedCommit revision : order) {
            boolean counts = onBranch.contains(revision.id());
            if (counts) {
                onBranch.addAll(revision.parents());
            }
            List<ProxyRelease> own = tags.get(revision.id());
            if (own != null) {
                releases.addAll(own);
            } else if (counts && !revision.declared().isEmpty()) {
                Version version = parsed.computeIfAbsent(revision.declared(), Version::parse);
                Version floor = floors.get(revision.id());
                if (version != null && (floor == null || floor.compareTo(version) <= 0) && released.add(version)) {
                    releases.add(new ProxyRelease(version, revision.id(), null));
                }
            }
        }
        return List.copyOf(releases);
    }

    /** Keeps the tags of one commit highest first, and one spelling of each version. */
    private static void insert(ProxyRelease tag, List<ProxyRelease> others) {
        int at = 0;
        while (at < others.size() && others.get(at).version().compareTo(tag.version()) > 0) {
            at++;
        }
        if (at == others.size() || !others.get(at).version().equals(tag.version())) {
            others.add(at, tag);
        }
    }

    /** A commit comes before its parents whatever the clocks said; dates order the rest. */
    private static List<VersionedCommit> newestFirst(Map<String, VersionedCommit> revisions) {
        Map<String, Integer> children = new HashMap<>();
        for (VersionedCommit revision : revisions.values()) {
            for (String parent : revision.parents()) {
                children.put(parent, children.getOrDefault(parent, 0) + 1);
            }
        }
        PriorityQueue<VersionedCommit> ready = new PriorityQueue<>(
                (a, b) -> a.time() != b.time() ? Long.compare(b.time(), a.time()) : a.id().compareTo(b.id()));
        for (VersionedCommit revision : revisions.values()) {
            if (!children.containsKey(revision.id())) {
                ready.add(revision);
            }
        }
        List<VersionedCommit> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            VersionedCommit revision = ready.remove();
            order.add(revision);
            for (String parent : revision.parents()) {
                int left = children.getOrDefault(parent, 0) - 1;
                children.put(parent, left);
                if (left == 0 && revisions.containsKey(parent)) {
                    ready.add(revisions.get(parent));
                }
            }
        }
        return order;
    }

    /** For each commit, the highest version tag on it or before it. */
    private static Map<String, Version> highestTags(
            List<VersionedCommit> newestFirst, Map<String, List<ProxyRelease>> tags) {
        Map<String, Version> highest = new HashMap<>();
        for (int i = newestFirst.size() - 1; i >= 0; i--) {
            VersionedCommit revision = newestFirst.get(i);
            List<ProxyRelease> own = tags.get(revision.id());
            Version best = own == null ? null : own.get(0).version();
            for (String parent : revision.parents()) {
                Version inherited = highest.get(parent);
                best = best == null || (inherited != null && inherited.compareTo(best) > 0) ? inherited : best;
            }
            if (best != null) {
                highest.put(revision.id(), best);
            }
        }
        return highest;
    }
}
