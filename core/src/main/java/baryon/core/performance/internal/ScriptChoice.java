package baryon.core.performance.internal;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Disk;
import baryon.core.install.Deployment;
import baryon.core.install.InstallOptions;
import baryon.core.install.Proposal;
import baryon.core.install.Result;
import baryon.core.manifest.internal.PieceScripts;
import baryon.core.project.Documents;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import baryon.core.solve.Movement;
import baryon.core.solve.Resolution;
import baryon.core.solve.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The commands {@code startup} and {@code main}. */
public final class ScriptChoice {
    private final Workspace workspace;
    private final Project project;

    public ScriptChoice(Workspace workspace) throws IOException {
        this.workspace = workspace;
        this.project = workspace.project();
        if (project.global()) {
            throw new BaryonException(ExitCode.USAGE, "only a piece has a start-up file or a main file")
                    .because("With your global packages, SuperCollider runs your own startup.scd.");
        }
        project.require();
    }

    public PieceScripts read() throws IOException {
        return new PieceScripts(project.manifest(), workspace.readManifest().text());
    }

    /** Names a file in the manifest, or with null none, and installs. */
    public Result choose(PieceScripts.Role role, @Nullable Path file) throws IOException {
        String path = file == null ? null : inside(file);
        try (RepositoryLock unused = workspace.enter()) {
            Documents before = workspace.read();
            Documents after = before.edited(PieceScripts.edit(project.manifest(), before.text(), role, path), project);
            Solution solution = new Resolution(workspace).solve(after, Movement.NONE);
            return new Deployment(workspace, Proposal.of(before, after, solution)).install(InstallOptions.ALL);
        }
    }

    private String inside(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BaryonException(ExitCode.USAGE, "there is no file " + file);
        }
        Path real = file.toRealPath();
        if (!real.startsWith(project.folder())) {
            throw new BaryonException(ExitCode.USAGE, real + " is outside the project")
                    .because("A piece takes only its own folder along.")
                    .hint("copy the file into " + project.folder() + ", and choose the copy");
        }
        return Disk.below(project.folder(), real);
    }
}
