package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.install.internal.fetch.InstallPrefetch;
import baryon.core.install.internal.request.ExclusionEdit;
import baryon.core.install.internal.request.NewEntries;
import baryon.core.manifest.Dependency;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command {@code add}. Adding what the project has already changes only what the request mentions. */
public final class Addition {
    private final Workspace workspace;
    private final Project project;

    public Addition(Workspace workspace) {
        this.workspace = workspace;
        this.project = workspace.project();
    }

    public Result add(AddRequest request, boolean install) throws IOException {
        return add(List.of(request), new AddOptions(install, false, null));
    }

    /** Adds one or more packages in one change. */
    public Result add(List<AddRequest> requests, AddOptions options) throws IOException {
        if (options.everywhere() && !project.global()) {
            throw new BaryonException(ExitCode.USAGE, "--everywhere is for global packages")
                    .hint("run `baryon " + AddRequest.words(requests) + options.words() + " --global`");
        }
        List<Dependency> asked = new ArrayList<>();
        List<String> locations = new ArrayList<>();
        for (AddRequest request : requests) {
            Dependency dependency = request.dependency(workspace.host(), project.folder());
            asked.add(dependency);
            locations.addAll(dependency.locations());
        }
        locations.forEach(workspace.sources()::remember);
        try (RepositoryLock unused = workspace.enter();
                InstallPrefetch start = options.install() ? new Installer(workspace).prefetch() : null) {
            Resolution resolution =
                    start != null ? new Resolution(workspace, start::unpack) : new Resolution(workspace);
            Documents before = workspace.read();
            NewEntries entries = new NewEntries(
                    before, project, workspace.sources(), resolution, options.everywhere(), options.before() != null);
            for (Dependency dependency : asked) {
                entries.put(dependency);
            }
            List<String> pins = entries.pinNotes(workspace.host().os());
            Solution solution;
            try {
                solution = solve(resolution, entries, options.before());
            } catch (BaryonException e) {
                throw e.code() == ExitCode.NO_SOLUTION && workspace.host().os() == Os.WINDOWS ? e.hints(pins) : e;
            }
            entries.writeRanges(solution);
            Documents after = entries.documents();
            List<String> excludes = requests.get(0).excludes();
            if (!excludes.isEmpty()) {
                PackageFetcher fetcher =
                        options.install() ? new PackageFetcher(workspace, solution.lock(), InstallOptions.ALL) : null;
                ExclusionEdit edit = new ExclusionEdit(
                        project,
                        resolution,
                        fetcher == null ? null : fetcher::holds,
                        solution.lock(),
                        entries.names().get(0));
                for (String path : excludes) {
                    after = edit.add(after, path);
                }
                solution = new Solution(edit.lock(), solution.direct(), solution.hosted());
            }
            String words = AddRequest.words(requests) + options.words();
            Deployment deployment = new Deployment(
                    workspace,
                    new Proposal(
                            before,
                            after,
                            withExclusions(solution, after),
                            words,
                            entries.names().get(0),
                            Set.of()));
            Result result = options.install() ? deployment.install(InstallOptions.ALL) : deployment.record();
            if (!workspace.settings().access().offline()) {
                workspace.settings().trust().grantOrigins(locations);
            }
            pins.forEach(workspace.reporter()::note);
            return result;
        }
    }

    /** With a day, the named quarks go back to it even if they are locked, and so does all that they needed then. */
    private static Solution solve(Resolution resolution, NewEntries entries, @Nullable LocalDate before)
            throws IOException {
        if (before == null) {
            return resolution.solve(entries.documents(), Movement.NONE);
        }
        return resolution.solveAsOf(entries.documents(), entries.names(), before);
    }

    private static Solution withExclusions(Solution solution, Documents after) {
        List<Dependency> direct = new ArrayList<>();
        for (int i = 0; i < solution.direct().size(); i++) {
            direct.add(solution.direct()
                    .get(i)
                    .withExclude(after.manifest().dependencies().get(i).exclude()));
        }
        return new Solution(solution.lock(), direct, solution.hosted());
    }
}
