package baryon.core.lockfile;

import baryon.core.files.Digest;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.internal.GitFolder;
import baryon.core.source.registry.RegistryFile;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where a package's files come from. Locations are as the user or the author wrote them, without logins. */
public sealed interface Origin {
    /** The word for it in the lock and in {@code list --json}. */
    String kind();

    /**
     * A release in a registry.
     *
     * @param registry null for a folder from the settings, which is found through the settings on each machine
     */
    record Registry(@Nullable String registry, RegistryFile archive, List<RegistryFile> plugins) implements Origin {
        public static final String BUNDLED = "bundled";

        @Override
        public String kind() {
            return "registry";
        }
    }

    /**
     * A commit.
     *
     * @param legacy whether it is a quark without a baryon.yaml
     * @param selectors what led to this commit: {@link #DEFAULT}, {@link #RELEASE}, or a ref such as "tag 1.0"
     */
    record Git(String url, String commit, boolean legacy, List<String> selectors) implements Origin {
        /** The directory's pin, or the tip of the default branch. */
        public static final String DEFAULT = "default";

        /** A version range. */
        public static final String RELEASE = "release";

        /** Beside the others: the repository was named by its URL, and so may be a fork. */
        public static final String URL = "url";

        @Override
        public String kind() {
            return legacy ? "legacy" : "git";
        }

        /** The folder of the repository that is the package; empty for all of it. */
        public String subdir() {
            return GitFolder.of(url).subdir();
        }

        public static String selector(Dependency dependency) {
            GitRef ref = dependency.ref();
            return ref != null ? ref.toString() : dependency.range() != null ? RELEASE : DEFAULT;
        }
    }

    /**
     * Archives as their author released them.
     *
     * @param page the release page that lists them, with {@code tag}; both are null when the manifest names the files
     * @param files by a platform such as {@code linux-x86_64}, or under {@link Download.Archives#ANY}
     */
    record Archive(@Nullable String page, @Nullable String tag, Map<String, RegistryFile> files) implements Origin {
        public Archive {
            files = Collections.unmodifiableMap(new TreeMap<>(files));
        }

        @Override
        public String kind() {
            return page != null ? "release" : "archive";
        }

        /** The manifest's entry that leads to it. */
        public Download download() {
            Map<String, String> locations = new HashMap<>();
            files.forEach((platform, file) -> locations.put(platform, file.url()));
            return page != null ? new Download.ReleasePage(page) : new Download.Archives(locations);
        }

        Map<String, Digest> hashes() {
            Map<String, Digest> hashes = new HashMap<>();
            files.forEach((platform, file) -> hashes.put(platform, file.sha256()));
            return hashes;
        }
    }

    /**
     * A folder that is used in place.
     *
     * @param declared a fingerprint of the dependencies that the folder declares, which shows when they have changed
     */
    record Local(String path, String declared) implements Origin {
        @Override
        public String kind() {
            return "path";
        }
    }
}
