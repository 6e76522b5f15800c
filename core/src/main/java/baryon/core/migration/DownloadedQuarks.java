package baryon.core.migration;

import baryon.core.failure.BaryonException;
import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.install.internal.finish.OldCheckouts;
import baryon.core.install.internal.finish.OldCheckouts.Move;
import baryon.core.lockfile.LockedPackage;
import baryon.core.lockfile.Origin;
import baryon.core.report.Reporter;
import baryon.core.repository.PackageFolder;
import baryon.core.repository.UserFile;
import baryon.core.source.Sources;
import baryon.core.source.git.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts packages into Quarks' own folder. Each is prepared elsewhere first, and a folder of the user's that is in the
 * way is moved aside. Closing it before {@link #keep} puts everything back.
 */
final class DownloadedQuarks implements AutoCloseable {
    private static final String KEPT = ".before-baryon";

    private final Path folder;
    private final Path drafts;
    private final Sources sources;
    private final Reporter reporter;
    private final Deque<Move> moves = new ArrayDeque<>();
    private final List<String> notes = new ArrayList<>();

    DownloadedQuarks(Path folder, Sources sources, Reporter reporter) {
        this.folder = folder;
        this.drafts = folder.resolveSibling(".baryon-" + Disk.unique());
        this.sources = sources;
        this.reporter = reporter;
    }

    /** Gives the package's new folder: a git checkout at its commit where that can be had, and else a copy. */
    Path add(LockedPackage locked, PackageFolder installed) throws IOException {
        Path target = folder.resolve(locked.name().toString());
        BasicFileAttributes found = Disk.stat(target);
        boolean ownLink = found != null
                && Disk.isLink(found)
                && Files.exists(target)
                && Files.isSameFile(target, installed.path());
        if (found != null && !ownLink && !installed.isCheckout() && isCleanAt(target, locked.commit())) {
            saveInto(target, installed.userFiles(), true);
            return target;
        }
        Path draft = Files.createDirectories(drafts).resolve(Disk.name(target));
        Path earlier = OldCheckouts.beside(folder).resolve(Disk.name(target));
        if ((found == null || ownLink) && !installed.isCheckout() && isCleanAt(earlier, locked.commit())) {
            if (ownLink) {
                move(target, drafts.resolve(".link-" + Disk.name(target)));
            }
            move(earlier, Files.createDirectories(folder).resolve(Disk.name(target)));
            saveInto(target, installed.userFiles(), true);
            return target;
        }
        if (!installed.isCheckout() && checkOut(locked, draft)) {
            saveInto(draft, installed.userFiles(), false);
        } else {
            Deletion.ofNamed(draft);
            copy(installed.path(), draft);
        }
        if (ownLink) {
            move(target, drafts.resolve(".link-" + Disk.name(target)));
        } else if (found != null) {
            Path aside = Disk.free(Files.createDirectories(OldCheckouts.beside(folder)), Disk.name(target));
            move(target, aside);
            notes.add("Moved your earlier " + target + " to " + aside);
        }
        Files.createDirectories(folder);
        move(draft, target);
        return target;
    }

    void keep() {
        moves.clear();
        notes.forEach(reporter::announce);
    }

    private static boolean isCleanAt(Path folder, @Nullable String commit) throws IOException {
        Checkout checkout = Checkout.open(folder);
        return checkout != null && checkout.head().equals(commit) && !checkout.hasEdits();
    }

    private boolean checkOut(LockedPackage locked, Path draft) throws IOException {
        if (!(locked.origin() instanceof Origin.Git git)) {
            return false;
        }
        try {
            sources.git().commit(sources.locate(git.url()), git.commit()).checkOut(draft);
            return true;
        } catch (BaryonException e) {
            reporter.warn(
                    locked.name() + " is handed back as plain files, which Quarks cannot update: " + e.getMessage());
            return false;
        }
    }

    /** @param usersOwn whether the folder is the user's, so that a file which is replaced there is kept */
    private void saveInto(Path checkout, List<UserFile> files, boolean usersOwn) throws IOException {
        for (UserFile file : files) {
            Path there = checkout.resolve(file.path());
            boolean present = Files.exists(there, LinkOption.NOFOLLOW_LINKS);
            if (present
                    && (Files.isDirectory(file.source(), LinkOption.NOFOLLOW_LINKS)
                            || Disk.isCopy(file.source(), there))) {
                continue;
            }
            if (present && usersOwn) {
                Path kept = Disk.free(there.resolveSibling(""), Disk.name(there) + KEPT);
                Disk.rename(there, kept);
                reporter.announce("Kept the earlier " + there + " as " + Disk.name(kept));
            } else if (present) {
                Deletion.ofNamed(there);
            }
            file.copyTo(checkout);
        }
    }

    /** Large files are read-only where Baryon shares them, and the user's own under Quarks. */
    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Path copy = Files.copy(file, to.resolve(from.relativize(file)), LinkOption.NOFOLLOW_LINKS);
                if (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)) {
                    copy.toFile().setWritable(true);
                }
            }
        }
    }

    private void move(Path from, Path to) throws IOException {
        moves.push(Move.make(from, to));
    }

    @Override
    public void close() throws IOException {
        for (Move move : moves) {
            move.takeBack();
        }
        Deletion.ofNamed(drafts);
    }
}
