package baryon.core.repository;

import baryon.core.files.Disk;
import baryon.core.files.Transaction;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One package in a project's folder. It is replaced whole, and what others put in it is never deleted. */
public final class PackageFolder {
    private final Repository repository;
    private final Path path;
    private final Path receipt;
    private final ProjectFolder project;

    PackageFolder(Repository repository, Path path, Path receipt, ProjectFolder project) {
        this.repository = repository;
        this.path = path;
        this.receipt = receipt;
        this.project = project;
    }

    public Path path() {
        return path;
    }

    /** The record of {@link #placed}. */
    public Path receipt() {
        return receipt;
    }

    /** The files that Baryon put here, as it put them. */
    public List<StoredFile> placed() throws IOException {
        List<StoredFile> files = StoredFileList.read(receipt);
        return files != null ? files : List.of();
    }

    public Survey survey(boolean rehash) throws IOException {
        return survey(path, receipt, rehash);
    }

    private Survey survey(Path folder, Path record, boolean rehash) throws IOException {
        List<StoredFile> placed = StoredFileList.read(record);
        Survey survey = Survey.of(folder, placed, rehash);
        if (placed == null) {
            return survey.withoutStored(folder, repository.store());
        }
        // In a repository that was copied to a read-only drive, other times cannot be mended and do no harm.
        return repository.isReadOnly() ? survey.ignoringTimes() : survey;
    }

    /** Prepares a folder with these files and the user's own. The caller settles once the transaction is committed. */
    public void replace(List<StoredFile> files, Survey survey, Transaction transaction, Reporter reporter)
            throws IOException {
        repository.requireWritable();
        settle(reporter);
        FolderLinker linker = new FolderLinker(transaction.exchange(path));
        List<StoredFile> placed = linker.place(
                repository.store(),
                files,
                (file, reason) -> reporter.warn(Disk.name(path) + ": left out " + file + ", because " + reason));
        for (String foreign : survey.foreign()) {
            try {
                linker.carry(path.resolve(foreign), foreign);
            } catch (FileAlreadyExistsException | NoSuchFileException ignored) {
                // The package has taken its place, and settling sets it aside; or the user has deleted it meanwhile.
            }
        }
        distrust(survey.modified());
        Files.write(transaction.exchange(receipt), StoredFileList.write(placed), StandardOpenOption.CREATE_NEW);
    }

    /** Settling goes by size and time, so a change that only a rehash has shown is made plain. */
    private void distrust(List<String> modified) throws IOException {
        if (!modified.isEmpty()) {
            Set<String> paths = new HashSet<>(modified);
            List<StoredFile> files = new ArrayList<>();
            for (StoredFile file : placed()) {
                files.add(paths.contains(file.path()) ? file.untimed() : file);
            }
            Disk.replace(receipt, StoredFileList.write(files));
        }
    }

    /** Prepares the removal. The caller settles once the transaction is committed. */
    public void remove(Transaction transaction, Reporter reporter) throws IOException {
        repository.requireWritable();
        settle(reporter);
        transaction.retire(path);
        transaction.retire(receipt);
    }

    /** Deletes the folder that this one was, if that is still there, and keeps whatever in it is the user's. */
    void settle(Reporter reporter) throws IOException {
        Path old = Transaction.formerOf(path);
        Path oldReceipt = Transaction.formerOf(receipt);
        BasicFileAttributes found = Disk.stat(old);
        if (found != null) {
            Path attic = project.attic(Disk.name(path));
            List<String> kept = List.of(Disk.name(path));
            if (found.isDirectory()) {
                Set<String> shipped = new HashSet<>();
                for (StoredFile file : placed()) {
                    shipped.add(file.path());
                }
                Survey survey = survey(old, oldReceipt, false);
                kept = new ReplacedFolder(old, path, attic).rescue(survey, shipped);
            } else {
                ReplacedFolder.move(old, attic.resolve(Disk.name(path)));
            }
            if (!kept.isEmpty()) {
                String more = kept.size() == 1 ? "" : " and " + (kept.size() - 1) + " more";
                reporter.note(
                        "Set aside " + kept.get(0) + more + ", added or changed in " + Disk.name(path) + ": " + attic);
            }
            Disk.delete(old);
        }
        Disk.delete(oldReceipt);
    }
}
