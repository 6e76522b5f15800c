package baryon.core.repository;

import baryon.core.files.Deletion;
import baryon.core.files.Digest;
import baryon.core.files.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The user's files that wait for a package: those that were in it when it left the project, and those that are on their
 * way from another folder. They join the package when the project's folder is next settled with the package in it.
 */
final class WaitingFiles {
    /** No package's name has an at sign. */
    static final String ENDING = "@saved";

    private final Path folder;

    /** Says which of the files were saved over one of the package's. It exists only while there are such. */
    private final Path originals;

    WaitingFiles(Path setAside, String name) {
        this.folder = setAside.resolve(name + ENDING);
        this.originals = setAside.resolve("." + name + ENDING);
    }

    Path folder() {
        return folder;
    }

    FolderScan scan() throws IOException {
        return new FolderScan(folder, receipt(), FolderScan.Reading.NONE);
    }

    private Receipt receipt() throws IOException {
        Receipt receipt = StoredFileList.receipt(originals);
        return receipt != null ? receipt : Receipt.EMPTY;
    }

    /** Notes what these files were saved over, before they come here. */
    void expect(List<UserFile> files) throws IOException {
        Map<String, StoredFile> byPath = new TreeMap<>();
        for (StoredFile file : receipt().files()) {
            byPath.put(file.path(), file);
        }
        for (UserFile file : files) {
            Digest original = file.original();
            if (original != null) {
                byPath.put(file.name(), new StoredFile(file.name(), original, false, -1, StoredFile.UNSEEN));
            }
        }
        if (!byPath.isEmpty()) {
            Disk.replace(originals, StoredFileList.write(List.copyOf(byPath.values())));
        }
    }

    /** To be called once the files have left. */
    void forget() throws IOException {
        Deletion.ifHolding(originals, StoredFileList.write(receipt().files()));
        Deletion.ifEmpty(folder.resolveSibling(""));
    }
}
