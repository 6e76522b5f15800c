package baryon.core.install;

import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.plugin.BinaryName;
import baryon.core.repository.ContentId;
import baryon.core.source.registry.RegistryFile;
import org.jspecify.annotations.Nullable;

/** How the repository knows what a lock names. */
public final class Contents {
    private Contents() {}

    /** Null for a package that is used in place. */
    public static @Nullable ContentId of(LockedPackage locked) {
        if (locked.origin() instanceof Origin.Registry release) {
            return ContentId.archive(release.archive().sha256());
        }
        return locked.origin() instanceof Origin.Git git ? ContentId.commit(git.commit()) : null;
    }

    public static ContentId of(RegistryFile binary) {
        BinaryName name = BinaryName.parse(binary.fileName());
        return ContentId.file(binary.sha256(), name != null && !name.isPlugin());
    }

    /** The name of a package's folder in the browsable view. */
    public static String shelf(LockedPackage locked) {
        return locked.origin() instanceof Origin.Git git
                ? git.commit()
                : locked.version().toString();
    }
}
