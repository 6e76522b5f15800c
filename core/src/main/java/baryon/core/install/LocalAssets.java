package baryon.core.install;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Transaction;
import baryon.core.manifest.Asset;
import baryon.core.project.Project;
import baryon.core.project.Workspace;
import baryon.core.repository.ContentId;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Puts assets into a folder that is the user's: the project, or a path dependency. */
final class LocalAssets {
    private LocalAssets() {}

    static boolean isPresent(Path folder, Asset asset, Repository repository, boolean rehash) throws IOException {
        Path file = folder.resolve(asset.path());
        if (!Files.isRegularFile(file)) {
            return false;
        }
        List<StoredFile> stored = repository.find(ContentId.file(asset.sha256(), false), rehash);
        boolean linked =
                stored != null && Files.isSameFile(file, repository.store().locate(stored.get(0)));
        return linked || Digest.of(file).equals(asset.sha256());
    }

    /** Replaces only what Baryon put there as an earlier version of the asset. */
    static void place(Path folder, StoredFile asset, Workspace workspace, Transaction transaction) throws IOException {
        Path target = folder.resolve(asset.path());
        if (!Project.real(Objects.requireNonNull(target.getParent())).startsWith(folder)
                || Files.isSymbolicLink(target)) {
            throw new BaryonException(ExitCode.INTEGRITY, "the asset " + target + " would be written through a link")
                    .hint("replace the link with a folder, or put the file there yourself");
        }
        Repository repository = workspace.repository();
        if (Files.exists(target)
                && !(Files.isRegularFile(target) && repository.knows(ContentId.file(Digest.of(target), false)))) {
            throw new BaryonException(ExitCode.INTEGRITY, target + " is not the asset that the manifest lists")
                    .because("Its SHA-256 should be " + asset.digest() + ".")
                    .hint("move the file away to have the asset fetched, or correct the sha256 under `assets:`");
        }
        repository.store().link(asset, transaction.stage(target));
    }
}
