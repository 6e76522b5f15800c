package baryon.core.install.internal.plan;

import baryon.core.install.internal.fetch.FetchedPackage;
import baryon.core.lockfile.LockedPackage;
import baryon.core.repository.StoredFile;
import baryon.core.repository.Survey;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One package where sclang will find it.
 *
 * @param files what Baryon puts into the folder; empty for a package that is used in place
 * @param survey the folder as it is now; null for a package that is used in place, or is already a checkout
 * @param passedOver what the configuration must exclude, for a package that is used in place or is a checkout
 */
public record PackagePlacement(
        LockedPackage locked,
        FetchedPackage parcel,
        Path folder,
        List<StoredFile> files,
        @Nullable Survey survey,
        List<Path> passedOver) {

    /** Whether its folder has to be made again. */
    public boolean outdated() {
        return survey != null && !survey.holds(files);
    }

    public @Nullable Path program(String name) {
        String path = parcel.programs().get(name);
        return path == null ? null : folder.resolve(path);
    }
}
