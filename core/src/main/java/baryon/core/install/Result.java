package baryon.core.install;

import baryon.core.install.internal.commit.ProjectFiles.Written;
import baryon.core.lockfile.Change;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
        @Nullable Path sclang) {
    /** Of a command that only says what it would do. */
    public static Result planned(Lock lock, List<Change> changes) {
        return recorded(lock, changes, Set.of());
    }

    /** Of a command that stops at the lock. */
    static Result recorded(Lock lock, List<Change> changes, Set<Written> written) {
        return of(lock, changes, written, null, null);
    }

    static Result installed(
            Lock lock, List<Change> changes, Set<Written> written, List<LockedPackage> linked, @Nullable Path sclang) {
        return of(lock, changes, written, linked, sclang);
    }

    private static Result of(
            Lock lock,
            List<Change> changes,
            Set<Written> written,
            @Nullable List<LockedPackage> linked,
            @Nullable Path sclang) {
        return new Result(
                lock,
                changes,
                linked == null ? List.of() : linked,
                written.contains(Written.MANIFEST),
                written.contains(Written.LOCK),
                written.contains(Written.CONFIGURATION),
                linked != null,
                sclang);
    }
}
