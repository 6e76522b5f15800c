package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.failure.Shell;
import baryon.core.failure.Suggestions;
import baryon.core.install.internal.fetch.InstallPrefetch;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.ConflictedLock;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.settings.Settings;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.core.supercollider.Installation;
import baryon.core.supercollider.Installations;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that bring the lock and the disk in line with a manifest, which they leave as it is. */
public final class Installer {
    private final Workspace workspace;

    public Installer(Workspace workspace) {
        this.workspace = workspace;
    }

    public Result lock() throws IOException {
        return lock(null);
    }

    /** Also mends a lock with a merge conflict. With a day, every quark is taken as it was at its start. */
    public Result lock(@Nullable LocalDate before) throws IOException {
        workspace.project().require();
        try (RepositoryLock unused = workspace.enter()) {
            Resolution resolution = new Resolution(workspace);
            Documents project;
            Documents start;
            try {
                project = workspace.read();
                start = project;
            } catch (ConflictedLock conflict) {
                project = workspace.readManifest();
                start = new Documents(
                        project.text(), project.manifest(), resolution.merge(project.manifest(), conflict.sides()));
            }
            List<PackageName> quarks = new ArrayList<>();
            for (LockedPackage locked : start.lockOrEmpty().packages()) {
                if (before != null && locked.origin() instanceof Origin.Git) {
                    quarks.add(locked.name());
                }
            }
            return deployment(
                            project, resolution.solve(start, Movement.of(quarks).asOf(before)))
                    .record();
        }
    }

    /** Installs the lock. When {@code locked}, a missing or stale one is refused instead of written. */
    public Result install(boolean locked, InstallOptions options) throws IOException {
        workspace.project().require();
        try (RepositoryLock unused = workspace.enter();
                InstallPrefetch start = new InstallPrefetch(workspace)) {
            Documents project = workspace.read();
            Resolution resolution =
                    options.only() == null ? new Resolution(workspace, start::expect) : new Resolution(workspace);
            Solution solution = locked ? resolution.confirm(project) : resolution.solve(project, Movement.NONE);
            start.stopUnpacking();
            PackageName only = options.only();
            if (only != null
                    && solution.lock().find(only) == null
                    && !solution.hosted().containsKey(only)) {
                throw notInProject(only.toString(), solution.lock())
                        .hint("add it with `" + workspace.project().command("add " + Shell.quote(only)) + "`");
            }
            return deployment(project, solution).install(options);
        }
    }

    /** Moves the named packages, or with no names all of them. */
    public Result update(List<PackageName> names, boolean dryRun) throws IOException {
        return update(names, dryRun, null);
    }

    /** With a day, the quarks among them are taken as they were at its start, and so is what they needed then. */
    public Result update(List<PackageName> names, boolean dryRun, @Nullable LocalDate day) throws IOException {
        workspace.project().require();
        try (RepositoryLock unused = workspace.enter()) {
            Documents project = workspace.read();
            workspace.sources().directory().refresh();
            Resolution resolution = new Resolution(workspace);
            Solution solution = day != null && !names.isEmpty()
                    ? resolution.solveAsOf(project, names, day)
                    : resolution.solve(project, (names.isEmpty() ? Movement.ALL : Movement.of(names)).asOf(day));
            Lock before = project.lockOrEmpty();
            for (PackageName name : names) {
                if (before.find(name) == null && solution.lock().find(name) == null) {
                    throw notInProject(name.toString(), solution.lock());
                }
            }
            if (!dryRun) {
                return deployment(project, solution).install(InstallOptions.ALL);
            }
            List<Change> changes = Change.between(before, solution.lock());
            return Result.planned(solution.lock(), changes);
        }
    }

    private Deployment deployment(Documents project, Solution solution) {
        return new Deployment(workspace, Proposal.of(project, project, solution));
    }

    public static BaryonException notInProject(String name, Lock lock) {
        BaryonException failure = new BaryonException(ExitCode.NO_SOLUTION, name + " is not a package of this project");
        List<String> near = Suggestions.near(
                name, lock.packages().stream().map(p -> p.name().toString()).toList());
        return near.isEmpty() ? failure : failure.hint(Suggestions.question(near));
    }

    /** The sclang that runs this project: its own, or the one that the settings name, or the machine's. */
    public Path sclang(Result installed) throws IOException {
        if (installed.sclang() != null) {
            return installed.sclang();
        }
        Settings settings = workspace.settings();
        Installation found = settings.sclangIsFromProject()
                ? Installations.find(
                        workspace.host(),
                        settings.useSclang(),
                        workspace.repository().cache().resolve("sclang"))
                : workspace.supercollider().installation();
        if (found == null) {
            throw new BaryonException(ExitCode.FAILURE, "cannot find sclang")
                    .because("It is not on the PATH or in the usual places.")
                    .hint("install SuperCollider, or name it: `baryon config --global use_sclang /path/to/sclang`");
        }
        return found.sclang();
    }
}
