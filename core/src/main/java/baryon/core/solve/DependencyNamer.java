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
import baryon.core.manifest.Manifest;
import baryon.core.project.LocalSuperCollider;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.core.source.release.DownloadLink;
import baryon.core.supercollider.Components;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives each dependency the name of the package that it means. Safe for several threads. */
final class DependencyNamer {
    private static final PackageName UNIT_TESTING = PackageName.of("UnitTesting");

    private final QuarkRequirements quarks;
    private final SourceLookup lookup;
    private final Lock kept;
    private final Lock previous;

    /** @param kept the part of the {@code previous} lock that is not meant to move */
    DependencyNamer(SourceLookup lookup, LocalSuperCollider supercollider, Lock kept, Lock previous) {
        this.quarks = new QuarkRequirements(lookup, supercollider, kept, previous);
        this.kept = kept;
        this.lookup = lookup;
        this.previous = previous;
    }

    void settle(PackageName name, boolean byOverride) {
        quarks.settle(name, byOverride);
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
                || (name != null && quarks.isOverridden(name))) {
            return named(dependency);
        }
        LockedPackage locked = kept.find(dependency);
        PackageName successor = locked == null
                ? quarks.successorOf(dependency)
                : locked.origin() instanceof Origin.Registry ? locked.name() : null;
        return successor == null
                ? named(dependency)
                : QuarkRequirements.byName(successor, dependency)
                        .withExclude(dependency.exclude())
                        .withEverywhere(dependency.everywhere());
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
        if (PackageName.isValid(folder) && quarks.isOverridden(PackageName.of(folder))) {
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
            return quarks.asLocked(dependency, e);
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
            return Optional.ofNullable(plain.legacy() ? quarks.ofQuark(plain, warned) : named(plain));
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
        UnreadableManifest.refusePaths(owner.toString(), declared);
        return contents(owner, declared, warnings);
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
