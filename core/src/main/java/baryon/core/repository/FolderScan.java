package baryon.core.repository;

import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import baryon.core.files.Litter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts everything in a folder by its receipt: Baryon's files that are intact, missing or damaged, and the user's. */
final class FolderScan {
    /** Which files are read even though their size and time are as recorded. */
    enum Reading {
        NONE,
        /** Before a deletion, since a coarse clock can hide a save. */
        WRITABLE,
        ALL
    }

    /** A file or link, or a folder with nothing in it, by its path below the folder. */
    private record Entry(Path file, BasicFileAttributes attributes) {}

    private final Path folder;
    private final @Nullable Receipt receipt;
    private final boolean present;
    private final Map<String, Entry> unclaimed = new LinkedHashMap<>();
    private final List<Entry> expendable = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final List<UserFile> damaged = new ArrayList<>();
    private final List<UserFile> saved = new ArrayList<>();
    private boolean retimed;

    /** @param receipt null when it is missing or damaged */
    FolderScan(Path folder, @Nullable Receipt receipt, Reading reading) throws IOException {
        this.folder = folder;
        this.receipt = receipt;
        this.present = Disk.isFolder(folder);
        if (present) {
            walk(folder, "");
        }
        for (StoredFile file : placed()) {
            claim(file, reading);
        }
        for (Entry entry : unclaimed.values()) {
            addSaved(entry, null);
        }
    }

    private List<StoredFile> placed() {
        return receipt == null ? List.of() : receipt.files();
    }

    private boolean walk(Path inner, String prefix) throws IOException {
        List<Path> files = Disk.list(inner);
        for (Path file : files) {
            BasicFileAttributes attributes = Disk.stat(file);
            String name = Disk.name(file);
            // Two names that are not valid text can read the same, and no receipt holds a NUL.
            String path = prefix + (isText(file, name) ? name : "\0" + Disk.unique());
            if (attributes != null
                    && (!attributes.isDirectory() || Disk.isLink(attributes) || !walk(file, path + "/"))) {
                unclaimed.put(path, new Entry(file, attributes));
            }
        }
        return !files.isEmpty();
    }

    private static boolean isText(Path file, String name) {
        try {
            return name.indexOf(0xFFFD) < 0 || file.equals(file.resolveSibling(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private void claim(StoredFile file, Reading reading) throws IOException {
        Entry entry = unclaimed.remove(file.path());
        if (entry == null) {
            entry = takeRespelled(file);
        }
        if (entry == null) {
            missing.add(file.path());
            return;
        }
        BasicFileAttributes found = entry.attributes();
        boolean read = reading == Reading.ALL || (reading == Reading.WRITABLE && !FileRules.isShared(file, false));
        if (file.isAt(entry.file(), found, read)) {
            expendable.add(entry);
            retimed |= !file.looksLike(found);
        } else if (isPointerTo(file, entry)) {
            expendable.add(entry);
            missing.add(file.path());
        } else if (wasSavedOver(file, found)) {
            addSaved(entry, file.digest());
        } else {
            damaged.add(userFile(entry, file.digest()));
        }
    }

    /** An earlier Baryon placed the Git LFS pointer where the listing now has the file itself. */
    private static boolean isPointerTo(StoredFile file, Entry entry) throws IOException {
        return entry.attributes().isRegularFile()
                && entry.attributes().size() < 200
                && Files.isReadable(entry.file())
                && new String(Files.readAllBytes(entry.file()), StandardCharsets.ISO_8859_1)
                        .contains("\noid sha256:" + file.digest());
    }

    /** A save gives a file a new time. A bad disk or a power cut does not. */
    private static boolean wasSavedOver(StoredFile file, BasicFileAttributes found) {
        return found.isRegularFile()
                && file.modified() != StoredFile.UNTIMED
                && file.modified() != found.lastModifiedTime().toMillis()
                && FileRules.isData(file);
    }

    private void addSaved(Entry entry, @Nullable Digest original) throws IOException {
        if (Litter.is(entry.file())) {
            expendable.add(entry);
        } else {
            saved.add(userFile(entry, original));
        }
    }

    private UserFile userFile(Entry entry, @Nullable Digest original) {
        Path file = entry.file();
        return new UserFile(folder, file.subpath(folder.getNameCount(), file.getNameCount()), original);
    }

    /** A drive that folds letter case or accents lists a file under another spelling than it was given. */
    private @Nullable Entry takeRespelled(StoredFile file) throws IOException {
        try {
            if (unclaimed.isEmpty() || Disk.stat(folder.resolve(file.path())) == null) {
                return null;
            }
        } catch (InvalidPathException e) {
            // This platform cannot hold the name, so the file was left out.
            return null;
        }
        String wanted = PackagePaths.folded(file.path());
        for (String path : unclaimed.keySet()) {
            if (PackagePaths.folded(path).equals(wanted)) {
                return unclaimed.remove(path);
            }
        }
        return null;
    }

    /** Other evidence than the receipt that Baryon wrote a file. */
    interface Proof {
        boolean holdsFor(UserFile file) throws IOException;
    }

    /** Counts as Baryon's those of the user's files for which a proof holds. */
    FolderScan accepting(Proof proof) throws IOException {
        for (Iterator<UserFile> files = saved.iterator(); files.hasNext(); ) {
            UserFile file = files.next();
            BasicFileAttributes found = Disk.stat(file.source());
            if (found != null && found.isRegularFile() && proof.holdsFor(file)) {
                expendable.add(new Entry(file.source(), found));
                files.remove();
            }
        }
        return this;
    }

    Path folder() {
        return folder;
    }

    boolean isCheckout() {
        return receipt != null && receipt.kind() == Receipt.Kind.CHECKOUT;
    }

    /** Baryon's files that hold something else now, and are not data. */
    List<UserFile> damaged() {
        return damaged;
    }

    /** What others added, and the data files that they saved over. Of a checkout, only what can be a preset. */
    List<UserFile> saved() {
        if (!isCheckout()) {
            return saved;
        }
        return saved.stream()
                .filter(file -> !FileRules.isCode(file.name()) && !PackagePaths.isGits(file.name()))
                .toList();
    }

    Survey survey() {
        List<String> modified = new ArrayList<>();
        for (UserFile file : damaged) {
            modified.add(file.name());
        }
        List<UserFile> users = isCheckout() ? List.of() : saved;
        List<String> foreign = new ArrayList<>();
        for (UserFile file : users) {
            if (file.original() == null) {
                foreign.add(file.name());
            }
        }
        boolean dated = retimed || (receipt != null && receipt.kind() != Receipt.Kind.COPIES);
        return new Survey(present && receipt != null, placed(), missing, modified, foreign, dated, users);
    }

    /** Deletes Baryon's intact files, and then the folders that this empties. Says whether the folder is gone. */
    boolean deleteOwn() throws IOException {
        for (Entry entry : expendable) {
            BasicFileAttributes found = entry.attributes();
            Deletion.ifUnchanged(
                    entry.file(), found.size(), found.lastModifiedTime().toMillis());
        }
        return Deletion.ofEmptyFolders(folder);
    }
}
