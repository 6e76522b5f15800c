package baryon.core.migration;

import baryon.core.install.Result;
import baryon.core.migration.internal.QuarkImport;
import baryon.core.project.Workspace;
import baryon.core.repository.RepositoryLock;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The command {@code import}. It changes nothing inside the user's checkouts. */
public final class Import {

    private final Workspace workspace;

    public Import(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * Null when there is nothing to import.
     *
     * @param file written by Quarks.save, or an sclang_conf.yaml; null for the quarks that are installed now
     */
    public @Nullable Result run(@Nullable Path file, boolean install) throws IOException {
        try (RepositoryLock unused = workspace.enter()) {
            return new QuarkImport(workspace, file == null).run(file, install);
        }
    }
}
