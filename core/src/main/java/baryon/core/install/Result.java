package baryon.core.install;

import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command did.
 *
 * @param changes between the lock before and after
 * @param linked the packages whose folders were made or mended
 * @param installed whether the command went on from the lock to the disk
 * @param sclang the project's own sclang, when it brings one
 */
public record Result(
        Lock lock,
        List<Change> changes,
        List<LockedPackage> linked,
        boolean wroteManifest,
        boolean wroteLock,
        boolean wroteConfiguration,
        boolean installed,
        @Nullable Path sclang) {}
