package baryon.core.install.internal.finish;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Journal;
import baryon.core.files.Transaction;
import baryon.core.lockfile.Lock;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.report.Reporter;
import baryon.core.repository.ProjectFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the checkouts that Baryon has taken over out of {@code downloaded-quarks}. Scripts look for a quark there by its
 * name, and would find one that no update reaches. A link to the package takes its place.
 */
public final class OldCheckouts {
    private final Path downloaded;
    private final Reporter reporter;
    /** Each folder that is to return, with the place where it is kept. */
    private final Map<Path, Path> returning = new LinkedHashMap<>();

    public OldCheckouts(Path downloaded, Reporter reporter) {
        this.downloaded = downloaded;
        this.reporter = reporter;
    }

    /** Where they are kept. */
    public static Path beside(Path downloadedQuarks) {
        return downloadedQuarks.resolveSibling("quarks-before-baryon");
    }

    /** Moves those of these folders that a package now stands for. It is installed, so nothing here fails the command. */
    public void moveAside(List<Path> takenOver, Lock lock) {
        List<String> moved = new ArrayList<>();
        for (LockedPackage locked : takenOver.isEmpty() ? List.<LockedPackage>of() : lock.packages()) {
            Path folder = downloaded.resolve(locked.name().toString());
            try {
                if (!(locked.origin() instanceof Origin.Local) && Disk.isFolder(folder) && isAmong(folder, takenOver)) {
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

    private static boolean isAmong(Path folder, List<Path> others) throws IOException {
        for (Path other : others) {
            if (Files.exists(other) && Files.isSameFile(folder, other)) {
                return true;
            }
        }
        return false;
    }

    /** Finds those of these folders that were moved aside, and says whether there is one. It moves none yet. */
    public boolean expectBack(List<Path> handedBack) throws IOException {
        for (Path folder : handedBack) {
            boolean gone = !Files.exists(folder) || (!Disk.isFolder(folder) && isPackage(folder.toRealPath()));
            if (!gone || !Disk.real(folder.resolveSibling("")).equals(Disk.real(downloaded))) {
                continue;
            }
            Path kept = beside(downloaded).resolve(Disk.name(folder));
            for (int copy = 2; Disk.isFolder(kept.resolveSibling(Disk.name(folder) + "-" + copy)); copy++) {
                kept = kept.resolveSibling(Disk.name(folder) + "-" + copy);
            }
            if (!Disk.isFolder(kept)) {
                throw new BaryonException(
                                ExitCode.FAILURE,
                                "Quarks' own copy of " + Disk.name(folder) + " is no longer in " + beside(downloaded))
                        .hint("give Quarks new copies of all global packages with `baryon import --global --undo`");
            }
            returning.put(folder, kept);
        }
        return !returning.isEmpty();
    }

    /** Lines of a configuration for these paths, as they lie until {@link #commit}. */
    public List<String> whereKept(List<Path> paths) {
        List<String> lines = new ArrayList<>();
        for (Path path : paths) {
            Path place = path;
            for (Map.Entry<Path, Path> checkout : returning.entrySet()) {
                if (path.startsWith(checkout.getKey())) {
                    place = checkout.getValue().resolve(checkout.getKey().relativize(path));
                }
            }
            lines.add(place.toString());
        }
        return lines;
    }

    /**
     * Commits a change together with their return. They are no steps of it, because a transaction deletes what it does
     * not commit. They go first, so a kill leaves them where Quarks had them, and not compiled.
     */
    public void commit(Transaction change, Journal journal) throws IOException {
        Deque<Move> moves = new ArrayDeque<>();
        List<Path> links = new ArrayList<>();
        try {
            for (Map.Entry<Path, Path> checkout : returning.entrySet()) {
                Path folder = checkout.getKey();
                if (Disk.stat(folder) != null) {
                    Path link = Disk.free(beside(downloaded), ".link-" + Disk.name(folder));
                    moves.push(Move.make(folder, link));
                    links.add(link);
                }
                moves.push(Move.make(checkout.getValue(), folder));
            }
            change.commit();
        } catch (IOException | RuntimeException e) {
            // The next command finishes a change that could not be taken back, and needs them.
            while (!moves.isEmpty() && !journal.isBinding()) {
                moves.pop().takeBack();
            }
            throw e;
        }
        for (Path link : links) {
            try {
                Deletion.ofLink(link);
            } catch (IOException e) {
                reporter.detail(DiskFaults.describe(e));
            }
        }
    }

    /** A rename that has been made. */
    public record Move(Path from, Path to) {
        public static Move make(Path from, Path to) throws IOException {
            Disk.rename(from, to);
            return new Move(from, to);
        }

        public void takeBack() throws IOException {
            Disk.rename(to, from);
        }
    }

    private static boolean isPackage(Path real) {
        return Disk.name(real.resolveSibling("").resolveSibling("")).equals(ProjectFolder.PARENT);
    }
}
