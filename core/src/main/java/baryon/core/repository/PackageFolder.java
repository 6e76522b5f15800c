package baryon.core.repository;

import baryon.core.files.Disk;
import baryon.core.files.Transaction;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One package in a project's folder. It is replaced whole, and what others put in it is never deleted. */
public final class PackageFolder {
    private final Repository repository;
    private final Path path;
    private final Path receipt;
    private final Path attic;

    PackageFolder(Repository repository, Path path, Path receipt, Path attic) {
        this.repository = repository;
        this.path = path;
        this.receipt = receipt;
        this.attic = attic;
    }

    public Path path() {
        return path;
    }

    /** The files that Baryon put here, as it put them. */
    public List<StoredFile> placed() throws IOException {
        List<StoredFile> files = Listing.read(receipt);
        return files != null ? files : List.of();
    }

    public Survey survey(boolean rehash) throws IOException {
        return Survey.of(path, Listing.read(receipt), rehash);
    }

    /**
     * Prepares a folder with these files and the user's own. Those of the user's that have no place in it are set aside.
     *
     * @return what to tell the user once the transaction is committed
     */
    public List<String> replace(List<StoredFile> files, Survey survey, Transaction transaction, Reporter reporter)
            throws IOException {
        Path draft = transaction.stage(path);
        Linker linker = new Linker(draft);
        List<StoredFile> placed = linker.place(
                repository.store(),
                files,
                (file, reason) -> reporter.warn(Disk.name(path) + ": left out " + file + ", because " + reason));
        Map<String, StoredFile> shipped = new HashMap<>();
        for (StoredFile file : placed) {
            shipped.put(file.path(), file);
        }
        List<String> displaced = new ArrayList<>(survey.modified());
        for (String foreign : survey.foreign()) {
            Path source = path.resolve(foreign);
            StoredFile rival = shipped.get(foreign);
            BasicFileAttributes found = Disk.stat(source);
            if (found == null || (rival != null && rival.isAt(source, found, true))) {
                continue;
            }
            try {
                linker.carry(source, foreign);
            } catch (FileAlreadyExistsException e) {
                displaced.add(foreign);
            }
        }
        transaction.write(receipt, Listing.write(placed));
        return setAside(displaced, transaction);
    }

    /** Prepares the removal, with the user's files set aside; returns what to tell the user afterwards. */
    public List<String> remove(Transaction transaction) throws IOException {
        Survey survey = survey(false);
        List<String> kept = new ArrayList<>(survey.modified());
        kept.addAll(survey.foreign());
        List<String> notes = setAside(kept, transaction);
        transaction.remove(path);
        transaction.remove(receipt);
        return notes;
    }

    private List<String> setAside(List<String> paths, Transaction transaction) throws IOException {
        List<String> files = new ArrayList<>();
        for (String file : paths) {
            if (!Files.isDirectory(path.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
                files.add(file);
            }
        }
        if (files.isEmpty()) {
            return List.of();
        }
        Path target = attic.resolve(Disk.name(path));
        for (int copy = 2; Files.exists(target); copy++) {
            target = attic.resolve(Disk.name(path) + "-" + copy);
        }
        Linker linker = new Linker(transaction.stage(target));
        for (String file : files) {
            linker.carry(path.resolve(file), file);
        }
        String more = files.size() == 1 ? "" : " and " + (files.size() - 1) + " more";
        return List.of("Set aside " + files.get(0) + more + ", added or changed in " + Disk.name(path) + ": " + target);
    }
}
