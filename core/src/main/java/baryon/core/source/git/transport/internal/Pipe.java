package baryon.core.source.git.transport.internal;

import baryon.core.transfer.ServerFault;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** A connection to a program on a server. A read that waits too long throws a SocketTimeoutException. */
interface Pipe {
    /** Starts programs on one server. */
    interface Opener {
        Pipe open(String command, Map<String, String> variables) throws IOException;

        default void close() {}
    }

    InputStream input() throws IOException;

    OutputStream output() throws IOException;

    /** Why it ended without a word: a refusal when the server's program ran and gave up. */
    ServerFault ending() throws IOException;

    void close();
}
