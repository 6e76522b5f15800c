package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Text;
import baryon.core.install.internal.request.ManifestEntries;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.manifest.Dependency;
import baryon.core.manifest.ManifestEditor;
import baryon.core.project.Documents;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.settings.Access;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.core.source.Sources;
import baryon.core.source.git.GitUrl;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The command {@code remove}. */
public final class Removal {
    private final Workspace workspace;

    public Removal(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Removes entries, each given by its name, URL or path. */
    public Result remove(List<String> targets, boolean install) throws IOException {
        workspace.project().require();
        try (RepositoryLock unused = workspace.enter()) {
            Documents before = workspace.read();
            Set<Integer> lastFirst = new TreeSet<>(Comparator.reverseOrder());
            for (String target : targets) {
                lastFirst.addAll(find(target, before));
            }
            Text text = before.text();
            for (int index : lastFirst) {
                text = ManifestEditor.remove(text, ManifestEditor.Section.DEPENDENCIES, index);
            }
            Documents after = before.edited(text, workspace.project());
            Solution solution = new Resolution(workspace).solve(after, Movement.NONE);
            Deployment deployment = new Deployment(workspace, Proposal.of(before, after, solution));
            Result result = install ? deployment.install(InstallOptions.ALL) : deployment.record();
            for (int index : lastFirst) {
                LockedPackage staying =
                        solution.lock().find(before.manifest().dependencies().get(index));
                if (staying != null) {
                    workspace.reporter().note(staying.name() + " stays, as " + dependents(staying, solution.lock()));
                }
            }
            return result;
        }
    }

    private List<Integer> find(String target, Documents project) throws IOException {
        List<Dependency> entries = project.manifest().dependencies();
        List<Integer> found = PackageName.isValid(target)
                ? ManifestEntries.named(PackageName.of(target), entries, project, new Resolution(workspace))
                : new ArrayList<>();
        Sources sources = workspace.sources();
        String location = GitUrl.looksLikeUrl(target)
                ? target
                : AddRequest.relative(
                        target, workspace.host(), workspace.project().folder());
        for (int i = 0; i < entries.size(); i++) {
            Dependency entry = entries.get(i);
            String written = entry.git() != null
                    ? entry.git()
                    : entry.download() != null ? entry.download().label() : entry.path();
            if (written != null
                    && (written.equals(target) || sources.identity(written).equals(sources.identity(location)))) {
                found.add(i);
            }
        }
        if (!found.isEmpty()) {
            return found;
        }
        Lock lock = project.lockOrEmpty();
        LockedPackage indirect = PackageName.isValid(target) ? lock.find(PackageName.of(target)) : null;
        if (indirect == null) {
            throw Installer.notInProject(Access.redacted(target), lock);
        }
        throw new BaryonException(ExitCode.USAGE, indirect.name() + " is not one of the project's own dependencies")
                .because("It is there because " + dependents(indirect, lock) + ".")
                .hint("remove what needs it; `baryon list --tree` shows the way");
    }

    private static String dependents(LockedPackage needed, Lock lock) {
        List<String> names = lock.dependentsOf(needed.name()).stream()
                .map(p -> p.name().toString())
                .toList();
        return names.isEmpty()
                ? "the lock is out of date"
                : String.join(" and ", names) + (names.size() == 1 ? " needs it" : " need it");
    }
}
