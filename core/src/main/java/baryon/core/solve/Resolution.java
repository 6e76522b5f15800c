package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockWriter;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.resolver.NoSolution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;

/** Solves a project's manifest. */
public final class Resolution {
    private final Workspace workspace;
    private final Consumer<LockedPackage> likely;

    public Resolution(Workspace workspace) {
        this(workspace, locked -> {});
    }

    /** Tells {@code likely}, on other threads, of each commit that has been fetched and will probably be chosen. */
    public Resolution(Workspace workspace, Consumer<LockedPackage> likely) {
        this.workspace = workspace;
        this.likely = likely;
    }

    /** The lock that fits the manifest and keeps what it can of the present one. A lock that fits asks no source. */
    public Solution solve(Documents project, Movement movement) throws IOException {
        if (project.lock() != null && !movement.all() && movement.first().isEmpty() && !turnsToOwnComponents(project)) {
            try {
                return frozen(project.manifest(), project.lock());
            } catch (StaleLockException | NoSolution e) {
                workspace.reporter().detail("The lock does not answer the manifest. " + e.getMessage());
            }
        }
        SolveAttempt attempt = new SolveAttempt(workspace, project.manifest(), project.lockOrEmpty(), movement, false);
        attempt.announceTo(likely);
        try (attempt) {
            return attempt.run(workspace.reporter());
        } catch (NoSolution failure) {
            throw new SolveFailureHints(workspace, project, movement).explain(failure, attempt.root());
        }
    }

    private boolean turnsToOwnComponents(Documents project) {
        return workspace.settings().installComponents()
                && !project.lockOrEmpty().ownComponents();
    }

    /** The present lock, or a failure that says why it does not fit the manifest. */
    public Solution confirm(Documents project) throws IOException {
        String hint = "run `" + workspace.project().command("lock") + "`, and commit the result";
        Lock lock = project.lock();
        if (lock == null) {
            throw new BaryonException(ExitCode.STALE_LOCK, "there is no " + Lock.FILE).hint(hint);
        }
        BaryonException stale = new BaryonException(ExitCode.STALE_LOCK, Lock.FILE + " is out of date").hint(hint);
        try {
            Solution solution = frozen(project.manifest(), lock);
            if (LockWriter.write(solution.lock()).equals(LockWriter.write(lock))) {
                return solution;
            }
            for (Change change : Change.between(lock, solution.lock())) {
                stale.because(
                        change.after() == null
                                ? "Nothing needs " + change.name() + "."
                                : change.name() + " has changed.");
            }
            throw stale.reasons().isEmpty() ? stale.because("It was written for other requirements.") : stale;
        } catch (StaleLockException e) {
            throw stale.because(String.valueOf(e.getMessage()));
        } catch (NoSolution e) {
            throw stale.because(e.reasons());
        }
    }

    /** The name of the package that a dependency means, which for a URL or a path may take a look at it. */
    public PackageName nameOf(Dependency dependency, Documents project) throws IOException {
        DependencyNamer naming =
                new DependencyNamer(workspace, new SourceLookup(workspace, false), project.lockOrEmpty());
        return dependency.name() != null
                ? dependency.name()
                : Objects.requireNonNull(naming.named(dependency).name());
    }

    private Solution frozen(Manifest manifest, Lock lock) throws IOException {
        try (SolveAttempt attempt = new SolveAttempt(workspace, manifest, lock, Movement.NONE, true)) {
            return attempt.run(workspace.reporter());
        }
    }
}
