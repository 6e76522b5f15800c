package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.install.internal.fetch.ContentIds;
import baryon.core.install.internal.plan.PackagePlanner;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.project.Documents;
import baryon.core.project.ProjectIdentity;
import baryon.core.project.Workspace;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.RepositoryLock;
import baryon.core.repository.StoredFile;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import baryon.core.source.Sources;
import baryon.resolver.PackageName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The command {@code edit}. It is this machine's business, so the manifest and the lock do not show it. */
public final class Editing {
    private final Workspace workspace;

    public Editing(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Puts a git checkout in a package's place, unless one is there, and gives that place. */
    public Path start(PackageName name) throws IOException {
        workspace.project().require();
        try (RepositoryLock unused = workspace.enter()) {
            Proposal proposal = proposal(name);
            LockedPackage locked =
                    Objects.requireNonNull(proposal.solution().lock().find(name));
            Deployment deployment = new Deployment(workspace, proposal);
            if (locked.origin() instanceof Origin.Local local) {
                deployment.install(InstallOptions.ALL);
                return workspace.place(local);
            }
            if (!(locked.origin() instanceof Origin.Git git)) {
                throw new BaryonException(
                                ExitCode.USAGE, locked + " does not come from git, so there is nothing to check out")
                        .hint("get its source from its author, and add that folder: `"
                                + workspace.project().command("add ./" + locked.name()) + "`");
            }
            if (!member(locked).isCheckout()) {
                Path checkout = workspace.repository().draft();
                Sources sources = workspace.sources();
                sources.git().commit(sources.locate(git.url()), git.commit()).checkOut(checkout, storedFiles(locked));
                deployment.edit(new PackagePlanner.Edit(locked.name(), checkout));
            }
            deployment.install(InstallOptions.ALL);
            return member(locked).path();
        }
    }

    /** Goes back to the locked version, with the presets, and sets the checkout aside. Gives that version. */
    public LockedPackage undo(PackageName name) throws IOException {
        workspace.project().require();
        try (RepositoryLock unused = workspace.enter()) {
            Proposal proposal = proposal(name);
            LockedPackage locked =
                    Objects.requireNonNull(proposal.solution().lock().find(name));
            if (!member(locked).isCheckout()) {
                throw new BaryonException(ExitCode.USAGE, locked.name() + " is not being edited");
            }
            Deployment deployment = new Deployment(workspace, proposal);
            deployment.edit(new PackagePlanner.Edit(locked.name(), null));
            deployment.install(InstallOptions.ALL);
            return locked;
        }
    }

    /** By their hashes, for a checkout's files in Git LFS. */
    private Map<Digest, Path> storedFiles(LockedPackage locked) throws IOException {
        List<StoredFile> files = workspace.repository().find(Objects.requireNonNull(ContentIds.of(locked)), false);
        Map<Digest, Path> stored = new HashMap<>();
        for (StoredFile file : Objects.requireNonNullElse(files, List.<StoredFile>of())) {
            stored.put(file.digest(), workspace.repository().store().locate(file));
        }
        return stored;
    }

    private Proposal proposal(PackageName name) throws IOException {
        Documents documents = workspace.read();
        Solution solution = new Resolution(workspace).solve(documents, Movement.NONE);
        if (solution.lock().find(name) == null) {
            throw Installer.notInProject(name.toString(), solution.lock());
        }
        return Proposal.of(documents, documents, solution);
    }

    private PackageFolder member(LockedPackage locked) throws IOException {
        return new ProjectIdentity(workspace.project(), workspace.repository())
                .folder()
                .asInstalled()
                .member(locked.name().toString());
    }
}
