package baryon.core.transfer;

import baryon.core.failure.BaryonException;
import baryon.core.failure.ExitCode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A folder or a server that is written to. Paths are relative, with a URL's escapes; its text holds no login. */
public sealed interface Destination permits FolderDestination, ServerDestination {
    /** How long a writer waits for its turn. */
    Duration PATIENCE = Duration.ofSeconds(60);

    /** Where writers take turns. It stays when they are done, and means nothing to readers. */
    String LOCK_FILE = "publish.lock";

    /** The right to write, which one writer has at a time. */
    interface Turn extends AutoCloseable {
        /** Throws when another writer may have taken over. */
        default void confirm() throws IOException {}

        @Override
        void close() throws IOException;
    }

    Turn awaitTurn() throws IOException;

    @Nullable
    Document read(String path, long maxBytes) throws IOException;

    boolean has(String path) throws IOException;

    void upload(String path, Path file) throws IOException;

    /** Writes over {@code seen}, or where there was nothing. False when a server can tell that it has changed since. */
    boolean replace(String path, @Nullable Document seen, byte[] content) throws IOException;

    /** Null for a server. */
    @Nullable
    Path folder();

    /** The failure of a writer that another one got in the way of. */
    default BaryonException contended() {
        return new BaryonException(ExitCode.FAILURE, "someone else is publishing to " + this)
                .hint("retry the same command in a moment");
    }
}
