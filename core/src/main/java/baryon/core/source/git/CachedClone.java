package baryon.core.source.git;

import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.internal.LockFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of one repository: packs of objects, and a few lists that are each replaced by rename once the objects
 * are in. It has none of git's own refs, so a kill at any moment leaves only litter.
 */
final class CachedClone implements AutoCloseable {
    /** Lists of ids. */
    enum Held {
        /** The latest commits whose files are all here. */
        SNAPSHOTS("snapshots"),
        /** Objects whose whole history is here. */
        HISTORIES("histories"),
        /** Where the history ends in a source that is itself shallow. */
        BOUNDARY("boundary");

        private final String file;

        Held(String file) {
            this.file = file;
        }
    }

    /** A change that needs the clone to itself. */
    interface Change {
        void make() throws IOException;
    }

    /** Fewer than the 32 that JGit offers a server in one request. */
    private static final int SNAPSHOTS_KEPT = 8;

    private final Path folder;
    private @Nullable Repository repository;
    private @Nullable CachedClone partial;
    private boolean linksWork = true;

    CachedClone(Path folder) {
        this.folder = folder;
    }

    Repository repository() throws IOException {
        if (repository == null) {
            // Baryon writes neither. In a clone that came with a project, they could send JGit's writing elsewhere.
            Deletion.ofNamed(folder.resolve("config"));
            Deletion.ofNamed(folder.resolve("commondir"));
            repository = IsolatedJGit.bare(folder.toFile());
        }
        return repository;
    }

    /** Where commits are kept without all of their files. In this clone, a commit's presence vouches for them. */
    CachedClone partial() {
        if (partial == null) {
            partial = new CachedClone(folder.resolve("partial"));
        }
        return partial;
    }

    private Path packs() {
        return folder.resolve("objects/pack");
    }

    /** Where files from Git LFS lie while they arrive. */
    Path lfsDownloads() {
        return folder.resolve("lfs");
    }

    Path objects() {
        return folder.resolve("objects");
    }

    /** Takes in the file of an object that is in no pack. Git never changes one, so a link is as good as a copy. */
    void adopt(Path file, String path) throws IOException {
        Path own = folder.resolve("objects").resolve(path);
        if (!Files.isDirectory(own.resolveSibling(""))) {
            Files.createDirectory(own.resolveSibling(""));
        }
        try {
            if (linksWork) {
                Files.createLink(own, file);
                return;
            }
        } catch (IOException | UnsupportedOperationException otherDisk) {
            linksWork = false;
        }
        Disk.rename(Files.copy(file, PackFiles.draft(objects())), own);
    }

    boolean isEmpty() throws IOException {
        return Disk.list(packs()).isEmpty()
                && Disk.list(folder.resolve("objects")).size() <= 1;
    }

    boolean has(String id) throws IOException {
        return Files.isDirectory(packs()) && repository().getObjectDatabase().has(ObjectId.fromString(id));
    }

    @Nullable
    GitRefs lastSeen() throws IOException {
        return Files.exists(folder.resolve("seen")) ? GitRefs.parse(lines("seen")) : null;
    }

    void remember(GitRefs refs) throws IOException {
        GitRefs before = lastSeen();
        if (before == null || !before.toString().equals(refs.toString())) {
            Disk.replace(folder.resolve("seen"), refs.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The address that the host last sent a request for this repository on to, for good. */
    @Nullable
    String movedTo() throws IOException {
        List<String> lines = lines("moved");
        return lines.isEmpty() ? null : lines.get(0);
    }

    void rememberMove(@Nullable String url) throws IOException {
        if (url != null) {
            Disk.replace(folder.resolve("moved"), url.getBytes(StandardCharsets.UTF_8));
        } else if (movedTo() != null) {
            Deletion.ofNamed(folder.resolve("moved"));
        }
    }

    /** Whether the whole history of these ids is here. */
    boolean hasHistory(Collection<String> ids) throws IOException {
        return Set.copyOf(held(Held.HISTORIES)).containsAll(ids);
    }

    /** Whether a commit is here with its folders, which arrive together. */
    boolean hasFolders(String id) throws IOException {
        if (!has(id)) {
            return false;
        }
        ObjectLoader object = repository().open(ObjectId.fromString(id));
        return object.getType() == Constants.OBJ_COMMIT
                && has(GitHistory.Commit.parse(id, object.getCachedBytes(TreeEntry.MAX_BYTES))
                        .tree());
    }

    /** A list, without the ids whose objects have been lost. */
    List<String> held(Held list) throws IOException {
        List<String> ids = new ArrayList<>();
        for (String line : lines(list.file)) {
            if (ObjectIds.isFull(line) && has(line)) {
                ids.add(line);
            }
        }
        return ids;
    }

    void hold(Held list, Collection<String> ids) throws IOException {
        Disk.replace(folder.resolve(list.file), String.join("\n", ids).getBytes(StandardCharsets.UTF_8));
    }

    void addSnapshot(String id) throws IOException {
        List<String> ids = held(Held.SNAPSHOTS);
        ids.add(0, id);
        hold(Held.SNAPSHOTS, ids.subList(0, Math.min(ids.size(), SNAPSHOTS_KEPT)));
    }

    private List<String> lines(String file) throws IOException {
        Path path = folder.resolve(file);
        return Files.exists(path)
                ? List.of(new String(Files.readAllBytes(path), StandardCharsets.UTF_8).split("\n", -1))
                : List.of();
    }

    /** Waits for other processes, clears what a killed one left, and makes the change. */
    void change(Change change) throws IOException {
        try (Closeable unused = LockFile.take(folder.resolve("lock"))) {
            if (Files.isDirectory(packs())) {
                sweep();
            } else {
                Files.createDirectories(packs());
            }
            change.make();
        }
    }

    private void sweep() throws IOException {
        for (Path file : Disk.list(folder.resolve("objects"))) {
            if (Files.isRegularFile(file)) {
                Deletion.ofNamed(file);
            }
        }
        for (Path file : Disk.list(packs())) {
            String name = Disk.name(file);
            String stem = name.substring(0, name.indexOf('.') + 1);
            if (!Files.exists(file.resolveSibling(stem + "pack")) || !Files.exists(file.resolveSibling(stem + "idx"))) {
                Deletion.ofNamed(file);
            }
        }
    }

    /** Throws away every object, because some are damaged. */
    void empty() throws IOException {
        change(() -> {
            close();
            for (Held list : Held.values()) {
                Deletion.ofNamed(folder.resolve(list.file));
            }
            Deletion.ofNamed(folder.resolve("objects"));
        });
    }

    @Override
    public void close() {
        if (partial != null) {
            partial.close();
        }
        if (repository != null) {
            repository.close();
            repository = null;
        }
    }
}
