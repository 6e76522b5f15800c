package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.internal.GitFolder;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The candidates in a git repository: one commit, or the releases in its history. Safe for several threads. */
final class GitCandidates {
    private final SourceLookup lookup;
    private final DependencyNamer namer;
    private final Lock previous;
    private final SubmoduleCheck submodules;

    GitCandidates(SourceLookup lookup, DependencyNamer namer, Lock previous, SubmoduleCheck submodules) {
        this.submodules = submodules;
        this.lookup = lookup;
        this.namer = namer;
        this.previous = previous;
    }

    /** The newest Baryon release, or else the directory's pin, or else the tip. Today's pin says nothing of an earlier day. */
    Candidate asQuarksWould(QuarksDirectory.Entry entry, Dependency wanted) throws IOException {
        GitRef pin = lookup.before() == null ? entry.pin() : null;
        try {
            return listed(entry, wanted, pin);
        } catch (RefNotFound e) {
            if (pin == null) {
                throw e;
            }
            return listed(entry, wanted, null)
                    .warning("the quarks directory pins " + entry.name() + " to " + pin.name()
                            + ", which does not exist; taking the tip");
        }
    }

    private Candidate listed(QuarksDirectory.Entry entry, Dependency wanted, @Nullable GitRef pin) throws IOException {
        Candidate release;
        try {
            Metadata metadata = revision(entry.name(), wanted, entry.url(), pin).metadata();
            release = metadata.legacy()
                    ? null
                    : release(entry.name(), wanted, entry.url(), metadata.version(), Candidate.Rank.LISTED);
        } catch (UnreadableManifest e) {
            release = release(entry.name(), wanted, entry.url(), null, Candidate.Rank.LISTED);
        }
        return release != null ? release : commit(entry.name(), wanted, entry.url(), pin, Candidate.Rank.LISTED);
    }

    /** A URL alone means its tip, as long as that can be read. */
    private Candidate tip(PackageName name, Dependency wanted, String url, Candidate.Rank rank) throws IOException {
        try {
            return commit(name, wanted, url, null, rank);
        } catch (UnreadableManifest e) {
            Candidate release = release(name, wanted, url, null, rank);
            if (release == null) {
                throw e;
            }
            return release.warning(e.passingOver("the newest commit of " + name));
        }
    }

    private @Nullable Candidate release(
            PackageName name, Dependency wanted, String url, @Nullable Version declared, Candidate.Rank rank)
            throws IOException {
        TaggedReleases.Choice choice = lookup.before() != null
                ? null
                : new TaggedReleases(lookup, wanted.withName(name), url).newest(declared, previous.find(name));
        if (choice == null) {
            return null;
        }
        Candidate candidate = commit(name, wanted, url, choice.ref(), rank);
        for (String warning : choice.warnings()) {
            candidate = candidate.warning(warning);
        }
        return candidate;
    }

    List<Candidate> of(PackageName name, Dependency wanted, String url, Candidate.Rank rank) throws IOException {
        if (wanted.ref() != null || wanted.range() == null) {
            return List.of(
                    wanted.ref() == null
                            ? tip(name, wanted, url, rank)
                            : commit(name, wanted, url, wanted.ref(), rank));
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
            Version version = GitFolder.of(url).isWhole() ? release.version() : inFolder(name, wanted, url, release);
            if (version == null) {
                continue;
            }
            candidates.add(new Candidate(
                    name,
                    release.tag() != null ? version : CommitVersions.untagged(version, release.commit()),
                    rank,
                    new Origin.Git(url, release.commit(), true, List.of(Origin.Git.RELEASE)),
                    List.of(),
                    () -> {
                        GitCommit commit = sources.git().commit(sources.locate(url), release.commit());
                        Metadata metadata = lookup.metadata(commit, name.toString(), null);
                        return namer.ofFetched(name, metadata)
                                .without(submodules.missing(name, commit))
                                .from(new Origin.Git(url, release.commit(), metadata.legacy(), List.of()));
                    }));
        }
        return candidates;
    }

    /** The version of a package in a subfolder at one of its repository's tags; null when it is not there. */
    private @Nullable Version inFolder(PackageName name, Dependency wanted, String url, ProxyRelease release)
            throws IOException {
        String tag = release.tag();
        try {
            return tag == null
                    ? null
                    : Objects.requireNonNullElse(
                            revision(name, wanted, url, new GitRef(GitRef.Kind.TAG, tag))
                                    .metadata()
                                    .manifest()
                                    .version(),
                            release.version());
        } catch (RefNotFound e) {
            return null;
        } catch (UnreadableManifest e) {
            return release.version();
        }
    }

    private SourceLookup.Revision revision(PackageName name, Dependency wanted, String url, @Nullable GitRef ref)
            throws IOException {
        try {
            return lookup.revision(wanted.withName(name), url, ref);
        } catch (RepositoryNotFound e) {
            throw new QuarkGone(name, url, e);
        } catch (RefNotFound | NotYetWritten | UnreadableManifest e) {
            throw e;
        } catch (BaryonException e) {
            throw e.within("cannot fetch " + name);
        }
    }

    private Candidate commit(PackageName name, Dependency wanted, String url, @Nullable GitRef ref, Candidate.Rank rank)
            throws IOException {
        SourceLookup.Revision revision = revision(name, wanted, url, ref);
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
