package baryon.core.source.git;

import java.io.IOException;
import java.util.Collection;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** The repository that a {@link CachedClone} is filled from. One thread at a time uses it. */
interface FetchSource extends AutoCloseable {
    /** Asks once, and then remembers. */
    GitRefs refs() throws IOException;

    /** Brings an object and its files into the clone if the origin has it, with as little else as it can. */
    void fetch(String id) throws IOException;

    /** A repository that holds the whole history of these ids. */
    Repository history(Collection<String> ids) throws IOException;

    /** A repository that holds a commit and its folders; null when they cannot be had without its files. */
    @Nullable
    Repository outline(String id) throws IOException;

    /** Adds files to the repository that {@link #outline} gave, as far as the origin allows. */
    default void fetchFiles(Collection<String> ids) throws IOException {}

    /** A repository that holds every commit behind these ids; null when they cannot be had without their files. */
    @Nullable
    Repository commits(Collection<String> ids) throws IOException;

    /** Whether the origin starts to send this commit when asked. Needed only where {@link #commits} gives null. */
    default boolean offers(String id) throws IOException {
        return false;
    }

    /** Lets go of a connection that a server would otherwise time out. */
    default void hangUp() {}

    @Override
    void close();
}
