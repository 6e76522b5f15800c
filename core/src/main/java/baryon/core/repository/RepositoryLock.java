package baryon.core.repository;

import baryon.core.failure.BaryonException;
import baryon.core.failure.DiskFaults;
import baryon.core.failure.ExitCode;
import baryon.core.report.Reporter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** One process's turn at a repository. The operating system ends the turn of a process that is killed. */
public final class RepositoryLock implements AutoCloseable {
    private final @Nullable FileChannel channel;
    private final @Nullable FileSystemException refusal;

    private RepositoryLock(@Nullable FileChannel channel, @Nullable FileSystemException refusal) {
        this.channel = channel;
        this.refusal = refusal;
    }

    /** Where the repository may only be read, the turn is shared with other readers. */
    static RepositoryLock acquire(Path root, Reporter reporter) throws IOException {
        Path file = root.resolve(".lock");
        FileSystemException refusal = null;
        FileChannel channel;
        try {
            Files.createDirectories(root);
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            if (!DiskFaults.isReadOnly(e) || !Files.isDirectory(root)) {
                throw unwritable(root, e);
            }
            if (!Files.isReadable(file)) {
                return new RepositoryLock(null, e);
            }
            refusal = e;
            channel = FileChannel.open(file, StandardOpenOption.READ);
        }
        try {
            if (channel.tryLock(0, Long.MAX_VALUE, refusal != null) == null) {
                reporter.note("Waiting for another Baryon that is using " + root);
                channel.lock(0, Long.MAX_VALUE, refusal != null);
            }
            return new RepositoryLock(channel, refusal);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** Why the repository may only be read; null when it may be written. */
    @Nullable
    FileSystemException refusal() {
        return refusal;
    }

    static BaryonException unwritable(Path root, FileSystemException cause) {
        return new BaryonException(ExitCode.FAILURE, "cannot write to the repository " + root, cause)
                .because(DiskFaults.describe(cause))
                .hint(
                        DiskFaults.isFull(cause)
                                ? "free some space, or choose another folder with --repository-path"
                                : "make it writable, or choose another folder with --repository-path");
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException ignored) {
            // Nothing was written to it, and the command's work is done.
        }
    }
}
