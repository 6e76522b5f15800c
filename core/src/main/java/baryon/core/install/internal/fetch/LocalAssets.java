package baryon.core.install.internal.fetch;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Transaction;
import baryon.core.lockfile.Lock;
import baryon.core.manifest.Asset;
import baryon.core.manifest.Manifest;
import baryon.core.project.Project;
import baryon.core.repository.ContentId;
import baryon.core.repository.ProjectFolder;
import baryon.core.repository.Repository;
import baryon.core.repository.StoredFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts assets into a folder that is the user's: the project, or a path dependency. */
public final class LocalAssets {
    private static final Set<String> RESERVED =
            Set.of(Manifest.FILE, Lock.FILE, Project.CONFIGURATION, ".baryon", ".baryon_settings.yaml");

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

    /**
     * Replaces only what Baryon put there as an earlier version of the asset, except in a repair.
     *
     * @param repairing the project's folder, among whose set-aside files a repair keeps the changed one
     * @return what to tell the user once the transaction is committed
     */
    public static List<String> place(
            Path folder,
            StoredFile asset,
            @Nullable ProjectFolder repairing,
            Repository repository,
            Transaction transaction)
            throws IOException {
        Path target = folder.resolve(asset.path());
        Path real = Disk.real(target.resolveSibling("")).resolve(Disk.name(target));
        if (!real.startsWith(folder) || Disk.isGits(real) || Files.isSymbolicLink(target)) {
            throw new BaryonException(ExitCode.INTEGRITY, "the asset " + target + " would be written through a link")
                    .hint("replace the link with a folder, or put the file there yourself");
        }
        if (RESERVED.contains(Disk.name(folder.relativize(real).getName(0)).toLowerCase(Locale.ROOT))
                || Transaction.isTransient(real)) {
            throw new BaryonException(ExitCode.INTEGRITY, "the asset " + target + " would replace a file of Baryon's")
                    .hint("give it another path under `assets:`");
        }
        List<String> notes = List.of();
        BasicFileAttributes found = Disk.stat(real);
        if (found != null && !isExpendable(real, found, repository)) {
            if (repairing == null || !found.isRegularFile()) {
                throw new BaryonException(ExitCode.INTEGRITY, target + " is not the asset that the manifest lists")
                        .because("Its SHA-256 should be " + asset.digest() + ".")
                        .hint("move the file away to have the asset fetched, or correct the sha256 under `assets:`");
            }
            repository.requireWritable();
            Path attic = repairing.attic("assets");
            Files.copy(real, transaction.stage(attic.resolve(asset.path())));
            notes = List.of("Set aside " + asset.path() + ", changed in " + folder + ": " + attic);
        }
        repository.store().link(asset, transaction.stage(real));
        return notes;
    }

    /** An earlier version of an asset, or the empty file that a power cut leaves of one. */
    private static boolean isExpendable(Path file, BasicFileAttributes found, Repository repository)
            throws IOException {
        return found.isRegularFile() && (found.size() == 0 || repository.knows(ContentId.file(Digest.of(file), false)));
    }
}
