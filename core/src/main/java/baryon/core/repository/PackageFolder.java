package baryon.core.repository;

import baryon.core.failure.internal.Excerpt;
import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Transaction;
import baryon.core.files.internal.OutputFile;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One package in a project's folder. It is replaced whole, and what others put in it is never deleted. */
public final class PackageFolder {
    private final Repository repository;
    private final Path path;
    private final Path receipt;
    private final ProjectFolder project;
    private final WaitingFiles waiting;

    PackageFolder(Repository repository, Path path, Path receipt, ProjectFolder project) {
        this.repository = repository;
        this.path = path;
        this.receipt = receipt;
        this.project = project;
        this.waiting = new WaitingFiles(project.setAside(), Disk.name(path));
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

    /** Whether the folder is the user's git checkout, which an install leaves as it is. */
    public boolean isCheckout() throws IOException {
        return Disk.stat(path.resolve(".git")) != null && beganAsCheckout();
    }

    /** The same, also when its {@code .git} has been deleted since. */
    public boolean beganAsCheckout() throws IOException {
        Receipt read = StoredFileList.receipt(receipt);
        return read != null && read.kind() == Receipt.Kind.CHECKOUT;
    }

    public Survey survey(boolean rehash) throws IOException {
        Survey survey = scan(path, receipt, rehash ? FolderScan.Reading.ALL : FolderScan.Reading.NONE)
                .survey();
        // In a repository that was copied to a read-only drive, other times cannot be mended and do no harm.
        return repository.isReadOnly() ? survey.ignoringTimes() : survey;
    }

    FolderScan scanToEmpty() throws IOException {
        return scan(path, receipt, FolderScan.Reading.WRITABLE);
    }

    private FolderScan scan(Path folder, Path record, FolderScan.Reading reading) throws IOException {
        Receipt read = StoredFileList.receipt(record);
        FolderScan scan = new FolderScan(folder, read, reading);
        // Without a receipt, code that is in the store is Baryon's: left in place, it could be a stale class.
        return read != null
                ? scan
                : scan.accepting(file ->
                        (FileRules.isCode(file.name()) && (repository.store().has(file.source()) || isGenerated(file)))
                                || repository.fetchedApart(file.source()));
    }

    private boolean isGenerated(UserFile file) throws IOException {
        return name().equals(ProjectFolder.GENERATED)
                && OutputFile.startingWith("// Written by Baryon").holdsFor(file.source());
    }

    /** The presets and other files that were saved in the package. Of a checkout, those too that git put there. */
    public List<UserFile> userFiles() throws IOException {
        if (project.isSettled()) {
            return scan(path, receipt, FolderScan.Reading.NONE).saved();
        }
        // In the middle of a change, the folder may have stepped aside, and the receipt may be another version's.
        return scan(Disk.isFolder(path) ? path : Transaction.formerOf(path), receipt, FolderScan.Reading.NONE)
                .accepting(file -> repository.store().has(file.source()) || isGenerated(file))
                .saved();
    }

    /** The user's files that will join the package when the project's folder is settled. */
    public List<UserFile> waitingFiles() throws IOException {
        List<UserFile> files =
                new ArrayList<>(Disk.isFolder(waiting.folder()) ? waiting.scan().saved() : List.of());
        for (ArrivingFiles arriving : ArrivingFiles.in(project.setAside(), name())) {
            files.addAll(arriving.scan().saved());
        }
        return files;
    }

    WaitingFiles waiting() {
        return waiting;
    }

    /** Takes copies of the user's files from another folder at once, as {@link #waitingFiles}. */
    public void receive(List<UserFile> files, Reporter reporter) throws IOException {
        if (!files.isEmpty()) {
            ArrivingFiles arriving = new ArrivingFiles(repository.draft(), name());
            arriving.add(files);
            admit(arriving, reporter);
        }
    }

    /**
     * Prepares copies of the user's files from other folders. The caller settles once the transaction is committed.
     *
     * @param superseded those of the user's files here that are then set aside
     */
    public void receive(List<UserFile> files, List<UserFile> superseded, Transaction transaction) throws IOException {
        repository.requireWritable();
        Map<Path, List<UserFile>> byFolder = new LinkedHashMap<>();
        for (UserFile file : files) {
            byFolder.computeIfAbsent(file.folder(), folder -> new ArrayList<>()).add(file);
        }
        for (List<UserFile> some : byFolder.values()) {
            arriving(transaction).add(some);
        }
        if (!superseded.isEmpty()) {
            arriving(transaction).supersede(superseded);
        }
    }

    private ArrivingFiles arriving(Transaction transaction) throws IOException {
        Path folder = project.setAside().resolve(name() + ArrivingFiles.MARK + Disk.unique());
        return new ArrivingFiles(transaction.exchange(folder), name());
    }

    /** Prepares a folder with these files and the user's own. The caller settles once the transaction is committed. */
    public void replace(List<StoredFile> files, Survey survey, Transaction transaction, Reporter reporter)
            throws IOException {
        replace(files, Map.of(), survey, transaction, reporter);
    }

    /** The same, given the content of those that are written for this project alone, and so are not in the store. */
    public void replace(
            List<StoredFile> files,
            Map<String, byte[]> generated,
            Survey survey,
            Transaction transaction,
            Reporter reporter)
            throws IOException {
        repository.requireWritable();
        clearFormer(reporter);
        Map<String, Digest> savedOver = new HashMap<>();
        for (UserFile file : survey.saved()) {
            if (file.original() != null) {
                savedOver.put(file.name(), file.original());
            }
        }
        // A data file that was saved over stays the user's for as long as the package ships the same one.
        Set<String> kept = new HashSet<>();
        for (StoredFile file : savedOver.isEmpty() ? List.<StoredFile>of() : files) {
            if (file.digest().equals(savedOver.get(file.path()))) {
                kept.add(file.path());
            }
        }
        FolderLinker linker = new FolderLinker(transaction.exchange(path), repository.store());
        List<StoredFile> placed = linker.place(
                files,
                generated,
                kept,
                (file, reason) -> reporter.warn(name() + ": left out " + file + ", because " + reason));
        for (UserFile file : survey.saved()) {
            linker.carry(file);
        }
        distrust(survey.modified());
        stageReceipt(placed, Receipt.Kind.COPIES, transaction);
    }

    /**
     * Prepares to put a git checkout in the package's place. Settling brings the user's files into it.
     *
     * @param checkout from {@link Repository#draft}
     * @param files all of the package's, of which those that git does not hold are added
     */
    public void replaceByCheckout(Path checkout, List<StoredFile> files, Transaction transaction, Reporter reporter)
            throws IOException {
        clearFormer(reporter);
        new FolderLinker(checkout, repository.store()).placeAbsent(files);
        Disk.rename(checkout, transaction.exchange(path));
        stageReceipt(
                files.stream().map(file -> file.timed(StoredFile.UNSEEN)).toList(), Receipt.Kind.CHECKOUT, transaction);
    }

    private void stageReceipt(List<StoredFile> files, Receipt.Kind kind, Transaction transaction) throws IOException {
        Files.write(transaction.exchange(receipt), StoredFileList.write(files, kind), StandardOpenOption.CREATE_NEW);
    }

    /** Settling reads no shared file, so damage that only a rehash has shown is made plain. */
    private void distrust(List<String> modified) throws IOException {
        Receipt read = modified.isEmpty() ? null : StoredFileList.receipt(receipt);
        if (read != null) {
            Set<String> paths = new HashSet<>(modified);
            List<StoredFile> files = new ArrayList<>();
            for (StoredFile file : read.files()) {
                files.add(paths.contains(file.path()) ? file.timed(StoredFile.UNTIMED) : file);
            }
            Disk.replace(receipt, StoredFileList.write(files, read.kind()));
        }
    }

    /** Prepares the removal. The caller settles once the transaction is committed. */
    public void remove(Transaction transaction, Reporter reporter) throws IOException {
        repository.requireWritable();
        clearFormer(reporter);
        transaction.retire(path);
        transaction.retire(receipt);
    }

    /** Clears away the folder that this one was, if that is still there. */
    void clearFormer(Reporter reporter) throws IOException {
        takeOver(Transaction.formerOf(path), Transaction.formerOf(receipt), reporter);
    }

    /** Empties an earlier folder of this package. The user may have saved into it up to the last moment. */
    void takeOver(Path old, Path oldReceipt, Reporter reporter) throws IOException {
        if (Disk.isFolder(old)) {
            empty(scan(old, oldReceipt, FolderScan.Reading.WRITABLE), reporter);
        } else if (Disk.stat(old) != null) {
            Path aside = aside();
            ReplacedFolder.move(old, aside.resolve(name()));
            reporter.announce("Set aside " + name() + ", which was in the package's place: " + aside);
        }
        if (Disk.stat(oldReceipt) != null) {
            Deletion.ofRecord(oldReceipt);
        }
    }

    private void empty(FolderScan old, Reporter reporter) throws IOException {
        if (old.isCheckout()) {

            Path kept = project.attic(name() + "@checkout");
            ReplacedFolder.move(old.folder(), kept);
            reporter.announce("Kept your checkout of " + name() + ": " + kept);
        } else if (Disk.isFolder(path)) {
            new ReplacedFolder(old, path, placed(), aside()).empty(name(), reporter);
        } else {
            waiting.expect(old.saved());
            List<String> left = new ReplacedFolder(old, waiting.folder(), List.of(), aside()).empty(name(), reporter);
            if (!left.isEmpty()) {
                reporter.announce("Set aside " + Excerpt.first(left) + " until " + name() + " is added again: "
                        + waiting.folder());
            }
        }
    }

    private void admit(ArrivingFiles arriving, Reporter reporter) throws IOException {
        FolderScan copies = arriving.scan();
        waiting.expect(copies.saved());
        new ReplacedFolder(copies, waiting.folder(), List.of(), aside()).empty(name(), reporter);
        arriving.forget();
    }

    /** A file that was saved over one of the package's gives the place back to that. */
    private void setAside(Set<String> superseded, Reporter reporter) throws IOException {
        List<UserFile> files = new ArrayList<>(userFiles());
        files.addAll(waiting.scan().saved());
        Path aside = aside();
        List<String> names = new ArrayList<>();
        for (UserFile file : files) {
            if (superseded.contains(file.fingerprint()) && Disk.stat(aside.resolve(file.path())) == null) {
                ReplacedFolder.move(file.source(), aside.resolve(file.path()));
                names.add(file.name());
            }
        }
        if (!names.isEmpty()) {
            reporter.announce("Set aside " + Excerpt.first(names) + " of " + name()
                    + ", which you deleted or changed while the project used another repository: " + aside);
        }
        for (StoredFile file : placed()) {
            if (names.contains(file.path()) && Disk.stat(path.resolve(file.path())) == null) {
                repository.store().link(file, path.resolve(file.path()));
            }
        }
    }

    /** Moves the arriving and the waiting files in, if the package is here. */
    void admitWaiting(Reporter reporter) throws IOException {
        List<ArrivingFiles> arrived = ArrivingFiles.in(project.setAside(), name());
        for (ArrivingFiles arriving : arrived) {
            if (!arriving.superseded().isEmpty()) {
                setAside(arriving.superseded(), reporter);
            }
        }
        for (ArrivingFiles arriving : arrived) {
            admit(arriving, reporter);
        }
        if (Disk.isFolder(path) && Disk.isFolder(waiting.folder())) {
            List<String> back = new ReplacedFolder(waiting.scan(), path, placed(), aside()).empty(name(), reporter);
            waiting.forget();
            if (!back.isEmpty()) {
                reporter.note("Put your " + Excerpt.first(back) + " into " + name());
            }
        }
    }

    private Path aside() throws IOException {
        return project.attic(name());
    }

    private String name() {
        return Disk.name(path);
    }
}
