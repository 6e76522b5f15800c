package baryon.core.source;

import baryon.core.manifest.GitRef;
import baryon.core.source.git.GitCommit;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The versions that refs and commits are shown with. */
public final class CommitVersions {
    private CommitVersions() {}

    /** Null for a branch, a commit, or a tag that is no version. */
    public static @Nullable Version of(GitRef ref) {
        String name = ref.name().startsWith("tags/") ? ref.name().substring("tags/".length()) : ref.name();
        boolean tag = ref.kind() == GitRef.Kind.TAG || (ref.kind() == GitRef.Kind.REF && !looksLikeCommit(name));
        return tag ? Version.lenient(name) : null;
    }

    public static boolean looksLikeCommit(String word) {
        boolean hexadecimal = word.length() >= 7;
        for (int i = 0; hexadecimal && i < word.length(); i++) {
            hexadecimal = HexFormat.isHexDigit(word.charAt(i));
        }
        return hexadecimal;
    }

    /** That of the tag which led to the commit, or of its highest tag, or else the higher of what it declares and the tags before it. */
    public static Version of(GitCommit commit, Metadata metadata, @Nullable GitRef ref) throws IOException {
        Version own = metadata.legacy() ? null : metadata.manifest().version();
        if (own != null && !commit.subdir().isEmpty()) {
            // The repository's other tags may be another package's.
            boolean isAfter = hasVersion(commit.repositoryTags(), own) && !hasVersion(commit.tags(), own);
            return isAfter ? untagged(own, commit.id()) : own;
        }
        Version asked = ref == null ? null : of(ref);
        Version highest = null;
        for (String tag : commit.tags()) {
            Version tagged = Version.lenient(tag);
            if (tagged != null && tagged.equals(asked)) {
                return tagged;
            }
            if (tagged != null && (highest == null || tagged.compareTo(highest) > 0)) {
                highest = tagged;
            }
        }
        if (highest != null) {
            return highest;
        }
        // Where releases are tagged, a commit without a tag is none, whatever its manifest still says.
        boolean released = !metadata.legacy()
                && metadata.manifest().version() != null
                && commit.repositoryTags().stream().allMatch(tag -> Version.lenient(tag) == null);
        return released ? metadata.version() : untagged(atLeastLastTag(commit, metadata.version()), commit.id());
    }

    private static boolean hasVersion(List<String> tags, Version version) {
        return tags.stream().anyMatch(tag -> version.equals(Version.lenient(tag)));
    }

    /** Authors forget the version in their .quark file, which would make a commit look older than the tag before it. */
    private static Version atLeastLastTag(GitCommit commit, Version declared) throws IOException {
        Map<Version, String> higher = new TreeMap<>(Comparator.reverseOrder());
        for (String tag : commit.repositoryTags()) {
            Version tagged = Version.lenient(tag);
            if (tagged != null && tagged.compareTo(declared) > 0) {
                higher.putIfAbsent(tagged, tag);
            }
        }
        String behind = commit.firstTagBehind(List.copyOf(higher.values()));
        return behind == null ? declared : Objects.requireNonNull(Version.lenient(behind));
    }

    public static Version untagged(Version declared, String commit) {
        return declared.withBuild("g" + commit.substring(0, 7));
    }
}
