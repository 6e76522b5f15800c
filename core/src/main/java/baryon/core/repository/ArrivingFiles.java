package baryon.core.repository;

import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Copies of the user's files that a transaction brings for one package, from one other folder. Settling passes them on
 * to the {@link WaitingFiles}.
 */
final class ArrivingFiles {
    /** Between the package's name and a unique ending. */
    static final String MARK = "@arriving-";

    private final Path folder;
    private final WaitingFiles copies;

    /** The fingerprints of the files in the package that give way. */
    private final Path superseded;

    ArrivingFiles(Path folder, String name) {
        this.folder = folder;
        this.copies = new WaitingFiles(folder, name);
        this.superseded = folder.resolve("superseded");
    }

    /** Those of a package that have been committed. */
    static List<ArrivingFiles> in(Path setAside, String name) throws IOException {
        List<ArrivingFiles> all = new ArrayList<>();
        for (Path entry : Disk.list(setAside)) {
            if (Disk.name(entry).startsWith(name + MARK)) {
                all.add(new ArrivingFiles(entry, name));
            }
        }
        return all;
    }

    void add(List<UserFile> files) throws IOException {
        Files.createDirectories(folder);
        for (UserFile file : files) {
            // The user may have deleted it since the plan was made.
            if (Disk.stat(file.source()) != null) {
                file.copyTo(copies.folder());
            }
        }
        copies.expect(files);
    }

    void supersede(List<UserFile> files) throws IOException {
        List<String> lines = new ArrayList<>();
        for (UserFile file : files) {
            lines.add(file.fingerprint());
        }
        Disk.replace(superseded, Lines.bytes(lines));
    }

    Set<String> superseded() throws IOException {
        return new HashSet<>(Lines.read(superseded));
    }

    FolderScan scan() throws IOException {
        return copies.scan();
    }

    /** To be called once the copies have left. */
    void forget() throws IOException {
        Deletion.ofNamed(folder);
        Deletion.ifEmpty(folder.resolveSibling(""));
    }
}
