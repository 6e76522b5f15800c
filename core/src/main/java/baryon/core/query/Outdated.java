package baryon.core.query;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.legacy.QuarksDirectory;
import baryon.core.legacy.history.ProxyRelease;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.solve.Resolution;
import baryon.core.source.Sources;
import baryon.core.source.internal.YankedReleases;
import baryon.core.source.registry.Release;
import baryon.core.source.release.PageRelease;
import baryon.resolver.PackageName;
import baryon.resolver.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A package for which there is something newer.
 *
 * @param fitting what {@code update} would move it to, which may be what it is at
 * @param newest the newest release, whether it fits or not
 */
public record Outdated(PackageName name, Version fitting, Version newest) {
    /** Asks the sources. The caller holds the repository. */
    public static Map<PackageName, Outdated> find(Workspace workspace, Documents project) throws IOException {
        workspace.sources().directory().refresh();
        Lock updated = new Resolution(workspace).preview(project);
        Map<PackageName, Outdated> found = new TreeMap<>();
        for (LockedPackage locked : project.lockOrEmpty().packages()) {
            LockedPackage next = updated.find(locked.name());
            Version fitting = next != null ? next.version() : locked.version();
            Version newest;
            try {
                newest = locked.origin() instanceof Origin.Archive archive && archive.page() != null
                        ? workspace.sources().releases(workspace.repository()).list(archive.page()).stream()
                                .filter(release -> !release.prerelease())
                                .map(PageRelease::version)
                                .findFirst()
                                .orElse(null)
                        : newest(locked, workspace.sources());
            } catch (BaryonException e) {
                if (e.code() != ExitCode.UNREACHABLE || locked.origin() instanceof Origin.Registry) {
                    throw e;
                }
                // The solve has said that this one package's upstream cannot be read.
                newest = null;
            }
            if (newest == null || newest.compareTo(fitting) <= 0) {
                newest = fitting;
            }
            // One commit can have two versions, as when a tag came after the lock.
            boolean isBeyond = newest.compareTo(locked.version()) > 0 && newest.compareTo(fitting) > 0;
            if ((next != null && !next.sameContent(locked)) || isBeyond) {
                found.put(locked.name(), new Outdated(locked.name(), fitting, newest));
            }
        }
        for (LockedPackage yanked : new YankedReleases(workspace.sources(), project.lockOrEmpty()).find()) {
            workspace.reporter().warn(YankedReleases.problem(yanked));
        }
        return found;
    }

    /** Whether the project, a dependent or the quarks directory holds it at one commit. */
    private static boolean isPinned(Origin.Git git, Sources sources) throws IOException {
        if (!git.selectors().contains(Origin.Git.DEFAULT)) {
            return true;
        }
        QuarksDirectory.Entry entry = git.selectors().contains(Origin.Git.URL) ? null : sources.entryAt(git.url());
        return entry != null && entry.pin() != null;
    }

    private static @Nullable Version newest(LockedPackage locked, Sources sources) throws IOException {
        List<Version> versions = new ArrayList<>();
        if (locked.origin() instanceof Origin.Registry release) {
            String written = release.registry();
            Sources.Listed listed =
                    sources.find(locked.name(), Origin.Registry.BUNDLED.equals(written) ? null : written);
            for (Release offered :
                    listed == null ? List.<Release>of() : listed.entry().releases()) {
                if (!offered.yanked()) {
                    versions.add(offered.version());
                }
            }
        } else if (locked.origin() instanceof Origin.Git git && git.selectors().contains(Origin.Git.RELEASE)) {
            for (ProxyRelease release : sources.history()
                    .of(sources.locate(git.url()), locked.name().toString())) {
                versions.add(release.version());
            }
            return versions.stream()
                    .filter(version -> !version.isPrerelease())
                    .findFirst()
                    .orElse(null);
        } else if (locked.origin() instanceof Origin.Git git && isPinned(git, sources)) {
            versions.addAll(Description.tagged(sources, git.url()));
        }
        return versions.stream()
                .filter(version -> !version.isPrerelease())
                .max(Comparator.naturalOrder())
                .orElse(null);
    }
}
