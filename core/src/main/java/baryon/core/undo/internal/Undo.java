package baryon.core.undo.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.history.internal.History;
import baryon.core.history.internal.HistoryEntry;
import baryon.core.install.Deployment;
import baryon.core.install.InstallOptions;
import baryon.core.install.Proposal;
import baryon.core.install.Result;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The command {@code undo}. */
public final class Undo {
    /**
     * What an undo did.
     *
     * @param first the earliest change that it took back
     */
    public record Undone(HistoryEntry first, Result result) {}

    private final Workspace workspace;
    private final Project project;

    public Undo(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
    }

    /** Goes back to before a change, or with null to before the last one that still stands. */
    public Undone run(@Nullable Integer number) throws IOException {
        project.require();
        try (RepositoryLock unused = workspace.enter()) {
            List<HistoryEntry> changes = changes(number);
            HistoryEntry first = changes.get(changes.size() - 1);
            Documents now = workspace.read();
            ManifestRevert manifest = new ManifestRevert(project.manifest(), now.text());
            Map<PackageName, LockedPackage> packages = new TreeMap<>();
            put(now.lockOrEmpty(), packages);
            for (HistoryEntry change : changes) {
                manifest.takeBack(change);
                change.after().lock().packages().forEach(locked -> packages.remove(locked.name()));
                put(change.before().lock(), packages);
            }
            Lock earlier = first.before().lock();
            Documents edited = now.edited(manifest.text(), project);
            Documents after = new Documents(
                    edited.text(),
                    edited.manifest(),
                    new Lock(packages.values(), earlier.ownComponents(), earlier.successors()));
            Solution solution = solve(now, after, first, manifest);
            return new Undone(first, deployment(now, after, solution, changes).install(InstallOptions.ALL));
        }
    }

    /** Those to take back, newest first. */
    private List<HistoryEntry> changes(@Nullable Integer asked) throws IOException {
        History history = new History(project, workspace.reporter());
        int number = asked != null ? asked : history.standingBefore(Integer.MAX_VALUE);
        List<HistoryEntry> changes = number == 0 ? List.of() : history.since(number);
        // The change that still stands may have been set aside as damaged.
        if (changes.isEmpty()
                || (asked != null && changes.get(changes.size() - 1).number() != number)) {
            throw new BaryonException(
                            ExitCode.USAGE, asked == null ? "there is nothing to undo" : "there is no change " + asked)
                    .hint("`" + project.command("history") + "` lists the changes");
        }
        return changes;
    }

    private static void put(Lock lock, Map<PackageName, LockedPackage> packages) {
        lock.packages().forEach(locked -> packages.put(locked.name(), locked));
    }

    /**
     * The earlier lock, and beside it what entries that were written by hand need. Only one of those that has never
     * been locked makes it ask a source.
     */
    private Solution solve(Documents now, Documents after, HistoryEntry first, ManifestRevert manifest)
            throws IOException {
        Resolution resolution = new Resolution(workspace);
        Lock earlier = after.lockOrEmpty();
        BaryonException misfit;
        try {
            return resolution.confirm(after);
        } catch (BaryonException e) {
            misfit = e;
        }
        Map<PackageName, LockedPackage> packages = new TreeMap<>();
        put(now.lockOrEmpty(), packages);
        put(earlier, packages);
        Map<String, PackageName> successors = new TreeMap<>(now.lockOrEmpty().successors());
        successors.putAll(earlier.successors());
        Lock both = new Lock(packages.values(), earlier.ownComponents(), successors);
        Solution solution;
        try {
            solution = resolution.solve(new Documents(after.text(), after.manifest(), both), Movement.NONE);
        } catch (BaryonException e) {
            throw blame(now, first, null, manifest, e);
        }
        for (Change change : Change.between(earlier, solution.lock())) {
            if (change.before() != null
                    && change.after() != null
                    && !(change.after().origin() instanceof Origin.Local)) {
                throw blame(now, first, change.name(), manifest, misfit);
            }
        }
        boolean idle = now.text().content().equals(after.text().content())
                && Change.between(now.lockOrEmpty(), solution.lock()).isEmpty();
        if (idle && isOfLockAlone(first) && !first.changes().isEmpty()) {
            throw blame(now, first, first.changes().get(0).name(), manifest, misfit)
                    .hint("or go further back, to before a change that `" + project.command("history") + "` lists");
        }
        return solution;
    }

    private static boolean isOfLockAlone(HistoryEntry change) {
        return change.before().manifest().equals(change.after().manifest());
    }

    /** Names the entry that keeps the project from going back: the package's own, or one that was written since. */
    private BaryonException blame(
            Documents now,
            HistoryEntry first,
            @Nullable PackageName name,
            ManifestRevert manifest,
            BaryonException cause) {
        Dependency culprit = null;
        for (ManifestEditor.Section section : ManifestEditor.Section.values()) {
            List<Dependency> then =
                    manifest.entries(now.text().with(first.before().manifest()), section);
            List<Dependency> kept = manifest.entries(manifest.text(), section);
            for (Dependency entry : manifest.entries(now.text(), section)) {
                LockedPackage locked = now.lockOrEmpty().find(entry);
                Dependency staying = ManifestRevert.find(entry, kept);
                boolean isNew = staying != null && !ManifestRevert.same(staying, ManifestRevert.find(entry, then));
                boolean changed = locked != null && first.after().lock().find(locked.name()) != null;
                if (isNew || (staying != null && changed && isOfLockAlone(first))) {
                    culprit =
                            culprit == null || (locked != null && locked.name().equals(name)) ? entry : culprit;
                }
            }
        }
        // The hints of a stale lock are for the present one, which is not at fault.
        BaryonException failure = culprit == null
                ? new BaryonException(ExitCode.FAILURE, "cannot go back to before change " + first.number(), cause)
                        .because("What was locked then does not fit the manifest or this SuperCollider.")
                : manifest.collision(
                        first,
                        culprit.location(),
                        "What was locked before that change does not fit the entry for " + culprit.label() + ".");
        return culprit == null || cause.code() != ExitCode.STALE_LOCK
                ? failure.because(cause.getMessage()).because(cause.reasons())
                : failure;
    }

    /** Lines of the configuration that changed hands, as when a quark was taken over from Quarks, change back. */
    private Deployment deployment(Documents now, Documents after, Solution solution, List<HistoryEntry> changes) {
        Set<String> includes = new LinkedHashSet<>();
        Set<String> excludes = new LinkedHashSet<>();
        Set<String> taken = new HashSet<>();
        for (HistoryEntry change : changes) {
            for (List<String> lines :
                    List.of(change.after().includes(), change.after().excludes())) {
                for (String line : lines) {
                    if (!includes.remove(line) && !excludes.remove(line)) {
                        taken.add(line);
                    }
                }
            }
            change.before().includes().stream()
                    .filter(line -> !taken.remove(line))
                    .forEach(includes::add);
            change.before().excludes().stream()
                    .filter(line -> !taken.remove(line))
                    .forEach(excludes::add);
        }
        Deployment deployment = new Deployment(workspace, new Proposal(now, after, solution, null, null, taken));
        deployment.handBack(List.copyOf(includes), List.copyOf(excludes));
        deployment.undoes(changes.get(changes.size() - 1).number());
        return deployment;
    }
}
