package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.GitRef;
import baryon.core.project.LocalSuperCollider;
import baryon.core.settings.Access;
import baryon.core.source.CommitVersions;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.source.git.RefNotFound;
import baryon.core.source.git.RepositoryNotFound;
import baryon.core.source.registry.Release;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import baryon.resolver.Range;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds what a quark's dependency means today: a release, an entry of the directory, a fork, or nothing. Safe for several threads. */
final class QuarkRequirements {
    private final SourceLookup lookup;
    private final LocalSuperCollider supercollider;
    private final Lock kept;
    private final Lock previous;

    /** Names that the project or its lock has a source for, so that nothing needs to be looked up. */
    private final Set<PackageName> settled = ConcurrentHashMap.newKeySet();

    private final Set<PackageName> overridden = ConcurrentHashMap.newKeySet();

    QuarkRequirements(SourceLookup lookup, LocalSuperCollider supercollider, Lock kept, Lock previous) {
        this.lookup = lookup;
        this.supercollider = supercollider;
        this.kept = kept;
        this.previous = previous;
    }

    void settle(PackageName name, boolean byOverride) {
        settled.add(name);
        if (byOverride) {
            overridden.add(name);
        }
    }

    boolean isOverridden(PackageName name) {
        return overridden.contains(name);
    }

    /** An earlier day has the quark itself, whatever has been released since. */
    @Nullable
    PackageName successorOf(Dependency quark) throws IOException {
        Sources sources = lookup.about(quark);
        boolean inGit = lookup.before() != null
                && (quark.git() != null || sources.directory().find(Objects.requireNonNull(quark.name())) != null);
        return inGit ? null : sources.successors().of(quark);
    }

    /** A repository that cannot be read keeps the name that the lock has for it. */
    Dependency asLocked(Dependency dependency, BaryonException failure) {
        LockedPackage locked = previous.find(dependency.withName(null));
        if (locked == null || failure.code() != ExitCode.UNREACHABLE) {
            throw failure;
        }
        return dependency.withName(locked.name());
    }

    /** Null for a legacy dependency that is dropped, as Quarks installs the rest too. */
    @Nullable
    Dependency ofQuark(Dependency dependency, DependencyWarnings warned) throws IOException {
        if (DependencyNamer.isBuiltIn(dependency)) {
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

    static Dependency byName(PackageName name, Dependency like) {
        return Dependency.named(name)
                .withLegacy(true)
                .withRange(like.range())
                .withRef(like.ref())
                .withLocation(like.location());
    }
}
