package baryon.core.solve;

import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.manifest.GitRef;
import baryon.resolver.PackageName;
import baryon.resolver.Requirement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A requirement as the resolver sees it.
 *
 * @param written the dependency as its author wrote it
 * @param wanted what counts: the same, or the override that replaces it
 */
record PackageRequirement(
        Dependency written, Dependency wanted, CandidateList choices, SourceLookup lookup, String place)
        implements Requirement<Candidate> {

    @Override
    public PackageName name() {
        return choices.name();
    }

    @Override
    public String constraint() {
        return wanted.constraint();
    }

    @Override
    public boolean accepts(Candidate candidate) {
        Origin origin = candidate.origin;
        if (origin instanceof Origin.Git git) {
            return acceptsCommit(git, candidate);
        }
        if (origin instanceof Origin.Local && wanted.legacy()) {
            // As in Quarks, the user's own checkout stands in for whatever a quark asks for.
            return true;
        }
        if (origin instanceof Origin.Archive archive) {
            GitRef tag = wanted.legacy() ? null : wanted.ref();
            return isFromNamedPlace(archive)
                    && (tag == null || tag.name().equals(archive.tag()))
                    && (wanted.range() == null || wanted.range().contains(candidate.version));
        }
        if (wanted.git() != null || wanted.ref() != null || !isFromNamedPlace(origin)) {
            return false;
        }
        if (wanted.range() != null) {
            return candidate.open || wanted.range().contains(candidate.version);
        }
        boolean offered = origin instanceof Origin.Registry && candidate.rank != Candidate.Rank.LOCKED;
        return !offered || !candidate.version.isPrerelease() || choices.isNamed(candidate.version);
    }

    private boolean acceptsCommit(Origin.Git git, Candidate candidate) {
        if (!isFromNamedPlace(git)) {
            return false;
        }
        if (wanted.ref() != null) {
            return choices.leadsTo(wanted.ref(), git.commit());
        }
        if (wanted.range() == null) {
            return true;
        }
        // A branch tip only repeats the version that it declares; it is no release.
        boolean tip =
                !git.selectors().contains(Origin.Git.RELEASE) && git.selectors().contains(Origin.Git.DEFAULT);
        boolean amongReleases = wanted.legacy() || wanted.git() != null;
        return !(tip && amongReleases) && wanted.range().contains(candidate.version);
    }

    /** Whether a candidate comes from the path, URL or registry that this names, if it names one. */
    private boolean isFromNamedPlace(@Nullable Origin origin) {
        if (wanted.path() != null) {
            return origin instanceof Origin.Local local && lookup.isSame(local.path(), wanted.path());
        }
        if (wanted.git() != null) {
            return origin instanceof Origin.Git git && lookup.isSameRepository(git.url(), wanted.git());
        }
        if (wanted.download() != null) {
            return origin instanceof Origin.Archive archive && isSame(archive.download(), wanted.download());
        }
        if (wanted.registry() != null) {
            return origin instanceof Origin.Registry release
                    && release.registry() != null
                    && lookup.isSame(release.registry(), wanted.registry());
        }
        return true;
    }

    private boolean isSame(Download one, Download other) {
        if (one instanceof Download.Archives these && other instanceof Download.Archives those) {
            return these.byPlatform().keySet().equals(those.byPlatform().keySet())
                    && these.byPlatform().entrySet().stream()
                            .allMatch(archive -> lookup.isSame(
                                    archive.getValue(),
                                    Objects.requireNonNull(those.byPlatform().get(archive.getKey()))));
        }
        return one.key().equals(other.key()) && lookup.isSame(one.label(), other.label());
    }

    /** Whether another dependency, as its author wrote it, asks for exactly the same. */
    boolean isSameAs(Dependency other) {
        return name().equals(other.name())
                && !written.hasSource()
                && !other.hasSource()
                && written.ref() == null
                && other.ref() == null
                && written.legacy() == other.legacy()
                && Objects.equals(written.range(), other.range());
    }
}
