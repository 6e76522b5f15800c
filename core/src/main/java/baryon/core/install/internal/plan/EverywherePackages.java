package baryon.core.install.internal.plan;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.files.Text;
import baryon.core.host.Host;
import baryon.core.install.internal.fetch.ExcludedFiles;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockReader;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.manifest.ManifestReader;
import baryon.core.project.LocalSuperCollider;
import baryon.core.project.Project;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The global packages that are marked {@code everywhere}. A project gets its own copy of each, at the version in the
 * global lock, so a change to the global ones reaches it only through its own install and class check.
 */
public final class EverywherePackages {
    /** Counts the faults of the class library that a plan would give. */
    public interface Judge {
        int faults(InstallPlan plan) throws IOException;
    }

    private final Project global;
    private final Host host;
    private final LocalSuperCollider supercollider;
    private final Reporter reporter;
    private boolean complete = true;

    public EverywherePackages(Host host, LocalSuperCollider supercollider, Reporter reporter) throws IOException {
        this.global = Project.global(host);
        this.host = host;
        this.supercollider = supercollider;
        this.reporter = reporter;
    }

    /** The files that say which they are. */
    public List<Path> files() {
        return List.of(global.manifest(), global.lockFile());
    }

    /** False when one could not be had, and the next install should try again. */
    public boolean isComplete() {
        return complete;
    }

    /** The plan with each that fits. None of them can make a project's install fail. */
    public InstallPlan addTo(InstallPlan plan, Lock projectLock, PackagePlanner planner, Judge judge)
            throws IOException {
        Manifest manifest;
        Lock lock;
        try {
            if (!global.exists() || !Text.read(global.manifest()).content().contains("everywhere")) {
                return plan;
            }
            manifest = ManifestReader.read(global.manifest(), new Warnings());
            lock = Objects.requireNonNullElse(LockReader.read(global.lockFile(), new Warnings()), Lock.EMPTY);
        } catch (BaryonException e) {
            leaveOut("the packages for every project", e.getMessage());
            return plan;
        }
        ExcludedFiles exclusions = new ExcludedFiles(manifest, manifest.dependencies(), lock);
        InstallPlan grown = plan;
        for (Dependency dependency : manifest.dependencies()) {
            LockedPackage root = dependency.everywhere() ? lock.find(dependency) : null;
            if (root == null) {
                continue;
            }
            try {
                Map<PackageName, LockedPackage> absent = new LinkedHashMap<>();
                gather(root, lock, projectLock, grown, absent);
                InstallPlan next = grown.with(planner.place(List.copyOf(absent.values()), exclusions));
                int faults = absent.isEmpty() ? 0 : judge.faults(next);
                if (faults == 0 || faults <= judge.faults(grown)) {
                    grown = next;
                } else {
                    reporter.note("Left out " + root.name()
                            + ", which is for every project: its classes clash with this one's");
                }
            } catch (BaryonException e) {
                leaveOut(root.name() + ", which is for every project", e.getMessage());
            }
        }
        return grown;
    }

    private void leaveOut(String what, @Nullable String reason) {
        complete = false;
        reporter.note("Left out " + what + ": " + reason);
    }

    /** Adds a package and what it needs, up to those of which the project has its own. */
    private void gather(
            LockedPackage locked, Lock lock, Lock projectLock, InstallPlan plan, Map<PackageName, LockedPackage> absent)
            throws IOException {
        LockedPackage located = located(locked);
        boolean isProject = located.origin() instanceof Origin.Local local
                && plan.sourceFolders().stream()
                        .anyMatch(folder -> folder.toString().equals(local.path()));
        if (isProject
                || projectLock.find(locked.name()) != null
                || plan.find(locked.name()) != null
                || absent.containsKey(locked.name())
                || supercollider.standsInFor(locked, projectLock)) {
            return;
        }
        absent.put(locked.name(), located);
        for (LockedPackage needed : lock.requiredBy(locked)) {
            gather(needed, lock, projectLock, plan, absent);
        }
    }

    /** A path in the global lock starts at the global project. */
    private LockedPackage located(LockedPackage locked) throws IOException {
        if (!(locked.origin() instanceof Origin.Local local)) {
            return locked;
        }
        Path folder = Disk.real(host.resolve(global.folder(), local.path()));
        if (!Files.isDirectory(folder)) {
            throw new BaryonException(ExitCode.UNREACHABLE, "there is no folder " + folder);
        }
        Origin origin = new Origin.Local(folder.toString(), local.declared());
        return new LockedPackage(locked.name(), locked.version(), origin, locked.requirements(), locked.leftOut());
    }
}
