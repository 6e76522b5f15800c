package baryon.core.transfer;

import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.internal.LockFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A folder, in which every file appears by rename and writers take turns by a file lock. */
record FolderDestination(Path folder) implements Destination {
    @Override
    public Turn awaitTurn() throws IOException {
        Closeable lock = LockFile.take(folder.resolve(LOCK_FILE), PATIENCE);
        if (lock == null) {
            throw contended();
        }
        return lock::close;
    }

    @Override
    public @Nullable Document read(String path, long maxBytes) {
        return Transfer.read(new ServerAddress.Local(file(path)), maxBytes);
    }

    @Override
    public boolean has(String path) {
        return Files.exists(file(path));
    }

    @Override
    public void upload(String path, Path file) throws IOException {
        Path draft = file(path).resolveSibling("." + Disk.unique() + ".tmp");
        Files.createDirectories(draft.resolveSibling(""));
        // Copied as a stream, so that the file gets the usual permissions and a web server can read it.
        try (InputStream content = Files.newInputStream(file)) {
            Files.copy(content, draft);
            Disk.rename(draft, file(path));
        } finally {
            Deletion.ofNamed(draft);
        }
    }

    @Override
    public boolean replace(String path, @Nullable Document seen, byte[] content) throws IOException {
        Disk.replace(file(path), content);
        return true;
    }

    private Path file(String path) {
        return folder.resolve(Urls.decode(path));
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
