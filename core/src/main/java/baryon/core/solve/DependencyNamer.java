package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Download;
import baryon.core.manifest.GitRef;
import baryon.core.manifest.Manifest;
import baryon.core.project.LocalSuperCollider;
import baryon.core.settings.Access;
import baryon.core.source.CommitVersions;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.RefNotFound;
import baryon.core.source.git.RepositoryNotFound;
import baryon.core.source.registry.Release;
import baryon.core.source.release.DownloadLink;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives each dependency the name of the package that it means. Safe for several threads. */
final class DependencyNamer {
    private static final PackageName UNIT_TESTING = PackageName.of("UnitTesting");

    private final LocalSuperCollider supercollider;
    private final SourceLookup lookup;
    private final Lock kept;
    private final Lock previous;

    /** Names that the project or its lock has a source for, so that nothing needs to be looked up. */
    private final Set<PackageName> settled = ConcurrentHashMap.newKeySet();

    private final Set<PackageName> overridden = ConcurrentHashMap.newKeySet();

    /** @param kept the part of the {@code previous} lock that is not meant to move */
    DependencyNamer(SourceLookup lookup, LocalSuperCollider supercollider, Lock kept, Lock previous) {
        this.supercollider = supercollider;
        this.kept = kept;
        this.lookup = lookup;
        this.previous = previous;
    }

    void settle(PackageName name, boolean byOverride) {
        settled.add(name);
        if (byOverride) {
            overridden.add(name);
        }
    }

    /** Whether a quark's dependency is on what has since become part of SuperCollider's core. */
    static boolean isBuiltIn(Dependency dependency) {
        String git = dependency.git();
        return dependency.legacy()
                && (git == null
                        ? UNIT_TESTING.equals(dependency.name())
                        : GitUrl.folderName(git).equalsIgnoreCase(UNIT_TESTING.toString()));
    }

    /** A typed dependency as a new entry has it: spelled as by its author, and legacy when no registry knows it. */
    Dependency asEntry(Dependency asked) throws IOException {
        PackageName name = asked.name();
        if (name == null || asked.git() != null || asked.download() != null || Components.isComponent(name)) {
            return asked;
        }
        Sources sources = lookup.about(asked);
        DownloadLink page = asked.registry() == null ? DownloadLink.wellKnown(name) : null;
        if (page != null && sources.find(name, null) == null) {
            return asked.withName(page.name()).withLegacy(false).withDownload(page.download());
        }
        LockedPackage locked = previous.find(name);
        if (locked != null && asked.registry() == null && asked.ref() == null) {
            return asked.withName(locked.name()).withLegacy(locked.origin() instanceof Origin.Git git && git.legacy());
        }
        boolean inGit = asked.legacy()
                || (lookup.before() != null
                        && asked.registry() == null
                        && sources.directory().find(name) != null);
        Sources.Listed listed = inGit ? null : sources.find(name, asked.registry());
        if (listed != null || asked.registry() != null) {
            return listed != null ? asked.withName(listed.entry().name()) : asked;
        }
        QuarksDirectory.Entry entry = sources.directory().find(name);
        return asked.withName(entry != null ? entry.name() : name).withLegacy(true);
    }

    /** One of the project's own dependencies. A quark gives way to the Baryon releases that have taken its place. */
    Dependency direct(Dependency dependency) throws IOException {
        PackageName name = dependency.name();
        if (!dependency.legacy()
                || dependency.ref() != null
                || isBuiltIn(dependency)
                || (name != null && overridden.contains(name))) {
            return named(dependency);
        }
        LockedPackage locked = kept.find(dependency);
        PackageName successor = locked == null
                ? successorOf(dependency)
                : locked.origin() instanceof Origin.Registry ? locked.name() : null;
        return successor == null
                ? named(dependency)
                : byName(successor, dependency)
                        .withExclude(dependency.exclude())
                        .withEverywhere(dependency.everywhere());
    }

    /** An earlier day has the quark itself, whatever has been released since. */
    private @Nullable PackageName successorOf(Dependency quark) throws IOException {
        Sources sources = lookup.about(quark);
        boolean inGit = lookup.before() != null
                && (quark.git() != null || sources.directory().find(Objects.requireNonNull(quark.name())) != null);
        return inGit ? null : sources.successors().of(quark);
    }

    Dependency ofOverride(Dependency override) throws IOException {
        if (override.path() != null) {
            lookup.noteOverride(override.path());
        }
        return named(override);
    }

    /** A dependency of the project or of a Baryon package, which must exist. */
    Dependency named(Dependency dependency) throws IOException {
        String path = dependency.path();
        String url = dependency.git();
        if (path != null) {
            PackageName declared = lookup.folder(dependency, path).manifest().name();
            String folder = Disk.name(lookup.locate(path));
            PackageName name = dependency.name() != null ? dependency.name() : declared;
            return dependency.withName(name != null ? name : fromFolder(folder, dependency));
        }
        if (dependency.download() != null && dependency.name() == null) {
            return dependency.withName(nameOfDownload(dependency, dependency.download()));
        }
        if (url == null) {
            return dependency;
        }
        LockedPackage locked = kept.find(dependency);
        if (dependency.name() != null || locked != null) {
            return locked != null && dependency.name() == null ? dependency.withName(locked.name()) : dependency;
        }
        String folder = GitUrl.folderName(url);
        if (PackageName.isValid(folder) && overridden.contains(PackageName.of(folder))) {
            return dependency.withName(PackageName.of(folder));
        }
        PackageName declared;
        try {
            declared = lookup.revision(dependency, url, dependency.ref())
                    .metadata()
                    .manifest()
                    .name();
        } catch (UnreadableManifest e) {
            LockedPackage before = previous.find(dependency);
            declared = before == null ? null : before.name();
        } catch (BaryonException e) {
            return asLocked(dependency, e);
        }
        if (declared != null) {
            return dependency.withName(declared);
        }
        QuarksDirectory.Entry entry = lookup.about(dependency).entryAt(url);
        return dependency.withName(entry != null ? entry.name() : fromFolder(folder, dependency));
    }

    private PackageName nameOfDownload(Dependency dependency, Download download) {
        LockedPackage locked = previous.find(dependency);
        if (locked != null) {
            return locked.name();
        }
        DownloadLink link = DownloadLink.parse(
                download instanceof Download.ReleasePage
                        ? download.label().replaceFirst("(/releases)?/*$", "/releases")
                        : download.label());
        return link != null ? link.name() : fromFolder(GitUrl.folderName(download.label()), dependency);
    }

    /** A repository that cannot be read keeps the name that the lock has for it. */
    private Dependency asLocked(Dependency dependency, BaryonException failure) {
        LockedPackage locked = previous.find(dependency.withName(null));
        if (locked == null || failure.code() != ExitCode.UNREACHABLE) {
            throw failure;
        }
        return dependency.withName(locked.name());
    }

    /** What a package needs, given what it declares. */
    Candidate.Contents contents(PackageName owner, List<Dependency> declared, List<String> warnings)
            throws IOException {
        DependencyWarnings warned = new DependencyWarnings(owner, warnings);
        boolean slow = false;
        for (Dependency dependency : declared) {
            slow |= dependency.legacy() || dependency.git() != null;
        }
        List<Optional<Dependency>> found = Parallel.map(declared, slow ? Parallel.TRANSFERS : 1, dependency -> {
            Dependency plain =
                    dependency.withExclude(List.of()).withEverywhere(false).withLocation(null);
            return Optional.ofNullable(plain.legacy() ? ofQuark(plain, warned) : named(plain));
        });
        List<Dependency> requirements = new ArrayList<>();
        for (Optional<Dependency> requirement : found) {
            requirement.ifPresent(requirements::add);
        }
        return new Candidate.Contents(requirements, List.copyOf(warned.warnings), List.copyOf(warned.leftOut), null);
    }

    /** The same for a package that was fetched, which has no folder for a path to start from. */
    Candidate.Contents ofFetched(PackageName owner, List<Dependency> declared, List<String> warnings)
            throws IOException {
        refusePaths(owner.toString(), declared);
        return contents(owner, declared, warnings);
    }

    static void refusePaths(String owner, List<Dependency> declared) {
        for (Dependency dependency : declared) {
            boolean localArchive = dependency.download() != null
                    && !dependency.locations().stream()
                            .allMatch(url -> url.regionMatches(true, 0, "http", 0, 4) && GitUrl.looksLikeUrl(url));
            if (dependency.path() != null || localArchive) {
                throw new UnreadableManifest(new BaryonException(
                                ExitCode.USAGE,
                                owner + " depends on the path "
                                        + dependency.withName(null).label())
                        .because("Only a project, or a package that is itself used by path, can depend on a path.")
                        .hint("clone " + owner + " and add it by its path"));
            }
        }
    }

    Candidate.Contents ofFetched(PackageName name, Metadata metadata) throws IOException {
        List<String> warnings = new ArrayList<>(metadata.warnings());
        PackageName own = metadata.manifest().name();
        if (own != null && !own.equals(name)) {
            warnings.add("the package that is installed as " + name + " calls itself " + own);
        }
        return ofFetched(name, metadata.manifest().dependencies(), warnings);
    }

    /** A name in the letter case that the package itself gives it. */
    static PackageName spelled(PackageName name, Metadata metadata) {
        PackageName declared = metadata.manifest().name();
        return declared != null && declared.equals(name) ? declared : name;
    }

    /** Null for a legacy dependency that is dropped, as Quarks installs the rest too. */
    private @Nullable Dependency ofQuark(Dependency dependency, DependencyWarnings warned) throws IOException {
        if (isBuiltIn(dependency)) {
            return null;
        }
        String url = dependency.git();
        if (url != null) {
            return atUrl(dependency, url, warned);
        }
        PackageName name = Objects.requireNonNull(dependency.name());
        boolean known = settled.contains(name) || (kept.find(name) != null && dependency.ref() == null);
        if (known) {
            return dependency;
        }
        if (Components.isComponent(name)
                && (supercollider.has(name)
                        || (name.equals(Components.SC3_PLUGINS) && settled.contains(Lock.SC3_PLUGINS_RELEASE)))) {
            return Dependency.named(name);
        }
        Sources sources = lookup.about(dependency);
        PackageName successor = successorOf(dependency);
        Sources.Listed listed = successor == null ? null : sources.find(successor, null);
        Version pinned = dependency.ref() == null ? null : CommitVersions.of(dependency.ref());
        Dependency released = dependency.withName(successor).withRef(null);
        if (listed != null && dependency.ref() == null) {
            return released;
        }
        if (listed != null && pinned != null && offers(listed, pinned)) {
            return released.withRange(Range.exactly(pinned));
        }
        QuarksDirectory.Entry entry = sources.directory().find(name);
        if (entry != null) {
            return withExistingRef(dependency.withName(entry.name()), entry.url(), warned);
        }
        if (listed != null) {
            warned.warn(name + " " + dependency.constraint() + ", which is not among its releases; taking another");
            return released;
        }
        if (previous.find(name) != null) {
            return dependency;
        }
        warned.leaveOut(name, "");
        return null;
    }

    private @Nullable Dependency atUrl(Dependency dependency, String url, DependencyWarnings warned)
            throws IOException {
        Sources sources = lookup.about(dependency);
        QuarksDirectory.Entry entry = sources.entryAt(url);
        PackageName released = entry != null ? entry.name() : successorOf(dependency);
        if (released != null) {
            return ofQuark(byName(released, dependency), warned);
        }
        String folder = GitUrl.folderName(url);
        if (!PackageName.isValid(folder)) {
            warned.warn(Access.redacted(url) + ", which does not end in a quark's name");
            return null;
        }
        QuarksDirectory.Entry original = originalOf(folder, sources);
        PackageName name = original != null ? original.name() : PackageName.of(folder);
        if (overridden.contains(name)) {
            return dependency.withName(name);
        }
        try {
            Dependency found = withExistingRef(dependency.withName(name), url, warned);
            PackageName declared = lookup.revision(found, url, found.ref())
                    .metadata()
                    .manifest()
                    .name();
            return declared != null ? found.withName(declared) : found;
        } catch (UnreadableManifest e) {
            LockedPackage before = previous.find(dependency);
            return dependency.withName(before == null ? name : before.name());
        } catch (BaryonException e) {
            if (!(e instanceof RepositoryNotFound) || previous.find(dependency) != null) {
                return asLocked(dependency, e);
            }
            if (original == null) {
                warned.leaveOut(name, url);
                return null;
            }
            warned.warn(Access.redacted(url) + ", where there is no repository; taking the directory's " + name);
            return ofQuark(byName(name, dependency), warned);
        }
    }

    /** The entry of which a repository of this name would be a fork. */
    private static QuarksDirectory.@Nullable Entry originalOf(String folder, Sources sources) throws IOException {
        QuarksDirectory.Entry sameRepository = null;
        for (QuarksDirectory.Entry entry : sources.entriesIfReadable()) {
            if (entry.name().toString().equalsIgnoreCase(folder)) {
                return entry;
            }
            if (sameRepository == null && GitUrl.folderName(entry.url()).equalsIgnoreCase(folder)) {
                sameRepository = entry;
            }
        }
        return sameRepository;
    }

    private Dependency withExistingRef(Dependency dependency, String url, DependencyWarnings warned)
            throws IOException {
        GitRef ref = dependency.ref();
        if (ref == null || ref.kind() != GitRef.Kind.REF) {
            return dependency;
        }
        try {
            lookup.revision(dependency, url, ref);
            return dependency;
        } catch (RefNotFound e) {
            warned.warn(dependency.label() + "@" + ref.name() + ", which does not exist; taking the default");
            return dependency.withRef(null);
        } catch (BaryonException e) {
            // The failure is remembered, and is met again where the package can be kept or left out.
            return dependency;
        }
    }

    private static boolean offers(Sources.Listed listed, Version version) {
        for (Release release : listed.entry().releases()) {
            if (release.version().equals(version) && !release.yanked()) {
                return true;
            }
        }
        return false;
    }

    private static Dependency byName(PackageName name, Dependency like) {
        return Dependency.named(name)
                .withLegacy(true)
                .withRange(like.range())
                .withRef(like.ref())
                .withLocation(like.location());
    }

    private static PackageName fromFolder(String folder, Dependency dependency) {
        try {
            return PackageName.of(folder);
        } catch (IllegalArgumentException e) {
            throw new BaryonException(ExitCode.USAGE, "cannot name the package at " + dependency.label(), e)
                    .because(e.getMessage() + ".")
                    .hint("give the dependency a `name:` in " + Manifest.FILE);
        }
    }
}
