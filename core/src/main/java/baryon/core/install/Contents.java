package baryon.core.install;

import baryon.core.install.internal.fetch.ContentIds;
import baryon.core.lockfile.LockedPackage;
import baryon.core.repository.ContentId;
import baryon.core.source.registry.RegistryFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the repository knows what a lock names. */
public final class Contents {
    private Contents() {}

    public static List<ContentId> all(LockedPackage locked) {
        return ContentIds.all(locked);
    }

    public static @Nullable ContentId of(LockedPackage locked) {
        return ContentIds.of(locked);
    }

    public static ContentId of(RegistryFile binary) {
        return ContentIds.of(binary);
    }

    public static String shelf(LockedPackage locked) {
        return ContentIds.shelf(locked);
    }
}
