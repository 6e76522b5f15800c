package baryon.core.upgrade;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.legacy.CoreLibrary;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.publish.Published;
import baryon.core.publish.Publisher;
import baryon.core.publish.Snapshot;
import baryon.core.report.Reporter;
import baryon.core.repository.ContentId;
import baryon.core.repository.Limits;
import baryon.core.repository.Repository;
import baryon.core.repository.RepositoryLock;
import baryon.core.repository.Shelves;
import baryon.core.repository.StoredFile;
import baryon.core.settings.Settings;
import baryon.core.source.Metadata;
import baryon.core.source.Sources;
import baryon.core.source.git.GitCommit;
import baryon.core.source.git.GitUrl;
import baryon.core.source.registry.Registry;
import baryon.core.source.registry.RegistryPackage;
import baryon.core.source.registry.Release;
import baryon.core.supercollider.Scratch;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Publishes those releases of a history that a registry lacks. */
final class ReleaseConverter {
    private final Settings settings;
    private final CoreLibrary core;
    private final Sources sources;
    private final Reporter reporter;
    private final String registry;

    ReleaseConverter(Settings settings, Sources sources, CoreLibrary core, Reporter reporter, String registry) {
        this.settings = settings;
        this.sources = sources;
        this.core = core;
        this.reporter = reporter;
        this.registry = registry;
    }

    List<Version> publish(QuarkHistory history) throws IOException {
        RegistryPackage known = known(history.name());
        if (known != null && areOtherProjects(known.repo(), history.home())) {
            reporter.warn(
                    "left out " + history.home() + ": the registry's " + known.name() + " is from " + known.repo());
            return List.of();
        }
        // A version is skipped by its number, as the commit that last declares it moves on with every push.
        Set<Version> released = new HashSet<>();
        for (Release release : known == null ? List.<Release>of() : known.releases()) {
            released.add(release.version());
        }

        try (Scratch scratch = Scratch.create(settings.access().host())) {
            // A repository of its own checks each tree as an install would, and keeps a shared file once.
            Repository staging = new Repository(
                    scratch.folder(), new Limits(settings.maxUnpackedBytes(), settings.maxUnpackedFiles()), reporter);
            List<Snapshot> snapshots = new ArrayList<>();
            try (RepositoryLock unused = staging.lock()) {
                for (ProxyRelease release : history.releases()) {
                    if (!released.contains(release.version())) {
                        stage(history, release, staging, snapshots);
                    }
                }
            }
            Publisher publisher = new Publisher(sources.transfer(), reporter);
            if (snapshots.isEmpty()) {
                if (known != null) {
                    publisher.reindex(history.name(), registry);
                }
                return List.of();
            }
            return publisher.publishAll(snapshots, registry).stream()
                    .filter(published -> !published.alreadyThere())
                    .map(Published::version)
                    .toList();
        }
    }

    /** A registry that is yet to be made has no package. */
    private @Nullable RegistryPackage known(PackageName name) throws IOException {
        Path folder = sources.transfer().onDisk(Registry.resolve(registry, ""));
        return folder != null && !Files.isDirectory(folder)
                ? null
                : sources.registry(registry).find(name);
    }

    /** A folder may be a clone of anything, so only two public addresses can disagree. */
    private static boolean areOtherProjects(String one, String other) {
        return isRemote(one) && isRemote(other) && !GitUrl.identity(one).equals(GitUrl.identity(other));
    }

    private static boolean isRemote(String location) {
        return GitUrl.looksLikeUrl(location) && !location.startsWith("file:");
    }

    private void stage(QuarkHistory history, ProxyRelease release, Repository staging, List<Snapshot> snapshots)
            throws IOException {
        PackageName name = history.name();
        String label = name + " " + release.version();
        try {
            GitCommit commit = sources.git().commit(history.location(), release.commit());
            Metadata metadata = Metadata.of(commit, name.toString(), core);
            Manifest manifest = described(history, release.version(), metadata.manifest());
            ContentId id = ContentId.commit(commit.id());
            List<StoredFile> files = staging.add(id, label, commit::export);
            if (files.isEmpty()) {
                throw new BaryonException(ExitCode.FAILURE, "it has no files");
            }
            Shelves shelves = staging.shelves(settings.access().host().os());
            shelves.show(name, commit.id(), id, files, false);
            snapshots.add(new Snapshot(manifest, shelves.locate(name, commit.id(), id)));
            metadata.warnings().forEach(reporter::warn);
            if (!release.version().isSemantic()) {
                reporter.note(label + " is not a semantic version; it is released as it is written");
            }
        } catch (BaryonException e) {
            reporter.warn(
                    LegacyUpgrade.leftOut(label + " (commit " + release.commit().substring(0, 7) + ")", e));
        }
    }

    private static Manifest described(QuarkHistory history, Version version, Manifest own) {
        for (Dependency dependency : own.dependencies()) {
            if (dependency.path() != null) {
                throw new BaryonException(ExitCode.USAGE, "it depends on the path " + dependency.path());
            }
        }
        return new Manifest(
                history.name(),
                version,
                own.description(),
                own.authors(),
                own.license(),
                own.url(),
                history.home(),
                own.help(),
                own.dependencies(),
                List.of(),
                own.assets());
    }
}
