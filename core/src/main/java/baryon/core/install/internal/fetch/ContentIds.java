package baryon.core.install.internal.fetch;

import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.plugin.BinaryName;
import baryon.core.repository.ContentId;
import baryon.core.source.registry.RegistryFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names under which the repository keeps what a lock lists. */
public final class ContentIds {
    private ContentIds() {}

    /** One for each platform of a package that has an archive for each, and none for a package that is used in place. */
    public static List<ContentId> all(LockedPackage locked) {
        if (locked.origin() instanceof Origin.Archive release) {
            return release.files().values().stream()
                    .map(file -> ContentId.archive(file.sha256()))
                    .distinct()
                    .toList();
        }
        ContentId only = of(locked);
        return only == null ? List.of() : List.of(only);
    }

    /** Of a registry's release or a commit. Null for any other package, for which there is {@link #all}. */
    public static @Nullable ContentId of(LockedPackage locked) {
        boolean single = locked.origin() instanceof Origin.Registry || locked.origin() instanceof Origin.Git;
        return single ? without(locked, locked.pathsLeftOut()) : null;
    }

    /** A commit without some of its submodules is other content than the whole one. */
    static ContentId without(LockedPackage locked, List<String> submodules) {
        if (locked.origin() instanceof Origin.Git git) {
            return ContentId.commit(git.commit(), git.subdir(), submodules);
        }
        return ContentId.archive(((Origin.Registry) locked.origin()).archive().sha256());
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
