package baryon.core.source.git.transport.internal;

import java.io.IOException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.Transport;

/**
 * What JGit's transport talks over. The line knows the real address and JGit a stand-in, because JGit reads URLs in a
 * way of its own and quotes them, with their logins, in its messages.
 */
interface GitLine {
    Transport open(Repository local) throws IOException;

    /** Lets go of the connection that is open. */
    void hangUp();

    default void close() {
        hangUp();
    }
}
