package baryon.core.solve;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.LeftOut;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockWriter;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.Manifest;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.report.Reporter;
import baryon.core.report.Warnings;
import baryon.core.repository.ContentId;
import baryon.core.repository.PackagePaths;
import baryon.core.source.Once;
import baryon.core.source.git.GitCommit;
import baryon.core.supercollider.Components;
import baryon.resolver.NoSolution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves a project's manifest. */
public final class Resolution {
    private static final String KEEP = "to keep the piece as it was, ";

    private final SolveInputs inputs;
    private final Reporter reporter;
    private final Consumer<LockedPackage> likely;

    public Resolution(Workspace workspace) {
        this(workspace, locked -> {});
    }

    /** Tells a listener, on other threads, of each commit that has been fetched and will probably be chosen. */
    public Resolution(Workspace workspace, Consumer<LockedPackage> likely) {
        this(
                new SolveInputs(
                        workspace.project(),
                        workspace.settings(),
                        workspace.sources(),
                        workspace.supercollider(),
                        workspace.repository()::knows,
                        new Once<>(() -> workspace.sources().releases(workspace.repository()))),
                workspace.reporter(),
                likely);
    }

    private Resolution(SolveInputs inputs, Reporter reporter, Consumer<LockedPackage> likely) {
        this.inputs = inputs;
        this.reporter = reporter;
        this.likely = likely;
    }

    /** The same without its warnings, for a trial whose lock is not kept. */
    public Resolution silent() {
        return new Resolution(inputs, new Warnings(), likely);
    }

    /** The lock that fits the manifest and keeps what it can of the present one. A lock that fits asks no source. */
    public Solution solve(Documents project, Movement movement) throws IOException {
        inputs.supercollider().follow(project.manifest());
        if (project.lock() != null
                && !movement.all()
                && movement.first().isEmpty()
                && movement.before() == null
                && !turnsToOwnComponents(project)) {
            try {
                return frozen(project.manifest(), project.lock());
            } catch (StaleLockException | NoSolution e) {
                reporter.detail("The lock does not fit the manifest. " + e.getMessage());
            }
        }
        return solve(project, movement, SourceLookup.asOf(inputs, movement.before()));
    }

    private Solution solve(Documents project, Movement movement, SourceLookup lookup) throws IOException {
        SolveAttempt attempt = new SolveAttempt(inputs, lookup, project.manifest(), project.lockOrEmpty(), movement);
        attempt.announceTo(likely);
        try (attempt) {
            Solution solution = attempt.run(reporter);
            if (!movement.all() && movement.first().isEmpty()) {
                warnOfOtherSuperCollider(project);
            }
            return solution;
        } catch (NoSolution failure) {
            BaryonException unsolved =
                    new SolveFailureHints(inputs, project, movement).explain(failure, attempt.root());
            SuperColliderMismatch mismatch = mismatch(project);
            throw mismatch == null
                    ? unsolved
                    : unsolved.because(mismatch.message() + ".").hint(KEEP + mismatch.remedy(inputs));
        }
    }

    /** Takes some packages as they were at the start of a day, and with them all that they needed then. */
    public Solution solveAsOf(Documents project, List<PackageName> names, LocalDate before) throws IOException {
        SourceLookup lookup = SourceLookup.asOf(inputs, before);
        Set<PackageName> moving = new LinkedHashSet<>(names);
        for (int known = 0; known < moving.size(); ) {
            known = moving.size();
            Movement movement = Movement.of(List.copyOf(moving)).asOf(before);
            try (SolveAttempt attempt =
                    new SolveAttempt(inputs, lookup, project.manifest(), project.lockOrEmpty(), movement)) {
                for (LockedPackage needed :
                        attempt.run(new Warnings()).lock().closure(names).packages()) {
                    if (needed.origin() instanceof Origin.Git
                            && project.lockOrEmpty().find(needed.name()) != null) {
                        moving.add(needed.name());
                    }
                }
            } catch (NoSolution e) {
                break;
            }
        }
        return solve(project, Movement.of(List.copyOf(moving)).asOf(before), lookup);
    }

    /** A lock in which a package goes without its submodules at or below a path that the user has just excluded. */
    public Lock excluding(Lock lock, PackageName name, String path) throws IOException {
        LockedPackage locked = lock.find(name);
        if (locked == null
                || !(locked.origin() instanceof Origin.Git git)
                || inputs.stored().test(ContentId.commit(git.commit(), git.subdir(), locked.pathsLeftOut()))) {
            return lock;
        }
        GitCommit commit = inputs.sources().git().commit(inputs.sources().locate(git.url()), git.commit());
        Set<LeftOut> parts = new LinkedHashSet<>(locked.leftOut());
        parts.addAll(SubmoduleCheck.excluded(commit, submodule -> PackagePaths.isWithin(submodule, path)));
        return lock.with(
                new LockedPackage(locked.name(), locked.version(), git, locked.requirements(), List.copyOf(parts)));
    }

    /** The lock to solve from in place of one with a merge conflict. */
    public Lock merge(Manifest manifest, List<Lock> sides) throws IOException {
        LockMerge merge = new LockMerge(sides);
        SourceLookup lookup = SourceLookup.asOf(inputs, null);
        while (true) {
            try (SolveAttempt attempt = new SolveAttempt(inputs, lookup, manifest, merge.seed(), Movement.NONE)) {
                if (!merge.retryAfter(attempt.run(new Warnings()).lock())) {
                    return merge.seed();
                }
            } catch (NoSolution e) {
                return merge.seed();
            }
        }
    }

    /** What {@code update} would lock, without downloading an archive to learn its hash. */
    public Lock preview(Documents project) throws IOException {
        return solve(project, Movement.ALL, SourceLookup.previewing(inputs)).lock();
    }

    private @Nullable SuperColliderMismatch mismatch(Documents project) {
        return SuperColliderMismatch.of(
                project.lockOrEmpty(),
                project.manifest(),
                inputs.supercollider().version());
    }

    /** The user asked for no move, so they are told why there is one, and how to go back. */
    private void warnOfOtherSuperCollider(Documents project) throws IOException {
        SuperColliderMismatch mismatch = mismatch(project);
        if (mismatch != null) {
            reporter.warn(mismatch.message() + ", so other versions are locked.\n"
                    + String.join("\n", mismatch.reasons()) + "\nThe lock as it was is in "
                    + inputs.project().hidden().resolve("previous.lock") + ".\nTo keep the piece as it was, "
                    + mismatch.remedy(inputs) + ". Then go back with `"
                    + inputs.project().command("undo") + "`");
        }
    }

    private boolean turnsToOwnComponents(Documents project) {
        Lock lock = project.lockOrEmpty();
        // A lock from Linux may have the wish and no component.
        return inputs.settings().installComponents()
                && (!lock.ownComponents()
                        || lock.packages().stream().noneMatch(each -> Components.isComponent(each.name())));
    }

    /** The present lock, or a failure that says why it does not fit the manifest. */
    public Solution confirm(Documents project) throws IOException {
        String hint = "run `" + inputs.project().command("lock") + "`, and commit the result";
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
            throw unfit(project, stale.because(String.valueOf(e.getMessage())));
        } catch (NoSolution e) {
            throw unfit(project, stale.because(e.reasons()));
        }
    }

    private BaryonException unfit(Documents project, BaryonException stale) throws IOException {
        SuperColliderMismatch mismatch = mismatch(project);
        return mismatch == null
                ? stale
                : new BaryonException(ExitCode.STALE_LOCK, mismatch.message())
                        .because(mismatch.reasons())
                        .hint(KEEP + mismatch.remedy(inputs))
                        .hint("or move to versions that fit, with `"
                                + inputs.project().command("lock") + "`");
    }

    /** The name of the package that a dependency means, which for a URL or a path may take a look at it. */
    public PackageName nameOf(Dependency dependency, Documents project) throws IOException {
        return dependency.name() != null
                ? dependency.name()
                : Objects.requireNonNull(
                        namer(project.lockOrEmpty(), null).named(dependency).name());
    }

    /** The entry that a manifest gets for a dependency which was typed, with the sources as they were on a day. */
    public Dependency entryFor(Dependency typed, Lock lock, @Nullable LocalDate day) throws IOException {
        return namer(lock, day).asEntry(typed);
    }

    private DependencyNamer namer(Lock lock, @Nullable LocalDate day) {
        return new DependencyNamer(SourceLookup.asOf(inputs, day), inputs.supercollider(), lock, lock);
    }

    private Solution frozen(Manifest manifest, Lock lock) throws IOException {
        try (SolveAttempt attempt =
                new SolveAttempt(inputs, SourceLookup.frozen(inputs), manifest, lock, Movement.NONE)) {
            return attempt.run(reporter);
        }
    }
}
