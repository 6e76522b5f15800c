package baryon.core.transfer;

import baryon.core.files.Deletion;
import baryon.core.files.Disk;
import baryon.core.files.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A folder, in which every file appears by rename and writers take turns by a file lock. */
record FolderDestination(Path folder) implements Destination {
    @Override
    public Turn awaitTurn() throws IOException {
        Files.createDirectories(folder);
        FileChannel lock =
                FileChannel.open(folder.resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held = false;
        try {
            long start = System.nanoTime();
            while (!tryLock(lock)) {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw contended();
                }
                Parallel.pause(20);
            }
            held = true;
            return lock::close;
        } finally {
            if (!held) {
                lock.close();
            }
        }
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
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
