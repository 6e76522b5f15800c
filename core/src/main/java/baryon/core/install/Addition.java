package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.host.Os;
import baryon.core.install.internal.fetch.InstallPrefetch;
import baryon.core.install.internal.request.EditedManifest;
import baryon.core.install.internal.request.ExclusionEdit;
import baryon.core.install.internal.request.NewEntries;
import baryon.core.install.internal.request.Request;
import baryon.core.lockfile.Lock;
import baryon.core.manifest.Dependency;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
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

    /** Adds one or more packages in one change. Each stage gives the next a value, and only the last changes a file. */
    public Result add(List<AddRequest> requests, AddOptions options) throws IOException {
        Request request = request(requests, options);
        try (RepositoryLock unused = workspace.enter()) {
            return add(request, requests, options, null, deployment -> {});
        }
    }

    /** The same on top of another proposal, if there is one, in one change with it. The caller holds the repository. */
    public Result add(
            List<AddRequest> requests, AddOptions options, @Nullable Proposal base, Consumer<Deployment> preparation)
            throws IOException {
        return add(request(requests, options), requests, options, base, preparation);
    }

    private Result add(
            Request request,
            List<AddRequest> requests,
            AddOptions options,
            @Nullable Proposal base,
            Consumer<Deployment> preparation)
            throws IOException {
        request.locations().forEach(workspace.sources()::remember);
        Os os = workspace.host().os();
        try (InstallPrefetch ahead = options.install() ? new InstallPrefetch(workspace) : null) {
            Resolution resolution =
                    ahead != null ? new Resolution(workspace, ahead::expect) : new Resolution(workspace);
            Documents before = base == null ? workspace.read() : base.before();
            Documents start = base == null
                    ? before
                    : new Documents(
                            base.after().text(),
                            base.after().manifest(),
                            base.solution().lock());
            EditedManifest manifest = new NewEntries(request, start, project, resolution, os)
                    .write(options.install() ? this::files : null);
            Solution solution = manifest.solve(resolution, os);
            if (ahead != null) {
                ahead.stopUnpacking();
            }
            String words = AddRequest.words(requests) + options.words();
            Deployment deployment = new Deployment(
                    workspace,
                    new Proposal(
                            before,
                            manifest.documents(),
                            solution,
                            words,
                            manifest.names().get(0),
                            base == null ? Set.of() : base.takenOver()));
            preparation.accept(deployment);
            Result result = options.install() ? deployment.install(InstallOptions.ALL) : deployment.record();
            if (!workspace.settings().access().offline()) {
                workspace.settings().trust().grantOrigins(request.locations());
            }
            manifest.pins().forEach(workspace.reporter()::note);
            return result;
        }
    }

    private Request request(List<AddRequest> requests, AddOptions options) throws IOException {
        if (options.everywhere() && !project.global()) {
            throw new BaryonException(ExitCode.USAGE, "--everywhere is for global packages")
                    .hint("run `baryon " + AddRequest.words(requests) + options.words() + " --global`");
        }
        List<Dependency> asked = new ArrayList<>();
        for (AddRequest request : requests) {
            asked.add(request.asPasted(workspace.sources()).dependency(workspace.host(), project.folder()));
        }
        return new Request(asked, requests.get(0).excludes(), options.everywhere(), options.before());
    }

    private ExclusionEdit.FileLookup files(Lock lock) {
        return new PackageFetcher(workspace, lock, InstallOptions.ALL)::holds;
    }
}
