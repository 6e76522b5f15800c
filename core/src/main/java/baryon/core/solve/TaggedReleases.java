package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.GitSource;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The releases of a Baryon package in git: the version tags whose commits have a manifest. */
final class TaggedReleases {
    /** Each look is a fetch. */
    private static final int MOST_TRIED = 10;

    /** A release, or the locked commit that has come after it. */
    record Choice(GitRef ref, List<String> warnings) {}

    private final SourceLookup lookup;
    private final Dependency wanted;
    private final String url;
    private final GitSource git;
    private final String location;

    TaggedReleases(SourceLookup lookup, Dependency wanted, String url) {
        this.lookup = lookup;
        this.wanted = wanted;
        this.url = url;
        this.git = lookup.about(wanted).git();
        this.location = lookup.about(wanted).locate(url);
    }

    /**
     * The newest that can be read; null when there is none.
     *
     * @param declared the version at the tip, at and below which a tag without a manifest shows that no older one has one
     */
    @Nullable
    Choice newest(@Nullable Version declared, @Nullable LockedPackage locked) throws IOException {
        Map<Version, String> tags = new TreeMap<>(Comparator.reverseOrder());
        for (String tag : git.refs(location).tags().keySet()) {
            Version version = Version.lenient(tag);
            if (version != null
                    && !version.isPrerelease()
                    && (!tags.containsKey(version) || tag.equals("v" + version))) {
                tags.put(version, tag);
            }
        }
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<Version, String> tag :
                tags.entrySet().stream().limit(MOST_TRIED).toList()) {
            GitRef ref = new GitRef(GitRef.Kind.TAG, tag.getValue());
            try {
                SourceLookup.Revision release = lookup.revision(wanted, url, ref);
                if (!release.metadata().legacy()) {
                    String kept = locked == null
                            ? null
                            : ifLater(locked, tag, release.commit().id());
                    return new Choice(kept == null ? ref : new GitRef(GitRef.Kind.COMMIT, kept), warnings);
                }
                if (declared == null || tag.getKey().compareTo(declared) <= 0) {
                    break;
                }
            } catch (UnreadableManifest e) {
                warnings.add(e.passingOver(wanted.label() + " " + tag.getKey()));
            }
        }
        return null;
    }

    /** The locked commit when it descends from a release, so that to take the release would be to go back. */
    private @Nullable String ifLater(LockedPackage locked, Map.Entry<Version, String> tag, String release)
            throws IOException {
        if (!(locked.origin() instanceof Origin.Git origin)
                || origin.commit().equals(release)
                || !lookup.isSameRepository(origin.url(), url)) {
            return null;
        }
        try {
            GitCommit commit = git.commit(location, origin.commit());
            // Only some hosts give commits without their files. The others are asked when the versions suggest it.
            boolean later = commit.firstTagBehind(List.of(tag.getValue())) != null
                    || (locked.version().compareTo(tag.getKey()) >= 0 && commit.descendsFrom(release));
            return later ? origin.commit() : null;
        } catch (BaryonException e) {
            if (git.serves(location, origin.commit())) {
                throw e;
            }
            return null;
        }
    }
}
