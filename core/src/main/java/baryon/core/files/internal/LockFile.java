package baryon.core.files.internal;

import baryon.core.files.Parallel;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets processes and threads take turns. The system ends the turn of a process that is killed. */
public final class LockFile {
    private LockFile() {}

    /** Waits for as long as it takes. */
    public static Closeable take(Path file) throws IOException {
        return Objects.requireNonNull(take(file, Duration.ofNanos(Long.MAX_VALUE)));
    }

    /** Null when the turn has not come in time. */
    public static @Nullable Closeable take(Path file, Duration patience) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held = false;
        try {
            long start = System.nanoTime();
            // Polled, because the system mistakes threads that wait on different files for a deadlock.
            while (!tryLock(channel)) {
                if (System.nanoTime() - start > patience.toNanos()) {
                    return null;
                }
                Parallel.pause(20);
            }
            held = true;
            return channel;
        } finally {
            if (!held) {
                channel.close();
            }
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
