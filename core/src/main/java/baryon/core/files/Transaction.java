package baryon.core.files;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes to several files and folders that happen together. Each is prepared beside its target and takes effect by
 * rename. A failure undoes the renames; after a kill, {@link Journal#recover} finishes them.
 */
public final class Transaction implements AutoCloseable {
    private final Journal journal;
    private final List<TransactionStep> steps = new ArrayList<>();
    private final Set<Path> records = new HashSet<>();
    private final List<Path> createdFolders = new ArrayList<>();
    private @Nullable InterruptDelay interrupts;
    private boolean binding;

    public Transaction(Journal journal) {
        this.journal = journal;
    }

    /** Whether a file is one that a transaction prepared or kept, and not a target. */
    public static boolean isTransient(Path file) {
        return Disk.name(file).startsWith(".") && TransactionStep.hasEnding(Disk.name(file));
    }

    /** Where {@link #exchange} and {@link #retire} leave what was at a target. */
    public static Path formerOf(Path target) {
        return new TransactionStep(target, TransactionStep.KEPT).old();
    }

    /** The inverse of {@link #formerOf}; null for any other file. */
    public static @Nullable Path targetOf(Path former) {
        String name = Disk.name(former);
        int end = name.lastIndexOf(TransactionStep.SUFFIX);
        Path target = end > 1 ? former.resolveSibling(name.substring(1, end)) : null;
        return target != null && formerOf(target).equals(former) ? target : null;
    }

    /** Prepares a file of the user's, and says whether it differs. One that is a link is changed where it leads. */
    public boolean edit(Path file, byte[] content) throws IOException {
        boolean exists = Disk.exists(file);
        Path target = exists ? file.toRealPath() : file;
        byte[] old = exists ? Files.readAllBytes(target) : null;
        if (Arrays.equals(old, content)) {
            return false;
        }
        TransactionStep step = guard(
                target,
                old == null ? TransactionStep.stateOf(target) : Digest.of(old).toString());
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

    /** The place for the file that will replace one of the user's, unless the user saves that in the meantime. */
    public Path stage(Path file) throws IOException {
        return guard(file, TransactionStep.stateOf(file)).fresh();
    }

    private TransactionStep guard(Path target, String state) throws IOException {
        TransactionStep step = add(target, state);
        if (!state.equals(TransactionStep.ABSENT) && !Disk.tryLink(target, step.old())) {
            Files.copy(target, step.old(), StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
        }
        return step;
    }

    /** Prepares one of Baryon's own records. A link in its place is replaced, never followed. Only the first call
     * for a file counts. */
    public void write(Path file, byte[] content) throws IOException {
        if (records.add(file) && !holds(file, content)) {
            Files.write(add(file, TransactionStep.OWN).fresh(), content, StandardOpenOption.CREATE_NEW);
        }
    }

    /** Whether {@link #write} would have nothing to do. */
    public static boolean holds(Path file, byte[] content) throws IOException {
        BasicFileAttributes found = Disk.stat(file);
        return found != null
                && found.isRegularFile()
                && found.size() == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }

    /** The place at which the caller builds what will replace {@code target}, which then stays at {@link #formerOf}. */
    public Path exchange(Path target) throws IOException {
        return add(target, TransactionStep.KEPT).fresh();
    }

    /** Prepares to move a target to {@link #formerOf}. */
    public void retire(Path target) throws IOException {
        Files.createFile(add(target, TransactionStep.KEPT).doomed());
    }

    private synchronized TransactionStep add(Path target, String guard) throws IOException {
        if (interrupts == null) {
            interrupts = InterruptDelay.begin();
        }
        TransactionStep step = new TransactionStep(target, guard);
        makeParent(journal.file());
        if (steps.isEmpty()) {
            journal.begin();
        }
        steps.add(step);
        journal.add(step);
        makeParent(target);
        step.clear();
        return step;
    }

    private void makeParent(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent != null && !Disk.exists(parent)) {
            makeParent(parent);
            Files.createDirectories(parent);
            createdFolders.add(0, parent);
        }
    }

    /** Makes every change, or throws and makes none. */
    public void commit() throws IOException {
        if (interrupts == null) {
            return;
        }
        interrupts.stopIfInterrupted();
        for (TransactionStep step : steps) {
            if (step.isOvertaken()) {
                throw overtaken(step.target());
            }
        }
        Disk.rename(journal.draft(), journal.file());
        binding = true;
        for (int done = 0; done < steps.size(); done++) {
            try {
                steps.get(done).apply();
            } catch (IOException e) {
                undo(done, e);
                if (e instanceof FileInUseException inUse) {
                    throw inUse.explained();
                }
                throw e;
            }
        }
        try {
            Journal.close(journal.file(), steps);
            dropEmptyFolders();
        } catch (IOException ignored) {
            // The changes are made. The journal stays, and the next command clears the old copies.
        }
    }

    /** The refusal to overwrite what the user saved while a command ran. */
    public static BaryonException overtaken(Path file) {
        return new BaryonException(ExitCode.FAILURE, file + " was saved while Baryon was at work; nothing was changed")
                .hint("run the command again");
    }

    private void undo(int failed, IOException cause) {
        try {
            for (int i = failed; i >= 0; i--) {
                steps.get(i).undo();
            }
            Disk.rename(journal.file(), journal.draft());
            binding = false;
        } catch (IOException e) {
            cause.addSuppressed(e);
            throw new BaryonException(ExitCode.FAILURE, "a change could be neither finished nor taken back", cause)
                    .because(DiskFaults.describe(cause))
                    .hint("once the disk works again, `baryon install` finishes it");
        }
    }

    /** Discards whatever was prepared and not committed. */
    @Override
    public void close() throws IOException {
        try (InterruptDelay used = interrupts) {
            if (used != null && !binding) {
                Journal.close(journal.draft(), steps);
                dropEmptyFolders();
            }
        }
    }

    private void dropEmptyFolders() throws IOException {
        for (Path folder : createdFolders) {
            Deletion.ifEmpty(folder);
        }
    }
}
