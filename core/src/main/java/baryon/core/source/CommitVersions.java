package baryon.core.source;

import baryon.core.manifest.GitRef;
import baryon.core.source.git.GitCommit;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.HexFormat;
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

    /** That of the tag which led to the commit, or of its highest tag, or else what it declares. */
    public static Version of(GitCommit commit, Metadata metadata, @Nullable GitRef ref) throws IOException {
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
        boolean released = !metadata.legacy() && metadata.manifest().version() != null;
        return released ? metadata.version() : untagged(metadata.version(), commit.id());
    }

    public static Version untagged(Version declared, String commit) {
        return declared.withBuild("g" + commit.substring(0, 7));
    }
}
