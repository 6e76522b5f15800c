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

/** One process's turn to change a repository. The operating system ends the turn of a process that is killed. */
public final class RepositoryLock implements AutoCloseable {
    private final FileChannel channel;

    private RepositoryLock(FileChannel channel) {
        this.channel = channel;
    }

    static RepositoryLock acquire(Path root, Reporter reporter) throws IOException {
        FileChannel channel = open(root);
        try {
            if (channel.tryLock() == null) {
                reporter.note("Waiting for another Baryon that is using " + root);
                channel.lock();
            }
            return new RepositoryLock(channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static FileChannel open(Path root) throws IOException {
        try {
            Files.createDirectories(root);
            return FileChannel.open(root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            throw new BaryonException(ExitCode.FAILURE, "cannot write to the repository " + root, e)
                    .because(DiskFaults.describe(e))
                    .hint("make it writable, or choose another folder with --repository-path");
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
