package baryon.core.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Changes to several files and folders that happen together. Each is prepared beside its target and takes effect by
 * rename. A failure undoes the renames; after a kill, {@link #recover} finishes them.
 *
 * <p>The journal names only targets. What happens to one is decided by the prepared siblings beside it, so a journal
 * that arrives in a cloned project cannot move or delete anything else.
 */
public final class Transaction implements AutoCloseable {
    private static final String SUFFIX = ".baryon-";
    private static final String UNGUARDED = "-";

    private final Path journal;
    private final List<Step> steps = new ArrayList<>();
    private final List<Path> createdFolders = new ArrayList<>();
    private boolean handedOver;

    public Transaction(Path journal) {
        this.journal = journal;
    }

    /** Whether a file is one that a transaction prepared or kept, and not a target. */
    public static boolean isTransient(Path file) {
        return Disk.name(file).startsWith(".") && Disk.name(file).contains(SUFFIX);
    }

    /** Whether a killed command left work for {@link #recover}. */
    public static boolean isPending(Path journal) {
        return Files.isRegularFile(journal) || Files.isRegularFile(draftOf(journal));
    }

    /** Finishes a transaction that was killed after its commit began, and clears one that was killed before. */
    public static void recover(Path journal) throws IOException {
        for (Step step : read(journal)) {
            if (step.isUnchanged()) {
                step.apply();
            }
        }
        for (Path record : List.of(journal, draftOf(journal))) {
            for (Step step : read(record)) {
                step.clear();
            }
            Files.deleteIfExists(record);
        }
    }

    /** Prepares a file's new content, and says whether it differs. A file that is a link is changed where it leads. */
    public boolean write(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file;
        byte[] old = exists ? Files.readAllBytes(target) : null;
        if (Arrays.equals(old, content)) {
            return false;
        }
        Step step = add(target, old == null ? UNGUARDED : Digest.of(old).toString());
        try (FileChannel out =
                FileChannel.open(step.fresh(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                out.write(rest);
            }
            if (exists) {
                // A power cut must not leave an empty file where a good one was.
                out.force(false);
            }
        }
        if (exists) {
            Files.copy(target, step.old(), StandardCopyOption.COPY_ATTRIBUTES);
            keepMode(target, step.fresh());
        }
        return true;
    }

    private static void keepMode(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(from))) {
            view.setPermissions(Files.getPosixFilePermissions(from));
        }
    }

    /** The place at which the caller builds what will replace {@code target}. */
    public Path stage(Path target) throws IOException {
        return add(target, UNGUARDED).fresh();
    }

    public void remove(Path target) throws IOException {
        Files.createFile(add(target, UNGUARDED).doomed());
    }

    private synchronized Step add(Path target, String guard) throws IOException {
        Step step = new Step(target, guard);
        makeParent(journal);
        Files.write(
                draftOf(journal),
                Lines.bytes(List.of(guard + " " + target)),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        makeParent(target);
        steps.add(step);
        step.clear();
        return step;
    }

    private void makeParent(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            makeParent(parent);
            Files.createDirectories(parent);
            createdFolders.add(0, parent);
        }
    }

    /** Makes every change, or throws and makes none. */
    public void commit() throws IOException {
        if (steps.isEmpty()) {
            return;
        }
        Disk.rename(draftOf(journal), journal);
        handedOver = true;
        for (int done = 0; done < steps.size(); done++) {
            try {
                steps.get(done).apply();
            } catch (IOException e) {
                undo(done, e);
                throw e;
            }
        }
        try {
            tidy();
        } catch (IOException e) {
            // The changes are made. The journal stays, and the next command clears the old copies.
            return;
        }
    }

    private void undo(int failed, IOException cause) {
        try {
            for (int i = failed; i >= 0; i--) {
                steps.get(i).undo();
            }
            Disk.rename(journal, draftOf(journal));
            handedOver = false;
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
    }

    /** Discards whatever was prepared and not committed. */
    @Override
    public void close() throws IOException {
        if (!handedOver) {
            tidy();
        }
    }

    private void tidy() throws IOException {
        recover(journal);
        for (Path folder : createdFolders) {
            if (Disk.list(folder).isEmpty()) {
                Files.deleteIfExists(folder);
            }
        }
    }

    private static Path draftOf(Path journal) {
        return journal.resolveSibling(Disk.name(journal) + ".draft");
    }

    private static List<Step> read(Path record) throws IOException {
        List<Step> steps = new ArrayList<>();
        for (String line : Lines.read(record)) {
            int space = line.indexOf(' ');
            if (space > 0 && line.indexOf(0) < 0) {
                steps.add(
                        new Step(record.getFileSystem().getPath(line.substring(space + 1)), line.substring(0, space)));
            }
        }
        return steps;
    }

    /** @param guard the digest of the file that is being replaced, so that an edit made after a kill is kept */
    private record Step(Path target, String guard) {
        Path fresh() {
            return sibling("new");
        }

        Path old() {
            return sibling("old");
        }

        Path doomed() {
            return sibling("gone");
        }

        private Path sibling(String role) {
            return target.resolveSibling("." + Disk.name(target) + SUFFIX + role);
        }

        private static boolean exists(Path path) throws IOException {
            return Disk.stat(path) != null;
        }

        boolean isUnchanged() throws IOException {
            return guard.equals(UNGUARDED)
                    || !exists(fresh())
                    || !Files.isRegularFile(target)
                    || Digest.of(target).toString().equals(guard);
        }

        /** Does what is left of this step; calling it again does nothing. */
        void apply() throws IOException {
            boolean replacing = exists(fresh());
            if ((replacing || exists(doomed())) && !exists(old()) && exists(target)) {
                Disk.rename(target, old());
            }
            if (replacing) {
                Disk.rename(fresh(), target);
            }
        }

        void undo() throws IOException {
            boolean replaced = !exists(fresh()) && !exists(doomed());
            if (replaced && guard.equals(UNGUARDED)) {
                Disk.rename(target, fresh());
            }
            if (exists(old()) && (replaced || !exists(target))) {
                Disk.rename(old(), target);
            }
        }

        void clear() throws IOException {
            Disk.delete(doomed());
            Disk.delete(fresh());
            Disk.delete(old());
        }
    }
}
