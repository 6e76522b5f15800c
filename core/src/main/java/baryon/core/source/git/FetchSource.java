package baryon.core.source.git;

import java.io.IOException;
import java.util.Collection;
import org.eclipse.jgit.lib.Repository;

/** The repository that a {@link CachedClone} is filled from. One thread at a time uses it. */
interface FetchSource extends AutoCloseable {
    /** Asks once, and then remembers. */
    GitRefs refs() throws IOException;

    /** Brings an object and its files into the clone if the origin has it, with as little else as it can. */
    void fetch(String id) throws IOException;

    /** A repository that holds the whole history of these ids. */
    Repository history(Collection<String> ids) throws IOException;

    /** Lets go of a connection that a server would otherwise time out. */
    default void hangUp() {}

    @Override
    void close();
}
