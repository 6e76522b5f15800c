package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.source.CommitVersions;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.RefNotFound;
import baryon.core.source.git.RepositoryNotFound;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The candidates in a git repository: one commit, or the releases in its history. Safe for several threads. */
final class GitCandidates {
    private final SourceLookup lookup;
    private final DependencyNamer namer;
    private final CoreLibrary core;
    private final SubmoduleCheck submodules;

    GitCandidates(SourceLookup lookup, DependencyNamer namer, CoreLibrary core, SubmoduleCheck submodules) {
        this.submodules = submodules;
        this.lookup = lookup;
        this.namer = namer;
        this.core = core;
    }

    /** The directory's pin, or else the tip. Today's pin says nothing of an earlier day. */
    Candidate asQuarksWould(QuarksDirectory.Entry entry, Dependency wanted) throws IOException {
        GitRef pin = lookup.before() == null ? entry.pin() : null;
        try {
            return commit(entry.name(), wanted, entry.url(), pin, Candidate.Rank.LISTED);
        } catch (RefNotFound e) {
            if (pin == null) {
                throw e;
            }
            return commit(entry.name(), wanted, entry.url(), null, Candidate.Rank.LISTED)
                    .warning("the quarks directory pins " + entry.name() + " to " + pin.name()
                            + ", which does not exist; taking the tip");
        }
    }

    List<Candidate> of(PackageName name, Dependency wanted, String url, Candidate.Rank rank) throws IOException {
        if (wanted.ref() != null || wanted.range() == null) {
            return List.of(commit(name, wanted, url, wanted.ref(), rank));
        }
        Sources sources = lookup.about(wanted);
        List<ProxyRelease> releases;
        try {
            releases = sources.history().of(sources.locate(url), name.toString());
        } catch (RepositoryNotFound e) {
            throw new QuarkGone(name, url, e);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (ProxyRelease release : releases) {
            if (!lookup.existed(url, release.commit())) {
                continue;
            }
            Version version = release.version();
            candidates.add(new Candidate(
                    name,
                    release.tag() != null ? version : CommitVersions.untagged(version, release.commit()),
                    rank,
                    new Origin.Git(url, release.commit(), true, List.of(Origin.Git.RELEASE)),
                    List.of(),
                    () -> {
                        GitCommit commit = sources.git().commit(sources.locate(url), release.commit());
                        Metadata metadata = Metadata.of(commit, name.toString(), core);
                        return namer.ofFetched(name, metadata)
                                .without(submodules.missing(name, commit))
                                .from(new Origin.Git(url, release.commit(), metadata.legacy(), List.of()));
                    }));
        }
        return candidates;
    }

    private Candidate commit(PackageName name, Dependency wanted, String url, @Nullable GitRef ref, Candidate.Rank rank)
            throws IOException {
        SourceLookup.Revision revision;
        try {
            revision = lookup.revision(wanted.withName(name), url, ref);
        } catch (RepositoryNotFound e) {
            throw new QuarkGone(name, url, e);
        } catch (BaryonException e) {
            throw e instanceof RefNotFound || e instanceof NotYetWritten ? e : e.within("cannot fetch " + name);
        }
        Metadata metadata = revision.metadata();
        List<LeftOut> missing = submodules.missing(name, revision.commit());
        return new Candidate(
                DependencyNamer.spelled(name, metadata),
                CommitVersions.of(revision.commit(), metadata, ref),
                rank,
                new Origin.Git(url, revision.commit().id(), metadata.legacy(), List.of(Origin.Git.selector(wanted))),
                List.of(),
                () -> namer.ofFetched(name, metadata).without(missing));
    }
}
