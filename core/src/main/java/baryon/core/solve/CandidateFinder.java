package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.settings.Access;
import baryon.core.source.CommitVersions;
import baryon.core.source.Metadata;
import baryon.core.source.Once;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.RefNotFound;
import baryon.core.source.git.RepositoryNotFound;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.Release;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Asks the sources for the candidates that a named dependency could use, each question once. Safe for several threads. */
final class CandidateFinder {
    private final Workspace workspace;
    private final SourceLookup inquiry;
    private final DependencyNamer naming;
    private final Lock previous;
    private final boolean ownComponents;
    private final Map<String, Once<List<Candidate>>> answers = new ConcurrentHashMap<>();
    private final Map<PackageName, String> notes = new ConcurrentHashMap<>();

    CandidateFinder(
            Workspace workspace, SourceLookup inquiry, DependencyNamer naming, Lock previous, boolean ownComponents) {
        this.workspace = workspace;
        this.inquiry = inquiry;
        this.naming = naming;
        this.previous = previous;
        this.ownComponents = ownComponents;
    }

    /** Why a name has no candidate that fits, where a list of its versions would not say. */
    @Nullable
    String note(PackageName name) {
        return notes.get(name);
    }

    /** Equal for two dependencies that put the same question. */
    static String question(Dependency wanted) {
        String key = Objects.requireNonNull(wanted.name()).key();
        if (wanted.path() != null) {
            return key + "\npath\n" + wanted.path();
        }
        if (wanted.git() == null && !wanted.legacy()) {
            return key + "\nregistry\n" + wanted.registry();
        }
        return key + "\ngit\n" + wanted.git() + "\n" + Origin.Git.selector(wanted);
    }

    List<Candidate> to(Dependency wanted) throws IOException {
        PackageName name = Objects.requireNonNull(wanted.name());
        return Once.in(answers, question(wanted), () -> {
            if (wanted.path() != null) {
                return List.of(folder(name, wanted, wanted.path()));
            }
            if (wanted.git() != null) {
                return commits(name, wanted, wanted.git(), Candidate.Rank.NAMED);
            }
            if (wanted.legacy()) {
                return quark(name, wanted);
            }
            return Components.isComponent(name) ? component(name, wanted) : releases(name, wanted);
        });
    }

    private List<Candidate> releases(PackageName name, Dependency wanted) throws IOException {
        Sources sources = inquiry.about(wanted);
        Sources.Listed listed = sources.find(name, wanted.registry());
        if (listed == null) {
            String where =
                    wanted.registry() == null ? "no registry has" : Access.redacted(wanted.registry()) + " lacks";
            notes.putIfAbsent(name, where + " a package of that name");
            return List.of();
        }
        String registry = wanted.registry() != null ? wanted.registry() : recorded(listed.registry(), sources);
        PackageName spelled = listed.entry().name();
        LockedPackage before = previous.find(name);
        List<Candidate> candidates = new ArrayList<>();
        for (Release release : listed.entry().releases()) {
            if (!release.yanked() || (before != null && before.version().equals(release.version()))) {
                candidates.add(new Candidate(
                        spelled,
                        release.version(),
                        wanted.registry() != null ? Candidate.Rank.NAMED : Candidate.Rank.LISTED,
                        new Origin.Registry(registry, release.archive(), release.plugins()),
                        release.dependencies(),
                        () -> naming.contents(spelled, remote(spelled, release.dependencies()), false, List.of())));
            }
        }
        if (workspace.settings().access().offline() && !Origin.Registry.BUNDLED.equals(registry)) {
            candidates.sort(Comparator.comparing(candidate -> !isStored(candidate)));
        }
        if (candidates.isEmpty()) {
            notes.put(name, listed.entry().releases().isEmpty() ? "it has no release" : "every release is yanked");
        }
        return candidates;
    }

    /** Offline, a release that is in the repository is worth more than a newer one that is only known of. */
    private boolean isStored(Candidate candidate) {
        return candidate.origin instanceof Origin.Registry release
                && workspace
                        .repository()
                        .knows(ContentId.archive(release.archive().sha256()));
    }

    /** What the lock says of a registry from the settings. A folder is this machine's, and is left unsaid. */
    private static @Nullable String recorded(Registry registry, Sources sources) {
        if (registry.equals(sources.bundled())) {
            return Origin.Registry.BUNDLED;
        }
        String location = registry.location();
        return GitUrl.looksLikeUrl(location) && !location.startsWith("file:") ? Access.redacted(location) : null;
    }

    private List<Candidate> component(PackageName name, Dependency wanted) throws IOException {
        LocalSuperCollider host = workspace.supercollider();
        boolean lacking = host.installation() != null && !host.has(name);
        if ((ownComponents || lacking) && !inquiry.frozen()) {
            List<Candidate> offered = releases(name, wanted);
            if (!offered.isEmpty()) {
                return offered;
            }
        }
        if (lacking && name.equals(Components.SC3_PLUGINS)) {
            notes.put(name, "this SuperCollider lacks it, as does every registry");
            return List.of();
        }
        Version version = host.version();
        notes.put(name, "this SuperCollider is " + version);
        return List.of(new Candidate(name, version));
    }

    private List<Candidate> quark(PackageName name, Dependency wanted) throws IOException {
        Sources sources = inquiry.about(wanted);
        if (wanted.ref() == null && sources.find(name, null) != null) {
            return to(Dependency.named(name));
        }
        QuarksDirectory.Entry entry = sources.directory().find(name);
        if (entry == null) {
            notes.put(name, "neither a registry nor the quarks directory has that name");
            return List.of();
        }
        notes.remove(name);
        if (wanted.ref() != null || wanted.range() != null) {
            Candidate.Rank rank = wanted.ref() != null ? Candidate.Rank.LISTED_PIN : Candidate.Rank.LISTED_HISTORY;
            return commits(entry.name(), wanted, entry.url(), rank);
        }
        try {
            return List.of(commit(entry.name(), wanted, entry.url(), entry.pin(), Candidate.Rank.LISTED));
        } catch (RefNotFound e) {
            if (entry.pin() == null) {
                throw e;
            }
            workspace
                    .reporter()
                    .warn("the quarks directory pins " + name + " to "
                            + entry.pin().name() + ", which does not exist; taking the tip");
            return List.of(commit(entry.name(), wanted, entry.url(), null, Candidate.Rank.LISTED));
        }
    }

    private List<Candidate> commits(PackageName name, Dependency wanted, String url, Candidate.Rank rank)
            throws IOException {
        if (wanted.ref() != null || wanted.range() == null) {
            return List.of(commit(name, wanted, url, wanted.ref(), rank));
        }
        Sources sources = inquiry.about(wanted);
        List<Candidate> candidates = new ArrayList<>();
        for (ProxyRelease release : sources.history().of(sources.locate(url), name.toString())) {
            Version version = release.version();
            candidates.add(new Candidate(
                    name,
                    release.tag() != null ? version : CommitVersions.untagged(version, release.commit()),
                    rank,
                    new Origin.Git(url, release.commit(), true, List.of(Origin.Git.RELEASE)),
                    List.of(),
                    () -> {
                        GitCommit commit = sources.git().commit(sources.locate(url), release.commit());
                        return contents(name, Metadata.of(commit, name.toString(), workspace.supercollider()));
                    }));
        }
        if (candidates.isEmpty()) {
            notes.put(name, "it has no version tag and has never declared a version");
        }
        return candidates;
    }

    private Candidate commit(PackageName name, Dependency wanted, String url, @Nullable GitRef ref, Candidate.Rank rank)
            throws IOException {
        SourceLookup.Revision revision;
        try {
            revision = inquiry.revision(wanted.withName(name), url, ref);
        } catch (RepositoryNotFound e) {
            BaryonException gone = e.within("cannot fetch " + name);
            throw wanted.git() != null ? gone : gone.hint("if it has moved, add it by its new URL first");
        } catch (BaryonException e) {
            throw e instanceof RefNotFound ? e : e.within("cannot fetch " + name);
        }
        Metadata metadata = revision.metadata();
        Origin origin =
                new Origin.Git(url, revision.commit().id(), metadata.legacy(), List.of(Origin.Git.selector(wanted)));
        PackageName spelled = spelled(name, metadata);
        return new Candidate(
                spelled,
                CommitVersions.of(revision.commit(), metadata, ref),
                rank,
                origin,
                List.of(),
                () -> contents(name, metadata));
    }

    private static PackageName spelled(PackageName name, Metadata metadata) {
        PackageName declared = metadata.manifest().name();
        return declared != null && declared.equals(name) ? declared : name;
    }

    private Candidate.Contents contents(PackageName name, Metadata metadata) throws IOException {
        List<Dependency> declared = remote(name, metadata.manifest().dependencies());
        List<String> warnings = new ArrayList<>(metadata.warnings());
        PackageName own = metadata.manifest().name();
        if (own != null && !own.equals(name)) {
            warnings.add("the package that is installed as " + name + " calls itself " + own);
        }
        return naming.contents(name, declared, metadata.legacy(), warnings);
    }

    /** The dependencies of a package that was fetched, which has no folder for a path to start from. */
    private static List<Dependency> remote(PackageName owner, List<Dependency> declared) {
        for (Dependency dependency : declared) {
            if (dependency.path() != null) {
                throw new BaryonException(ExitCode.USAGE, owner + " depends on the path " + dependency.path())
                        .because("Only a project, or a package that is itself used by path, can depend on a path.")
                        .hint("clone " + owner + " and add it by its path");
            }
        }
        return declared;
    }

    private Candidate folder(PackageName name, Dependency wanted, String path) throws IOException {
        Metadata metadata = inquiry.folder(wanted, path);
        StringBuilder fields = new StringBuilder();
        List<Dependency> declared = new ArrayList<>();
        for (Dependency dependency : metadata.manifest().dependencies()) {
            fields.append(dependency.fields());
            declared.add(RelativeLocations.rebase(dependency, path));
        }
        Origin.Local origin =
                new Origin.Local(path, Digest.of(fields.toString()).brief());
        LockedPackage before = previous.find(name);
        boolean unchanged = before != null
                && before.origin() instanceof Origin.Local local
                && local.path().equals(path)
                && local.declared().equals(origin.declared());
        PackageName spelled = spelled(name, metadata);
        return new Candidate(
                spelled,
                metadata.version(),
                Candidate.Rank.NAMED,
                origin,
                List.of(),
                () -> before != null && unchanged && inquiry.frozen()
                        ? Candidate.Contents.of(before.requirements(), metadata.legacy())
                        : naming.contents(name, declared, metadata.legacy(), metadata.warnings()));
    }
}
