package baryon.core.migration.internal;

import baryon.core.failure.DiskFaults;
import baryon.core.files.Disk;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves the checkouts that Baryon has taken over out of {@code downloaded-quarks}. Scripts look for a quark there by its
 * name, and would find one that no update reaches. A link to the package takes its place.
 */
public final class OldCheckouts {
    private final Path downloaded;
    private final List<ImportedQuark> quarks;
    private final Reporter reporter;

    OldCheckouts(Path downloaded, List<ImportedQuark> quarks, Reporter reporter) {
        this.downloaded = downloaded;
        this.quarks = quarks;
        this.reporter = reporter;
    }

    /** Where they are kept. */
    public static Path beside(Path downloadedQuarks) {
        return downloadedQuarks.resolveSibling("quarks-before-baryon");
    }

    /** The packages are installed by now, so nothing here fails the command. */
    void moveAside(Lock lock) {
        List<String> moved = new ArrayList<>();
        for (ImportedQuark quark : quarks) {
            LockedPackage locked = lock.find(quark.name());
            Path folder =
                    locked == null ? null : downloaded.resolve(locked.name().toString());
            Path listed = quark.listed().folder();
            try {
                if (locked != null
                        && folder != null
                        && listed != null
                        && !(locked.origin() instanceof Origin.Local)
                        && Disk.isFolder(folder)
                        && Files.exists(listed)
                        && Files.isSameFile(folder, listed)) {
                    Disk.rename(folder, Disk.free(Files.createDirectories(beside(downloaded)), Disk.name(folder)));
                    moved.add(Disk.name(folder));
                }
            } catch (IOException e) {
                reporter.warn("scripts that look in " + folder + " still find the old copy, which cannot be moved: "
                        + DiskFaults.describe(e));
            }
        }
        if (!moved.isEmpty()) {
            reporter.announce("Moved Quarks' old " + (moved.size() == 1 ? "copy" : "copies") + " of "
                    + String.join(", ", moved) + " to " + beside(downloaded) + ", which SuperCollider does not use");
        }
    }
}
